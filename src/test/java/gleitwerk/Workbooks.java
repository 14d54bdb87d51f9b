package gleitwerk;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Makes xlsx and zip files for tests. */
public final class Workbooks {
    private Workbooks() {}

    /** A cell is text, a number or a date by its type. */
    public static byte[] xlsx(List<? extends List<?>> rows) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Test", "1.0")) {
            Worksheet sheet = book.newWorksheet("Data");
            for (int r = 0; r < rows.size(); r++) {
                for (int c = 0; c < rows.get(r).size(); c++) {
                    Object cell = rows.get(r).get(c);
                    if (cell instanceof Number number) {
                        sheet.value(r, c, number);
                    } else if (cell instanceof LocalDate day) {
                        sheet.value(r, c, day);
                        sheet.style(r, c).format("mmm yy").set();
                    } else if (!cell.equals("")) {
                        sheet.value(r, c, cell.toString());
                    }
                }
            }
        }
        return bytes.toByteArray();
    }

    public static byte[] zip(String entry, byte[] content, int repeats) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry(entry));
            for (int i = 0; i < repeats; i++) {
                zip.write(content);
            }
        }
        return bytes.toByteArray();
    }
}

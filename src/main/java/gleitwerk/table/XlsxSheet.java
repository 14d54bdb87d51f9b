package gleitwerk.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** A worksheet of an xlsx workbook, streamed. */
record XlsxSheet(String name, Path file, String id, Source source, int index) implements Sheet {
    private static final ReadingOptions WITH_FORMATS = new ReadingOptions(true, true);
    private static final Pattern ISO_DATE = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)(T[\\d:.+Z-]*)?");

    /** Opens the workbook afresh on each call. */
    interface Source {
        ReadableWorkbook open() throws IOException;
    }

    static Book book(String name, Path file, ZipFile zip) throws IOException {
        Source source = source(file, zip);
        try (ReadableWorkbook book = source.open()) {
            List<Book.Tab> tabs =
                    book.getSheets().map(sheet -> tab(sheet, file, source)).toList();
            return Book.ofTabs(name, tabs);
        } catch (IOException | RuntimeException e) {
            throw Book.damaged(name, e);
        }
    }

    private static Source source(Path file, ZipFile zip) throws IOException {
        if (!XlsxMending.isNeeded(zip)) {
            return () -> new ReadableWorkbook(file.toFile(), WITH_FORMATS);
        }
        byte[] mended = XlsxMending.copy(zip);
        return () -> new ReadableWorkbook(new ByteArrayInputStream(mended), WITH_FORMATS);
    }

    private static Book.Tab tab(org.dhatim.fastexcel.reader.Sheet sheet, Path file, Source source) {
        return new Book.Tab(
                sheet.getName(),
                sheet.getVisibility() == SheetVisibility.VISIBLE,
                name -> new XlsxSheet(name, file, sheet.getId(), source, sheet.getIndex()));
    }

    @Override
    public Stream<Row> rows() {
        try {
            ReadableWorkbook book = source.open();
            Iterator<Row> rows = book.getSheet(index)
                    .orElseThrow()
                    .openStream()
                    .map(this::row)
                    .filter(row -> row.width() > 0)
                    .iterator();
            return RowStreams.of(rows, book, (line, problem) -> Book.damaged(name, problem));
        } catch (IOException | RuntimeException e) {
            throw Book.damaged(name, e);
        }
    }

    @Override
    public List<Integer> mergedDown() {
        try {
            return XlsxMerges.firstRows(file, id);
        } catch (IOException | XMLStreamException e) {
            throw Book.damaged(name, e);
        }
    }

    private Row row(org.dhatim.fastexcel.reader.Row stored) {
        RowBuilder row = new RowBuilder();
        for (Cell cell : stored) {
            if (cell != null && cell.getValue() instanceof BigDecimal number) {
                addNumber(row, cell, number);
            } else {
                row.text(cell == null ? "" : text(cell));
            }
        }
        return row.build(name, stored.getRowNum());
    }

    private static void addNumber(RowBuilder row, Cell cell, BigDecimal number) {
        CellFormat format = CellFormat.of(
                Objects.requireNonNullElse(cell.getDataFormatId(), 0),
                Objects.toString(cell.getDataFormatString(), ""));
        if (format.isDate()) {
            row.date(cell.asDate().toLocalDate());
        } else {
            row.number(number, format);
        }
    }

    private static String text(Cell cell) {
        if (cell.getType() != CellType.FORMULA) {
            return cell.getType() == CellType.ERROR ? Objects.toString(cell.getRawValue(), "#ERROR") : cell.getText();
        }
        if (cell.getRawValue() == null) {
            return cell.getFormula() == null ? "" : Row.UNCALCULATED;
        }
        // A mended date arrives as a formula's text.
        Matcher date = ISO_DATE.matcher(cell.getText());
        return date.matches() ? date.group(1) : cell.getText();
    }
}

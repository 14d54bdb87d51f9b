package gleitwerk.batch;

import gleitwerk.number.Amount;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Results as a workbook, streamed. What one sheet cannot hold goes on in the next. */
final class XlsxResults implements ResultWriter {
    private final Workbook book;
    private final String title;
    private final List<String> headings;
    private Worksheet sheet;
    private int sheets;
    private int next;

    XlsxResults(OutputStream out, String title, List<String> headings) {
        this.book = new Workbook(out, "Gleitwerk", "1.0");
        this.title = title;
        this.headings = headings;
        book.setCompressionLevel(java.util.zip.Deflater.BEST_SPEED);
        this.sheet = newSheet();
    }

    private Worksheet newSheet() {
        Worksheet fresh = book.newWorksheet(++sheets == 1 ? title : title + " " + sheets);
        fresh.freezePane(0, 1);
        for (int column = 0; column < headings.size(); column++) {
            fresh.width(column, column < 2 ? 22 : 14);
            fresh.inlineString(0, column, headings.get(column));
            fresh.style(0, column).bold().set();
        }
        next = 1;
        return fresh;
    }

    @Override
    public Portion portion() {
        List<List<Object>> rows = new ArrayList<>();
        return new Portion() {
            @Override
            public void add(List<Object> row) {
                rows.add(row);
            }

            @Override
            public void write() throws IOException {
                for (List<Object> row : rows) {
                    append(row);
                }
                sheet.flush();
            }
        };
    }

    private void append(List<Object> row) throws IOException {
        if (next == Worksheet.MAX_ROWS) {
            sheet.finish();
            sheet = newSheet();
        }
        for (int column = 0; column < row.size(); column++) {
            if (row.get(column) instanceof Amount amount) {
                sheet.value(next, column, amount.toDecimal());
                sheet.style(next, column)
                        .format(amount.decimals() > 0 ? "0." + "0".repeat(amount.decimals()) : "0")
                        .set();
            } else {
                // Shared strings would all stay in memory.
                sheet.inlineString(next, column, row.get(column).toString());
            }
        }
        next++;
    }

    @Override
    public void finish() throws IOException {
        book.finish();
    }
}

package gleitwerk.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import gleitwerk.number.Amount;
import gleitwerk.number.DecimalSign;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.util.List;

/** Results as UTF-8 text, in the customer list's own separator and decimal sign. */
record CsvResults(OutputStream out, char separator, DecimalSign sign) implements ResultWriter {
    CsvResults startingWith(List<String> headings) throws IOException {
        Portion first = portion();
        first.add(List.copyOf(headings));
        first.write();
        return this;
    }

    @Override
    public Portion portion() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        CsvWriter csv = CsvWriter.builder()
                .fieldSeparator(separator)
                .lineDelimiter(LineDelimiter.LF)
                .build(new OutputStreamWriter(bytes, UTF_8));
        return new Portion() {
            @Override
            public void add(List<Object> row) {
                String[] cells = new String[row.size()];
                for (int i = 0; i < cells.length; i++) {
                    cells[i] = row.get(i) instanceof Amount amount
                            ? sign.format(amount)
                            : asText(row.get(i).toString());
                }
                csv.writeRecord(cells);
            }

            @Override
            public void write() throws IOException {
                csv.flush();
                bytes.writeTo(out);
            }
        };
    }

    /** A spreadsheet would run a cell that starts like a formula; after an apostrophe it is text. */
    private static String asText(String text) {
        return !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }

    @Override
    public void finish() throws IOException {
        out.flush();
    }
}

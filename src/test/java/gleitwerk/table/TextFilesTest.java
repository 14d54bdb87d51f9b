package gleitwerk.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gleitwerk.Sandbox;
import gleitwerk.Workbooks;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A text file, packed or not, is read whole or refused. All figures are made up. */
class TextFilesTest {
    @TempDir
    private Path folder;

    private Book open(byte[] content) throws IOException {
        return Sheets.book("in", Files.write(folder.resolve("in"), content));
    }

    private List<String> lines(byte[] content) throws IOException {
        return open(content).sheets().get(0).firstRows(9).stream()
                .map(row -> String.join("|", row.filled()))
                .toList();
    }

    /** Its files are not compressed, so a test can find their text. */
    private static byte[] zip(String... names) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.NO_COMPRESSION);
            for (String name : names) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write("Monat;Gas\n2024-01;104,3".getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @CsvSource({"UTF-16BE, false", "UTF-16BE, true", "UTF-32LE, true", "UTF-32BE, true"})
    void readsTheRarerEncodings(String charset, boolean marked) throws IOException {
        byte[] content = ((marked ? "\uFEFF" : "") + "März;1,5 €").getBytes(Charset.forName(charset));
        assertThat(lines(content)).containsExactly("März|1,5 €");
    }

    @Test
    void invisibleSignsAroundACellAreNotItsText() throws IOException {
        assertThat(lines("\u200Ea\u00A0;\u202Fb\u200B".getBytes(UTF_8))).containsExactly("a|b");
    }

    @Test
    void aFileThatIsNoTextIsRefused() {
        assertThatThrownBy(() -> lines("Monat;Gas\n2024-01;1\0\0".getBytes(UTF_8)))
                .hasMessageContaining("not a table in text form");
    }

    @Test
    void aZipNamesWhatIsNotRead() throws IOException {
        Book book = open(zip("a.CSV", "b.xlsx", "__MACOSX/._a.csv"));
        assertThat(book.sheets()).extracting(Sheet::name).containsExactly("in/a.CSV");
        assertThat(book.unread()).containsExactly("in/b.xlsx");
        assertThatThrownBy(() -> open(Workbooks.zip("b.xlsx", new byte[1], 1))).hasMessageContaining("no CSV file");
    }

    @Test
    void aChangedDigitInAZipIsRefused() throws IOException {
        byte[] changed =
                new String(zip("a.csv"), ISO_8859_1).replace("104,3", "194,3").getBytes(ISO_8859_1);
        assertThatThrownBy(() -> open(changed)).hasMessageContaining("checksum");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            series;base;period;value;Value~A;;2024;1;2  | "Value" in cell E1 repeats an earlier column
            series;base;period;value;publshed~A;;2024;1 | "publshed" in cell E1
            series,base,period,value~A,,2024,104,3      | "3" in cell E2 has no column heading
            """)
    void aSeriesFileNeedsOneKnownHeadingForEachCell(String table, String message) {
        Sandbox sandbox = new Sandbox(folder).write("indices/a.csv", table.replace('~', '\n'));
        assertThat(sandbox.run("series").refusal()).contains(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a;b\n1;\"open\n2;x\n", "a;b\n1;\"cut of", "a;b\n1;\"", "a;b\n1;\"two \"\"\r\n"})
    void aQuoteThatIsLeftOpenIsRefused(String text) {
        assertThatThrownBy(() -> lines(text.getBytes(UTF_8))).hasMessageContaining("in:2: not readable as CSV");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\n", "\r", "\r\n"})
    void aClosedQuoteCanHoldLinesAndEndTheFile(String end) throws IOException {
        assertThat(lines(("a;3\" pipe\n1;\"x\ny\"" + end).getBytes(UTF_8))).containsExactly("a|3\" pipe", "1|x\ny");
    }
}

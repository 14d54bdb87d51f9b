package gleitwerk.table;

import static gleitwerk.message.Message.say;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gleitwerk.Workbooks;
import gleitwerk.diagnostic.Refusal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SheetsTest {
    private static final Path WORKBOOKS = Path.of("src/test/resources/workbooks");

    @TempDir
    private Path folder;

    private static List<Row> rows(Path file) {
        return Sheets.open("in", file).get(0).firstRows(99);
    }

    private static List<String> lines(Path file) {
        return rows(file).stream()
                .map(row -> row.line() + ": " + String.join("|", row.cells().subList(0, row.width())))
                .toList();
    }

    private Path file(byte[] content) throws IOException {
        return Files.write(folder.resolve("in"), content);
    }

    @ParameterizedTest
    @ValueSource(strings = {"list.xls", "list.ods"})
    void oldAndOpenWorkbooksReadLikeXlsx(String name) {
        assertThat(lines(WORKBOOKS.resolve(name)))
                .containsExactly(
                        "1: Kundenliste Fernwärme 2020",
                        "3: Kunde|Vertrag|kW|kWh|from",
                        "4: 00417|bad-elster|15|27000|2020-03-01",
                        "5: 00418|bad-elster|160|288100",
                        "6: Summe||175|315100");
        assertThat(rows(WORKBOOKS.resolve(name)).get(2).units()).isEqualTo(Map.of(2, "kW"));
    }

    @Test
    void datesInIsoFormAreDates() {
        assertThat(lines(WORKBOOKS.resolve("iso-date-cells.xlsx"))).contains("3: 2020-02-01|105.3");
    }

    @Test
    void aFormulaThatWasNeverCalculatedIsNoEmptyCell() {
        Row row = rows(WORKBOOKS.resolve("formulas-without-values.xlsx")).get(2);
        assertThat(row.fault(3, say("series.notADay")).message())
                .isEqualTo("cell D4 is a formula without a saved result");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "_-* #,##0.00\\ _D_M_-|false",
                "#,##0.00 DM|false",
                "0.0 \"day\"|false",
                "[Red]0|false",
                "General|false",
                "dd.mm.yyyy|true",
                "[$-407]mmm\\ yy;@|true",
                "yyyy-mm-dd hh:mm:ss.000|true"
            })
    void onlyTheFormatOfADateMakesANumberOne(String code, boolean isDate) {
        assertThat(CellFormat.of(164, code).isDate()).isEqualTo(isDate);
    }

    @Test
    void xlsGivesTheDigitsThatWereTypedAndNamesHiddenSheets() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            var row = book.createSheet("A").createRow(0);
            double[] numbers = {0.1 + 0.2, 104.3, -0.000123456789012345, 123456789012345d, 0};
            for (int i = 0; i < numbers.length; i++) {
                row.createCell(i).setCellValue(numbers[i]);
            }
            Cell failed = row.createCell(numbers.length);
            failed.setCellErrorValue(org.apache.poi.ss.usermodel.FormulaError.NA.getCode());
            book.createSheet("B");
            book.setSheetHidden(1, true);
            book.write(bytes);
        }
        Path file = file(bytes.toByteArray());
        assertThat(lines(file)).containsExactly("1: 0.3|104.3|-0.000123456789012345|123456789012345|0|#N/A");
        assertThat(Sheets.book("in", file).unread()).containsExactly("in/B");
    }

    @Test
    void odsSpellsOutRepeatsAndLeavesOutCommentsAndHiddenSheets() throws IOException {
        String content = """
                <document-content>
                  <style name="off"><table-properties display="false"/></style>
                  <table name="Old" style-name="off"><table-row><table-cell><p>old</p></table-cell></table-row></table>
                  <table name="New">
                    <table-row number-rows-repeated="3"><table-cell number-columns-repeated="1024"/></table-row>
                    <table-row number-rows-repeated="2">
                      <table-cell><annotation><p>a comment</p></annotation><p>Haus<s/><span>A</span></p></table-cell>
                      <covered-table-cell/>
                      <table-cell value="1.25" number-columns-repeated="2"><p>1,3</p></table-cell>
                      <table-cell formula="of:=1+1"/>
                    </table-row>
                  </table>
                </document-content>""";
        Path file = file(Workbooks.zip("content.xml", content.getBytes(UTF_8), 1));
        String cells = "Haus A||1.25|1.25|" + Row.UNCALCULATED;
        assertThat(lines(file)).containsExactly("4: " + cells, "5: " + cells);
        assertThat(Sheets.book("in", file).unread()).containsExactly("in/Old");
    }

    private Path ods(String table) throws IOException {
        String content = "<document-content><table>" + table + "</table></document-content>";
        return file(Workbooks.zip("content.xml", content.getBytes(UTF_8), 1));
    }

    @Test
    void odsTakesNeitherAFailedFormulaNorADrawingForANumber() throws IOException {
        assertThat(lines(ods("""
                <shapes><table><table-row><table-cell value="9"/></table-row></table></shapes>
                <table-row>
                  <table-cell value="0"><p>#DIV/0!</p></table-cell>
                  <table-cell value="0"><p>Err:502</p></table-cell>
                  <table-cell><p>1<tab/>2<line-break/>3</p></table-cell>
                </table-row>"""))).containsExactly("1: #DIV/0!|Err:502|1 2 3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "16385"})
    void odsWithAnImpossibleRepeatIsRefused(String times) throws IOException {
        Path file = ods("<table-row><table-cell value='1' number-columns-repeated='" + times + "'/></table-row>");
        assertThatThrownBy(() -> rows(file)).hasMessageContaining("past the limit");
    }

    /** Day 42369 is 1 January 2020 where days count from 1904: 116 years with 29 leap days. */
    @ParameterizedTest
    @ValueSource(strings = {"1", "true"})
    void xlsxCountsDaysFrom1904WhereItSaysSoAndNamesHiddenSheets(String yes) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Test", "1.0")) {
            book.newWorksheet("Old").setVisibilityState(VisibilityState.HIDDEN);
            Worksheet sheet = book.newWorksheet("New");
            sheet.value(0, 0, 42369);
            sheet.style(0, 0).format("dd.mm.yyyy").set();
        }
        Path file = file(bytes.toByteArray());
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Path part = zip.getPath("xl/workbook.xml");
            Files.writeString(part, Files.readString(part).replace("date1904=\"false\"", "date1904=\"" + yes + "\""));
        }
        assertThat(lines(file)).containsExactly("1: 2020-01-01");
        assertThat(Sheets.book("in", file).unread()).containsExactly("in/Old");
    }

    @Test
    void gzipIsUnpackedAndMustBeWhole() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
            out.write("Monat\tWert\nMärz 2020\t1,5\n".getBytes(UTF_8));
        }
        assertThat(lines(file(bytes.toByteArray()))).containsExactly("1: Monat|Wert", "2: März 2020|1,5");
        Path cut = file(Arrays.copyOf(bytes.toByteArray(), bytes.size() - 9));
        assertThatThrownBy(() -> rows(cut)).hasMessageContaining("damaged or incomplete");
    }

    @ParameterizedTest
    @ValueSource(strings = {"list.xls", "list.ods"})
    void aWorkbookThatIsCutOffIsRefused(String name) throws IOException {
        Path cut = file(Arrays.copyOf(Files.readAllBytes(WORKBOOKS.resolve(name)), 3000));
        assertThatThrownBy(() -> rows(cut)).isInstanceOf(Refusal.class);
    }
}

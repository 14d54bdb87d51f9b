package gleitwerk.documents;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gleitwerk.Office;
import gleitwerk.Samples;
import gleitwerk.Sandbox;
import gleitwerk.Tools;
import gleitwerk.contract.Check;
import gleitwerk.diagnostic.Faults;
import gleitwerk.message.Language;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.Query;
import gleitwerk.table.Row;
import gleitwerk.table.Sheets;
import gleitwerk.workspace.Workspace;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** From what a document prints, a reader reaches the prices that it prints. */
class RecomputeTest {
    private static final Pattern RESULT = Pattern.compile(" = ([\\d.,]+)");

    /** Every contract, on each day that it has a check for and can be priced without overrides. */
    static Stream<Arguments> samples() {
        return Samples.GLEITWERK.contracts().stream()
                .map(Samples.GLEITWERK.workspace()::tariff)
                .flatMap(tariff -> tariff.contract().checks().stream()
                        .map(Check::on)
                        .distinct()
                        .filter(day -> new Faults()
                                .get(() -> tariff.calculate(Query.on(day)))
                                .isPresent())
                        .map(day -> Arguments.of(tariff.contract().id(), day)));
    }

    private static byte[] sheet(String contract, LocalDate day, Documents.Format format) {
        Workspace workspace = Samples.GLEITWERK.workspace();
        return new Documents(workspace, Language.DE)
                .sheet(workspace.tariff(contract), Query.on(day), format)
                .content();
    }

    @ParameterizedTest
    @MethodSource("samples")
    void fromTheTextOfTheHtml(String contract, LocalDate day) {
        Element page = Jsoup.parse(new String(sheet(contract, day, Documents.Format.HTML), UTF_8))
                .body();
        recompute(page);
        assertThat(page.select(".prices td.now").eachText().stream().map(PocketCalculator::of))
                .containsExactlyElementsOf(Samples.GLEITWERK.price(contract, day).byTier().prices().stream()
                        .flatMap(price -> Stream.of(price.net(), price.gross()))
                        .toList());
        for (Element reading : page.select(".reading:has(.cell)")) {
            BigDecimal sum = reading.select(".cell").stream()
                    .map(cell -> PocketCalculator.of(
                            cell.ownText() + cell.select(".when + .when").text()))
                    .reduce(BigDecimal.ZERO, BigDecimal::add);
            String[] mean =
                    reading.select("p").last().text().replaceFirst(".*: ", "").split(" [=≈] |, also | \\(");
            assertThat(sum.subtract(PocketCalculator.of(mean[0].split(" / ")[0]))
                            .abs())
                    .isLessThan(new BigDecimal("0.001"));
            // A list of weights ends with its sum.
            if (mean[0].contains(" / ")) {
                agrees(mean[0], mean[mean.length > 2 ? 2 : 1], reading.text());
            }
        }
    }

    private static void recompute(Element page) {
        assertThat(page.select(".working")).isNotEmpty();
        for (Element working : page.select(".working")) {
            Matcher result = RESULT.matcher(working.select(".result").text());
            assertThat(result.find()).isTrue();
            working.select(".numbers")
                    .eachText()
                    .forEach(line -> agrees(
                            line.replaceFirst("^\\S+ = (.*) [=≈] \\S+$", "$1"),
                            result.group(1),
                            working.select(".result").text()));
            working.select(".taxed")
                    .forEach(taxed -> agrees(
                            taxed.text().replaceFirst(".*: (.*) [=≈] .*", "$1"),
                            taxed.select("strong").text().split(" ")[0],
                            taxed.text()));
        }
    }

    private static void agrees(String sum, String printed, String remark) {
        BigDecimal expected = PocketCalculator.of(printed);
        RoundingMode mode = remark.contains("abgerundet")
                ? RoundingMode.DOWN
                : remark.contains("geraden") ? RoundingMode.HALF_EVEN : RoundingMode.HALF_UP;
        assertThat(PocketCalculator.of(sum).setScale(expected.scale(), mode))
                .as(sum)
                .isEqualTo(expected);
    }

    @Test
    void atATieThatNoDecimalsReach(@TempDir Path folder) {
        // The mean is 100⅓, and 0.015 times that is exactly 1.505.
        Sandbox sandbox = new Sandbox(folder)
                .series("A", "", "2019-10=100 2019-11=100 2019-12=101")
                .contract(
                        "'indices': { 'G': { 'series': 'A', 'window': '3-0-12' } }, 'prices': { 'AP': { 'formula': '0,015 G', 'unit': 'ct/kWh', 'round': 2 } }");
        sandbox.run("sheet", "c", "--on", "2020-01-01", "--out", sandbox.path("s.html"))
                .succeeded();
        assertThat(sandbox.read("s.html")).contains("0,015 × (301 / 3)", "1,51 ct/kWh");
        recompute(Jsoup.parse(sandbox.read("s.html")).body());
    }

    @Test
    void fromTheTextOfThePdf(@TempDir Path folder) throws Exception {
        Path pdf =
                Files.write(folder.resolve("s.pdf"), sheet("niesky", LocalDate.of(2020, 1, 1), Documents.Format.PDF));
        List<String> sums = Pattern.compile("(?m)^ *[AG]P = (\\d.*) ≈ ")
                .matcher(Tools.run("pdftotext", "-layout", pdf.toString(), "-"))
                .results()
                .map(line -> line.group(1))
                .toList();
        assertThat(sums).hasSize(2);
        agrees(sums.get(0), "46,67", "");
        agrees(sums.get(1), "0,068", "");
        assertThat(Tools.run("pdfinfo", pdf.toString())).contains("(A4)");
        assertThat(Tools.run("pdffonts", pdf.toString()).lines().skip(2))
                .isNotEmpty()
                .allMatch(font -> font.matches(".*DejaVu.* yes +yes +yes .*"));
    }

    /** Leaves the first sheet of each workbook as a CSV file in the folder. */
    static void recalculate(Path folder, List<String> workbooks) throws Exception {
        Office.convert("csv:Text - txt - csv (StarCalc):59,34,76,1,,1033,false,false", folder, workbooks);
    }

    /** Every formula has a stored result, and LibreOffice finds the same. */
    static void assertStoredAsCalculated(Path folder, List<String> workbooks) throws Exception {
        Office.convert("xlsx", folder.resolve("calculated"), workbooks);
        for (String workbook : workbooks) {
            Map<String, String> calculated = results(
                    folder.resolve("calculated").resolve(Path.of(workbook).getFileName()));
            assertThat(results(Path.of(workbook))).isNotEmpty().allSatisfy((cell, stored) -> {
                if (stored.matches("-?[\\d.]+")) {
                    assertThat(new BigDecimal(calculated.get(cell)))
                            .as(workbook + cell)
                            .isCloseTo(new BigDecimal(stored), within(new BigDecimal("1e-8")));
                } else {
                    assertThat(stored).as(workbook + cell).isEqualTo(calculated.get(cell));
                }
            });
        }
    }

    private static Map<String, String> results(Path workbook) throws IOException {
        Map<String, String> results = new TreeMap<>();
        try (ZipFile zip = new ZipFile(workbook.toFile())) {
            for (String sheet : List.of("sheet1", "sheet2")) {
                InputStream xml = zip.getInputStream(zip.getEntry("xl/worksheets/" + sheet + ".xml"));
                Jsoup.parse(xml, "UTF-8", "", Parser.xmlParser())
                        .select("c:has(f)")
                        .forEach(cell -> results.put(
                                sheet + cell.attr("r"), cell.select("v").text()));
            }
        }
        return results;
    }

    @Test
    void libreOfficeRecalculatesEveryWorkbookToTheSamePrices(@TempDir Path folder) throws Exception {
        List<String> workbooks = new ArrayList<>();
        Map<String, Calculation> expected = new TreeMap<>();
        for (Arguments sample : samples().toList()) {
            String name = sample.get()[0] + "_" + sample.get()[1];
            expected.put(name, Samples.GLEITWERK.price((String) sample.get()[0], (LocalDate) sample.get()[1]));
            workbooks.add(Files.write(
                            folder.resolve(name + ".xlsx"),
                            sheet((String) sample.get()[0], (LocalDate) sample.get()[1], Documents.Format.XLSX))
                    .toString());
        }
        recalculate(folder, workbooks);
        assertThat(expected).hasSizeGreaterThan(50).allSatisfy((name, calculation) -> {
            List<Row> rows = Sheets.open(name, folder.resolve(name + ".csv")).get(0).firstRows(99).stream()
                    .filter(row -> row.line() > 5)
                    .toList();
            assertThat(rows.stream()
                            .flatMap(row -> Stream.of(row.cell(2), row.cell(3)))
                            .map(cell -> new BigDecimal(cell.replace(',', '.')).stripTrailingZeros()))
                    .as(name)
                    .containsExactlyElementsOf(calculation.byTier().prices().stream()
                            .flatMap(price -> Stream.of(price.net(), price.gross()))
                            .map(BigDecimal::stripTrailingZeros)
                            .toList());
        });
        assertStoredAsCalculated(folder, workbooks);
        try (ZipFile niesky =
                new ZipFile(folder.resolve("niesky_2020-01-01.xlsx").toFile())) {
            assertThat(new String(
                            niesky.getInputStream(niesky.getEntry("xl/worksheets/sheet2.xml"))
                                    .readAllBytes(),
                            UTF_8))
                    .contains("<f>AVERAGE(B", "<f>ROUND(", "</f><v>46.67</v>");
        }
    }
}

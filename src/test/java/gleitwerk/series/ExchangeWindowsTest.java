package gleitwerk.series;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import gleitwerk.Sandbox;
import gleitwerk.period.Delivery;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Products, chosen days and weights, as a user meets them. All prices are made up. */
class ExchangeWindowsTest {
    private static final String TWO_MONTHS = "average 2 months with a gap of 2 months|";
    private static final String QUARTER = "take the product for the quarter of the adjustment|";
    private static final String LAST_DAY = "take only the last trading day of each month|";
    private static final String BY_SALES = "weight the months by the series 'SOLD'|";
    private static final String FUTURES = """
            series;period;value;published;delivery
            X;2024-09-02;30;;2025-Q1
            X;2024-09-30;34;;2025-Q1
            X;2024-10-01;36;;2025-Q1
            X;2024-10-16;40;;2025-Q1
            X;2024-10-31;44;;2025-Q1
            X;2024-09-30;20;;2025-Q2
            X;2024-10-31;22;;2025-Q2
            """;

    @TempDir
    private Path folder;

    private Sandbox with(String decisions) {
        return in(folder, decisions);
    }

    private static Sandbox in(Path folder, String decisions) {
        return new Sandbox(folder)
                .write("contracts/c.json", """
                        { "format": 1, "start": "2024-06-01",
                          "indices": { "G": { "series": "X", "window": "own", "base": 10 } },
                          "prices": { "P": { "formula": "P0 G/G0", "base": 10, "unit": "EUR/MWh", "round": 2 } } }""")
                .write("indices/X.csv", FUTURES)
                .series("SOLD", "", "2024-09=100 2024-10=300")
                .rule("own", "the window is 'own'", decisions);
    }

    private static String net(Sandbox sandbox) {
        return sandbox.price("2025-01-01").at("/prices/P/net");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '"',
            value = {
                QUARTER + "# 36.80", // 184 / 5
                "take the product for the quarter 1 after that of the adjustment # 21.00",
                QUARTER + LAST_DAY + "# 39.00",
                QUARTER + "take only the first trading day on or after day 15 of each month # 37.00",
                QUARTER + BY_SALES + "# 38.00", // (32 × 100 + 40 × 300) / 400
                QUARTER + LAST_DAY + BY_SALES + "# 41.50"
            })
    void readsWhatTheRuleChooses(String decisions, String expected) {
        assertThat(net(with(TWO_MONTHS + decisions))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "SEASON, 2025-03-31, 0, 2024-winter", "SEASON, 2025-04-01, 0, 2025-summer",
                "SEASON, 2025-10-01, 1, 2026-summer",
        "QUARTER, 2024-12-31, 1, 2025-Q1", "MONTH, 2024-11-15, 2, 2025-01", "YEAR, 2024-07-01, 1, 2025"
    })
    void countsProductsFromADay(Delivery.Length length, LocalDate day, int ahead, String expected) {
        assertThat(length.after(day, ahead)).hasToString(expected);
        assertThat(Delivery.parse(expected)).contains(length.after(day, ahead));
    }

    @Test
    void neverAveragesAcrossProducts() {
        assertThat(with(TWO_MONTHS).price("2025-01-01").refusal())
                .contains("nothing says which", "2025-Q1, 2025-Q2", "take the product");
    }

    @Test
    void takesMonthsOfACalendarYear() {
        Sandbox sandbox = with("average the months 9 to 10 of the previous year|" + QUARTER);
        assertThat(net(sandbox)).isEqualTo("36.80");
        sandbox.replace("rules/own.dslr", "9 to 10", "10 to 3");
        assertThat(sandbox.price("2025-01-01").refusal()).contains("do not lie in one year");
    }

    @Test
    void theFirstTradingDayFromTheEndOfFebruaryCanBeInMarch() {
        Sandbox sandbox =
                with("take the latest month number 2|take only the first trading day on or after day 28 of each month")
                        .series("X", "", "2026-02-27=1 2026-03-02=2 2026-03-03=3");
        assertThat(sandbox.price("2027-01-01").at("/prices/P/net")).isEqualTo("2.00");
    }

    @Test
    void aLastDayThatIsPublishedLateMovesNoPrice() {
        Sandbox sandbox = with(TWO_MONTHS + QUARTER + LAST_DAY).replace("indices/X.csv", "44;;", "44;2025-02-01;");
        assertThat(net(sandbox)).isEqualTo("37.00");
        assertThat(sandbox.price("2025-01-01").err()).contains("does without the value 44");
    }

    @Test
    void weightsAreReadLikeValues() {
        Sandbox sandbox = with(TWO_MONTHS + QUARTER + LAST_DAY + BY_SALES)
                .replace("indices/SOLD.csv", "300", "300;p;2024-11-05\nSOLD;;2024-10;100;e;2025-02-01");
        assertThat(net(sandbox)).isEqualTo("41.50");
        assertThat(sandbox.price("2025-01-01").at("/prices/P/provisional")).isEqualTo("true");
        assertThat(sandbox.series("SOLD", "", "2024-09=100").price("2025-01-01").refusal())
                .contains("SOLD has no value for 2024-10, needed for the weights of G");
        assertThat(sandbox.series("SOLD", "", "2024-09=100 2024-10=-1")
                        .price("2025-01-01")
                        .refusal())
                .contains("cannot be negative");
    }

    @ParameterizedTest
    @CsvSource({
        "'', 18, 31, from 2024-10-18 to 2024-10-31",
        "'', 7, 11, from 2024-10-07 to 2024-10-11",
        "'', 3, 4, ''",
        LAST_DAY + ", 7, 18, ''",
        LAST_DAY + ", 30, 31, from 2024-10-30 to 2024-10-31",
        "take only the first trading day on or after day 15 of each month, 18, 31, ''",
        "take only the first trading day on or after day 15 of each month, 15, 18, from 2024-10-15 to 2024-10-18"
    })
    void warnsOfMissingTradingDays(String decision, int from, int to, String hole) {
        String days = LocalDate.of(2024, 9, 1)
                .datesUntil(LocalDate.of(2024, 11, 1))
                .filter(day -> day.getDayOfWeek().getValue() < 6)
                .filter(day -> day.getMonthValue() == 9 || day.getDayOfMonth() < from || day.getDayOfMonth() > to)
                .map(day -> day + "=30")
                .collect(Collectors.joining(" "));
        String err = with(TWO_MONTHS + decision)
                .series("X", "", days)
                .price("2025-01-01")
                .err();
        assertThat(err.contains("may lack trading days")).as(err).isEqualTo(!hole.isEmpty());
        assertThat(err).contains(hole);
    }

    @Test
    void showsProductDaysAndWeights() {
        Sandbox sandbox = with(TWO_MONTHS + QUARTER + LAST_DAY + BY_SALES);
        JsonNode index = sandbox.price("2025-01-01").json().at("/indices/G");
        assertThat(index.toString()).contains("""
                "delivery":"2025-Q1","days":["2024-09-30","2024-10-31"],"weightedBy":"SOLD","weights":{"2024-09":"100","2024-10":"300"}""");
        assertThat(sandbox.run("explain", "c", "--on", "2025-01-01").succeeded())
                .contains(
                        "X (delivery 2025-Q1)",
                        "the last trading day of each month, weighted by SOLD",
                        "indices/SOLD.csv:3");
        sandbox.run("sheet", "c", "--on", "2025-01-01", "--out", sandbox.path("sheet.html"))
                .succeeded();
        assertThat(sandbox.read("sheet.html"))
                .contains(
                        "Lieferzeitraum Januar 2025 bis März 2025", "letzter Handelstag", "Gewichte der Monate: SOLD");
        assertThat(sandbox.run("series").succeeded()).contains("X 2025-Q1", "X 2025-Q2");
    }

    @Test
    void anImportOfWeightsNamesThePriceThatMoves() {
        Sandbox sandbox = with(TWO_MONTHS + QUARTER + LAST_DAY + BY_SALES)
                .write("sold.csv", "Monat;MWh\n2024-09;300\n2024-10;100\n");
        assertThat(sandbox.run("import", sandbox.path("sold.csv"), "--as", "SOLD", "--correct")
                        .succeeded())
                .contains("41.50 → 36.50");
    }
}

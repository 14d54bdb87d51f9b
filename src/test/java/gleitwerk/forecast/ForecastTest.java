package gleitwerk.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gleitwerk.Gleitwerk;
import gleitwerk.Sandbox;
import gleitwerk.billing.Consumption;
import gleitwerk.pricing.Assumptions;
import gleitwerk.pricing.Query;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForecastTest {
    /** October 2023 to June 2024, which sum to 936. */
    private static final String NINE_MONTHS =
            "2023-10=100 2023-11=101 2023-12=102 2024-01=103 2024-02=104 2024-03=105 2024-04=106 2024-05=107 2024-06=108";

    private Sandbox sandbox;

    @BeforeEach
    void nineOfTwelveMonths(@TempDir Path folder) {
        sandbox = new Sandbox(folder).series("X", "2021", NINE_MONTHS);
        clause("12-3-12", "AP0 G/G0");
    }

    private void clause(String window, String formula) {
        sandbox.write("contracts/c.json", """
                { "format": 1, "start": "2024-01-01", "vat": 0.19,
                  "indices": { "G": { "series": "X", "baseYear": 2021, "window": "%s", "base": 100 } },
                  "prices": { "AP": { "formula": "%s", "base": 10, "unit": "ct/kWh", "round": 2 } } }
                """.formatted(window, formula));
    }

    private Sandbox.Run forecast(String day, String... more) {
        return sandbox.run(Stream.concat(Stream.of("forecast", "c", "--json", "--on", day), Stream.of(more))
                .toArray(String[]::new));
    }

    private static String counts(Sandbox.Run run) {
        return run.at("/indices/G/published") + " + " + run.at("/indices/G/assumed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # (936 + 3 × the assumed value) / 120
            G=last      | 10.50
            G=+10%      | 10.77
            G=− 2,5 %   | 10.43
            G=120       | 10.80
            X=120,4     | 10.81
            """)
    void theOpenMonthsAreAssumed(String assumption, String net) {
        Sandbox.Run run = forecast("2025-01-01", "--assume", assumption);

        assertThat(run.at("/prices/AP/net")).isEqualTo(net);
        assertThat(counts(run)).isEqualTo("9 + 3");
        assertThat(run.at("/forecast")).isEqualTo("true");
        assertThat(run.at("/prices/AP/assumed")).isEqualTo("true");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void itShowsWhatIsFixedAndWhatATenthOnTheRestWouldDo() {
        Sandbox.Run run = forecast("2025-01-01");

        assertThat(run.at("/windows/0/fixedPercent")).isEqualTo("75");
        assertThat(run.at("/windows/0/lastPublished")).isEqualTo("2024-06");
        assertThat(run.at("/swings/0/lower/AP")).isEqualTo("10.23");
        assertThat(run.at("/swings/0/higher/AP")).isEqualTo("10.77");
        assertThat(sandbox.run("forecast", "c", "--on", "2025-01-01").succeeded())
                .contains("forecast of the net prices", "75 %", "assumed from 2024-07: 108, the value of 2024-06")
                .containsPattern("AP +G +10.23 +10.77");
    }

    @Test
    void theInstalmentFollowsEachAdjustmentOfItsTwelveMonths() {
        // January to June have 583.333 per mille of the year: 7,000 kWh at 10.00 ct, then 5,000 kWh at 10.80 ct.
        clause("3-0-6", "AP0 G/G0");
        sandbox.replace("contracts/c.json", "\"vat\"", "\"adjusts\": [\"01-01\", \"07-01\"], \"vat\"");
        sandbox.series("X", "2021", "2024-10=100 2024-11=100 2024-12=100");

        Sandbox.Run run = forecast("2025-01-01", "--kwh", "12000", "--assume", "G=+8%");

        assertThat(run.at("/year/gross")).isEqualTo("1475.60");
        assertThat(run.at("/year/assumed")).isEqualTo("true");
        assertThat(run.at("/instalment")).isEqualTo("122.97");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void aChainAssumesEveryLinkThatIsOpenAndChangesTheLastValueOnlyOnce() {
        clause("year-1", "prev(AP) G/prev(G)");
        sandbox.series("X", "2021", "2023=100 2024=120");

        Sandbox.Run run = forecast("2027-01-01", "--assume", "G=+10%");

        assertThat(run.at("/prices/AP/net")).isEqualTo("13.20");
        assertThat(run.json().get("windows").findValuesAsText("from")).containsExactly("2026-01", "2025-01");
    }

    @Test
    void quartersAreAssumedAsQuarters() {
        sandbox.series("X", "2021", "2023-Q4=100 2024-Q1=104 2024-Q2=110");

        Sandbox.Run run = forecast("2025-01-01");

        assertThat(counts(run)).isEqualTo("3 + 1");
        assertThat(run.at("/prices/AP/net")).isEqualTo("10.60");
    }

    @Test
    void aWindowThatTheSeriesCanNeverFillIsRefused() {
        clause("6-1-12", "AP0 G/G0");
        sandbox.series("X", "2021", "2023-Q4=100 2024-Q1=104 2024-Q2=110");

        assertThat(forecast("2025-01-01").refusal()).contains("has no value for 2024-06");
    }

    @Test
    void theRestOfAMonthOfTradingDaysCountsDayByDay() {
        // November 2024 has 21 weekdays: 5 at 100 are published, and 16 are assumed at 121.
        clause("1-1-12", "AP0 G/G0");
        sandbox.series("X", "2021", "2024-11-01=100 2024-11-04=100 2024-11-05=100 2024-11-06=100 2024-11-07=100");

        Sandbox.Run run = forecast("2025-01-01", "--assume", "G=121");

        assertThat(counts(run)).isEqualTo("5 + 16");
        assertThat(run.at("/prices/AP/net")).isEqualTo("11.60");
        assertThat(run.err()).isEmpty();
    }

    /** Thursday the 28th and Friday the 29th are too few to be missed, unless they are still to come. */
    @ParameterizedTest
    @CsvSource({"2024-11-27, 19 + 2, 10.48", "2024-11-29, 19 + 2, 10.48", "2024-11-30, 19 + 0, 10.00"})
    void theLastTradingDaysOfAMonthAreOpenUntilTheyHavePassed(String asOf, String counts, String net) {
        clause("1-1-12", "AP0 G/G0");
        sandbox.series(
                "X",
                "2021",
                LocalDate.of(2024, 11, 1)
                        .datesUntil(LocalDate.of(2024, 11, 28))
                        .filter(day -> day.getDayOfWeek().getValue() <= 5)
                        .map(day -> day + "=100")
                        .collect(Collectors.joining(" ")));

        Sandbox.Run run = forecast("2025-01-01", "--as-of", asOf, "--assume", "G=150");

        assertThat(counts(run) + " " + run.at("/prices/AP/net")).isEqualTo(counts + " " + net);
    }

    @Test
    void aChosenTradingDayThatIsStillToComeIsAssumed() {
        clause("ends", "AP0 G/G0");
        sandbox.rule(
                        "Ends",
                        "the window is 'ends'",
                        "average 3 months with a gap of 0 months|take only the last trading day of each month")
                .series("X", "2021", "2024-10-31=90 2024-11-04=1 2024-11-05=1 2024-11-06=120");

        Sandbox.Run run = forecast("2025-01-01");

        assertThat(counts(run)).isEqualTo("1 + 2");
        assertThat(run.at("/prices/AP/net")).isEqualTo("11.00");
    }

    @Test
    void aSeriesOfTwoDaysAMonthGetsTwoInEachOpenMonth() {
        clause("2-0-12", "AP0 G/G0");
        sandbox.series("X", "2021", "2024-11-05=100 2024-11-20=120");

        assertThat(forecast("2025-01-01").at("/prices/AP/net")).isEqualTo("11.50");

        sandbox.series("X", "2021", "2024-11-05=100 2024-11-20=120 2024-12-05=140");
        assertThat(counts(forecast("2025-01-01", "--as-of", "2024-12-10"))).isEqualTo("3 + 1");
    }

    @Test
    void openWeightsRepeatTheSameMonthOfTheYearBefore() {
        clause("sold", "AP0 G/G0");
        sandbox.rule(
                        "Sold",
                        "the window is 'sold'",
                        "average 2 months with a gap of 0 months|weight the months by the series 'SOLD'")
                .series("X", "2021", "2024-11=100")
                .series("SOLD", "", "2023-12=30 2024-11=10");

        Sandbox.Run run = forecast("2025-01-01", "--assume", "G=140");

        assertThat(run.at("/prices/AP/net")).isEqualTo("13.00");
        assertThat(run.at("/windows/0/fixedPercent")).isEqualTo("25");
        assertThat(forecast("2025-01-01", "--assume", "G=140", "--assume", "SOLD=last")
                        .at("/prices/AP/net"))
                .isEqualTo("12.00");
    }

    @Test
    void aWageIsOpenOnlyAfterThePresentOrWhereTheUserSaysSo() {
        clause("value-in-force", "prev(AP) G/prev(G)");
        sandbox.series("X", "2021", "2023-03-01=100");

        assertThat(counts(forecast("2026-01-01"))).isEqualTo("1 + 0");
        assertThat(counts(forecast("2026-01-01", "--as-of", "2025-10-01"))).isEqualTo("0 + 1");
        Sandbox.Run raised = forecast("2026-01-01", "--assume", "G=+3%");
        assertThat(raised.at("/indices/G/previous")).isEqualTo("100");
        assertThat(raised.at("/prices/AP/net")).isEqualTo("10.30");
    }

    @Test
    void asOfCountsOnlyWhatWasPublishedByThen() {
        sandbox.write("indices/later.csv", """
                series;base;period;value;status;published
                X;2021;2024-06;120;r;2024-09-20
                X;2021;2024-07;132;;2024-08-20
                X;2021;2024-09;500;;
                """);

        assertThat(forecast("2025-01-01", "--as-of", "2024-08-19").at("/prices/AP/net"))
                .isEqualTo("10.50");
        assertThat(forecast("2025-01-01", "--as-of", "2024-08-20").at("/prices/AP/net"))
                .isEqualTo("11.10");
        assertThat(forecast("2025-01-01", "--as-of", "2024-09-20").at("/prices/AP/net"))
                .isEqualTo("11.20");
    }

    @Test
    void aMonthThatLaterOnesHaveOvertakenIsAssumedWithAWarning() {
        sandbox.series("X", "2021", NINE_MONTHS.replace("2024-03=105 ", ""));

        Sandbox.Run run = forecast("2025-01-01");

        assertThat(run.at("/windows/0/assumedValues/2024-03")).isEqualTo("104");
        assertThat(run.err()).contains("warning", "2024-03, although later values are stored", "[assumed-gap]");
    }

    @Test
    void aPastBasePeriodIsNeverAssumed() {
        sandbox.replace("contracts/c.json", "\"base\": 100", "\"basePeriod\": \"2021\"");

        assertThat(forecast("2025-01-01", "--assume", "G=120").refusal()).contains("2021-01", "past base period");
    }

    @Test
    void aSeriesWithoutValuesNeedsANumber() {
        sandbox.replace("contracts/c.json", "\"X\"", "\"NEW\"");

        assertThat(forecast("2025-01-01").refusal()).contains("--assume G=VALUE");
        assertThat(forecast("2025-01-01", "--assume", "G=120").at("/prices/AP/net"))
                .isEqualTo("12.00");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            G=10%    | a change with its sign
            G=+10    | a change with its sign
            G=-101%  | is no assumption
            G=+-1%   | is no assumption
            G        | NAME=HOW
            GG=last  | Did you mean "G"?
            AP0=12   | with --set
            """)
    void anAssumptionWithoutOneReadingIsRefused(String assumption, String message) {
        assertThat(forecast("2025-01-01", "--assume", assumption).refusal()).contains(message);
    }

    @Test
    void anAssumptionThatDoesNothingOrLooksLikeASlipGetsAWarning() {
        assertThat(forecast("2024-06-01", "--assume", "G=+10%").err()).contains("[idle-assumption]");
        assertThat(forecast("2025-01-01", "--assume", "G=10").err()).contains("far from 108", "[far-assumption]");
    }

    @Test
    void aRetiredSeriesGetsAWarning() {
        assertThat(Sandbox.CHECKOUT
                        .run("forecast", "niesky", "--on", "2027-01-01")
                        .err())
                .contains("WPI is assumed on CC13-77 (base 2015), which is retired");
    }

    @Test
    void theWorksheetMarksAllThatRestsOnAnAssumedValue() {
        String text =
                sandbox.run("explain", "c", "--on", "2025-01-01", "--forecast").succeeded();

        assertThat(text).containsPattern("2024-07 +108 +assumed").containsPattern("2024-06 +108 +indices");
        assertThat(text.split("this rests on assumed values", -1)).hasSize(3);
    }

    @Test
    void nothingAssumedReachesAPriceABillOrASeries() {
        Gleitwerk gleitwerk = Gleitwerk.open(sandbox.root());
        LocalDate day = LocalDate.of(2025, 1, 1);
        Forecast forecast = gleitwerk.forecast("c", Query.on(day), Assumptions.last(), BigDecimal.TEN);

        assertThat(forecast.calculation().price("AP").isAssumed()).isTrue();
        assertThatThrownBy(() -> gleitwerk.price("c", forecast.calculation().query()))
                .hasMessageContaining("2024-07");
        assertThatThrownBy(() -> gleitwerk.bill("c", Query.on(day), Consumption.of(day, day, BigDecimal.TEN)))
                .hasMessageContaining("2024-07");
        sandbox.write("indices/more.csv", "series;base;period;value;status\nX;2021;2024-07;108;assumed\n");
        assertThat(sandbox.price("2025-01-01").refusal()).contains("is not a status");
    }

    /** The table of docs/yearly-round.md, worked out from the monthly values with fractions. */
    @ParameterizedTest
    @CsvSource({
        "2024-04-20, 50, 12.155, 11.660, 12.650",
        "2024-06-20, 66, 12.445, 12.098, 12.795",
        "2024-08-20, 83, 12.484, 12.304, 12.660"
    })
    void realMonthsCloseInOnThePriceThatCameTrue(String asOf, String fixed, String net, String lower, String higher) {
        Sandbox.Run run =
                Sandbox.CHECKOUT.run("forecast", "yearly-round", "--on", "2025-01-01", "--as-of", asOf, "--json");

        assertThat(List.of(
                        run.at("/windows/0/fixedPercent"),
                        run.at("/prices/AP/net"),
                        run.at("/swings/0/lower/AP"),
                        run.at("/swings/0/higher/AP")))
                .containsExactly(fixed, net, lower, higher);
    }
}

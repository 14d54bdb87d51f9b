package gleitwerk.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import gleitwerk.Sandbox;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PricingTest {
    private static final String INDEX =
            "'indices': { 'G': { 'series': 'A', 'baseYear': 2015, 'window': 'year-1', 'base': 100 } },";
    private Sandbox sandbox;

    @BeforeEach
    void oneSeries(@TempDir Path folder) {
        sandbox = new Sandbox(folder).series("A", "2015", "2019=100 2020=110 2021=121;p 2030=200");
    }

    private static String price(String name, String formula, String more) {
        return "'" + name + "': { 'formula': '" + formula + "', 'unit': 'ct/kWh', 'round': 2" + more + " }";
    }

    @Test
    void theJsonHasTheDocumentedShape() throws IOException {
        sandbox.contract(
                INDEX + "'values': { 'w': '1,7' }, 'terms': { 'F': { 'formula': 'G/G0', 'round': 4 } }, 'prices': {"
                        + price("AP", "AP0 F + w", ", 'base': 5.3") + "}");
        assertThat(sandbox.price("2021-06-01").json()).isEqualTo(new ObjectMapper().readTree("""
                { "contract": "c", "on": "2021-06-01", "vatPercent": "19", "terms": { "F": "1.1000" },
                  "prices": { "AP": { "net": "7.53", "gross": "8.96", "unit": "ct/kWh", "base": "5.3", "validFrom": "2021-01-01" } },
                  "indices": { "G": { "value": "110", "base": "100", "series": "A", "baseYear": 2015, "from": "2020-01", "to": "2020-12" } } }"""));
        assertThat(sandbox.price("2020-07-01").at("/prices/AP/gross"))
                .as("7.00 at 16 %")
                .isEqualTo("8.12");
        assertThat(sandbox.price("2031-01-01").at("/prices/AP/net"))
                .as("needs no years between")
                .isEqualTo("12.30");
        assertThat(sandbox.price("2027-01-01", "--set", "G₁=50", "--set", "AP_0=2")
                        .at("/prices/AP/net"))
                .isEqualTo("2.70");
        assertThat(sandbox.price("2022-01-01").at("/prices/AP/provisional")).isEqualTo("true");
        assertThat(sandbox.price("2019-12-31").refusal()).contains("supply starts on 2020-01-01");
        assertThat(sandbox.price("2021-01-01", "--set", "AP00=1").refusal()).contains("Did you mean \"AP0\"?");
    }

    @Test
    void aDatedValueStartsAPeriodOnlyForThePricesThatUseIt() {
        sandbox.contract(INDEX + "'values': { 'w': { '2020-01-01': 1, '2021-05-01': 2 } }, 'prices': {"
                + price("AP", "G/G0 + w", "") + "," + price("GP", "G/G0", "") + "," + price("Sum", "AP + GP", "")
                + "}");
        Sandbox.Run run = sandbox.price("2021-08-01");
        assertThat(Stream.of("AP", "GP", "Sum")
                        .map(name ->
                                run.at("/prices/" + name + "/net") + " " + run.at("/prices/" + name + "/validFrom")))
                .containsExactly("3.10 2021-05-01", "1.10 2021-01-01", "4.20 2021-05-01");
        assertThat(sandbox.run("history", "c", "--from", "2020-03-01", "--to", "2021-12-31", "--json")
                        .json())
                .extracting(period ->
                        period.get("from").asText() + " " + period.get("to").asText())
                .containsExactly(
                        "2020-03-01 2020-06-30",
                        "2020-07-01 2020-12-31",
                        "2021-01-01 2021-04-30",
                        "2021-05-01 2021-12-31");
    }

    @Test
    void aPriceFollowsThoseItNamesUnlessItHasItsOwnDays() {
        sandbox.contract("'prices': {" + price("Q", "month", ", 'adjusts': ['01-01', '07-01']") + ","
                + price("Follows", "Q", "") + "," + price("Holds", "Q", ", 'adjusts': ['01-01']") + "}");
        assertThat(sandbox.price("2021-08-01").at("/prices/Follows/net")).isEqualTo("7.00");
        assertThat(sandbox.price("2021-08-01").at("/prices/Holds/net")).isEqualTo("1.00");
    }

    @Test
    void anOverriddenReadingAppliesToTheAdjustmentAskedForAlone() {
        sandbox.contract(INDEX + "'prices': {" + price("AP", "prev(AP) G/prev(G)", ", 'base': 10") + "}");
        assertThat(sandbox.price("2022-01-01", "--set", "G=220").at("/prices/AP/net"))
                .isEqualTo("22.00");
        assertThat(sandbox.price("2022-01-01", "--set", "start=2021-03-01").at("/prices/AP/net"))
                .isEqualTo("11.00");
    }

    @Test
    void aChainOfTwoThousandAdjustmentsFitsTheStack() {
        String monthly = IntStream.rangeClosed(1, 12)
                .mapToObj(month -> "'01." + month + ".'")
                .collect(Collectors.joining(","));
        sandbox.contract(
                "'adjusts': [" + monthly + "], 'prices': {" + price("AP", "prev(AP) + 1", ", 'base': 0") + "}");
        assertThat(sandbox.run("explain", "c", "--on", "2190-01-01").succeeded())
                .contains("AP 2040.00 ct/kWh");
    }

    @Test
    void aBranchThatIsNotTakenNeedsNoData() {
        sandbox.contract(INDEX + "'prices': {" + price("AP", "if(year > 2030; G; 1)", "") + "}");
        assertThat(sandbox.price("2025-01-01").at("/prices/AP/net")).isEqualTo("1.00");
    }

    @Test
    void everyMissingMonthOfEveryIndexIsListed() {
        assertThat(Sandbox.CHECKOUT.run("price", "niesky", "--on", "2021-01-01").refusal())
                .contains(
                        "NIESKY-WAGE has no value for 2021-01-01",
                        "GP-X002 (base 2015) has no value for 2020-03, 2020-04, 2020-05, 2020-06, 2020-07, 2020-08",
                        "EGIX-DE has no",
                        "TIMBER-RAW (base 2010) has no",
                        "Download table 61111-0006 from GENESIS-Online with the key CC13-77");
    }

    @Test
    void anUnknownSeriesGetsItsNearMatchesAndTwoBasesNeedAChoice() {
        sandbox.contract("'indices': { 'G': { 'series': 'CC13-04555', 'window': 'year-1' } }, 'prices': {"
                + price("AP", "G", "") + "}");
        assertThat(sandbox.price("2021-01-01").refusal()).contains("Did you mean \"CC13-0455\"?");
        sandbox.replace("contracts/c.json", "CC13-04555", "A").series("A", "2021", "2020=90");
        assertThat(sandbox.price("2021-01-01").refusal()).contains("more than one base: 2015 and 2021");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "G/H0|true",
                "2 G/(3 H)|true",
                "T/H|true",
                "round(G; 1)/H|true",
                "(G - H)/100|true",
                "G H/(G0 H0)|false",
                "G/G0 H/H0|false",
                "(G + H)/(G0 + H0)|false"
            })
    void aRatioAcrossTwoBasesIsRefused(String formula, boolean mixed) {
        sandbox.series("A", "2021", "2020=90")
                .contract(INDEX.replace(
                                "} },",
                                "}, 'H': { 'series': 'A', 'baseYear': 2021, 'window': 'year-1', 'base': 80 } },")
                        + "'terms': { 'T': { 'formula': 'G + 1' } }, 'prices': {" + price("AP", formula, "") + "}");
        Sandbox.Run run = sandbox.price("2021-01-01");
        assertThat(run.exit()).isEqualTo(mixed ? 2 : 0);
        assertThat(run.err().contains("mixed bases")).isEqualTo(mixed);
    }
}

package gleitwerk.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import gleitwerk.Sandbox;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Wages rise by a tenth each year, so 40.05, 35.05 and 28.05 become 44.06, 38.56 and 30.86 in 2021. */
class TiersTest {
    private static final String BANDS =
            "'by': 'kW', 'bands': [{ 'upTo': 15, 'base': 40.05 }, { 'upTo': 50, 'base': 35.05 }, { 'base': 28.05 }]";
    private Sandbox sandbox;

    @BeforeEach
    void wages(@TempDir Path folder) {
        sandbox = new Sandbox(folder).series("L", "", "2019=100 2020=110 2021=121");
        tiers("", "GP0 L/L0", "EUR/kW/a", BANDS);
    }

    private Sandbox tiers(String keys, String formula, String unit, String tiers) {
        return sandbox.contract("""
                'vat': 0.19, 'indices': { 'L': { 'series': 'L', 'window': 'year-1', 'base': 100 } }, %s
                'prices': { 'GP': { 'formula': '%s', 'unit': '%s', 'round': 2, %s } }""".formatted(keys, formula, unit, tiers));
    }

    private List<String> nets(String day, String... more) {
        return sandbox.price(day, more).json().at("/prices/GP/tiers").findValuesAsText("net");
    }

    private Sandbox.Run bill(String options) {
        return sandbox.run(("bill c --json --from 2021-01-01 --to 2021-12-31 " + options).split(" "));
    }

    @ParameterizedTest
    @CsvSource({"0, 44.06, 0.00", "15, 44.06, 660.90", "15.5, 38.56, 680.18", "60, 30.86, 2319.10"})
    void theQuantityPicksItsTierAndABillChargesEachBand(String kW, String net, String cost) {
        assertThat(sandbox.price("2021-01-01", "--set", "kW=" + kW).at("/prices/GP/net"))
                .isEqualTo(net);
        assertThat(bill("--kwh 0 --set kW=" + kW).at("/net")).isEqualTo(cost);
    }

    @Test
    void aPriceListNeedsNoQuantityButABillDoes() {
        assertThat(nets("2021-01-01")).containsExactly("44.06", "38.56", "30.86");
        assertThat(bill("--kwh 0").refusal()).contains("--set kW=");
        assertThat(sandbox.run("check").err()).doesNotContain("unused");
    }

    @Test
    void aRowAppliesToTheWholeQuantity() {
        tiers("", "GP0 L/L0", "EUR/kW/a", BANDS.replace("bands", "rows"));
        assertThat(bill("--kwh 0 --set kW=60").at("/net")).isEqualTo("1851.60");
    }

    @ParameterizedTest
    @ValueSource(strings = {"prev(GP) L/prev(L)", "Step"})
    void eachTierIsAChainOfItsOwn(String formula) {
        tiers("'terms': { 'Step': { 'formula': 'prev(GP) L/prev(L)' } },", formula, "EUR/kW/a", BANDS);
        // Unchained, the first would be 48.46.
        assertThat(nets("2022-01-01")).containsExactly("48.47", "42.42", "33.95");
    }

    @Test
    void zonesOfConsumptionWithAFlatFirstOne() {
        tiers(
                "",
                "GP0 L/L0",
                "ct/kWh",
                "'by': 'kWh', 'bands': [{ 'upTo': 1000, 'base': 200, 'unit': 'EUR/a' }, { 'upTo': 5000, 'base': 10 }, { 'base': 8 }]");
        JsonNode bill = bill("--kwh 6000").json();
        assertThat(bill.get("lines").findValuesAsText("net")).containsExactly("220.00", "440.00", "88.00");
    }

    @Test
    void aTierCanBeOverriddenAndCharged() {
        tiers("'charged': { '2021-01-01': { 'GP[1]': 41 } },", "GP0 L/L0", "EUR/kW/a", BANDS);
        assertThat(bill("--kwh 0 --set kW=20 --set GP[2]0=30").at("/net"))
                .as("15 × 41 + 5 × 33")
                .isEqualTo("780.00");
        assertThat(bill("--kwh 0 --set kW=20 --set GP0=30").refusal()).contains("GP[1]0");
        assertThat(tiers("'charged': { '2021-01-01': { 'GP': 41 } },", "GP0", "EUR/a", BANDS)
                        .price("2021-01-01")
                        .refusal())
                .contains("GP[1]");
    }

    @Test
    void anotherPriceLooksItsTierUpAsInATable() {
        tiers("", "GP0 L/L0", "EUR/kW/a", BANDS + " }, 'Half': { 'formula': 'GP/2', 'unit': 'EUR/a', 'round': 2");
        assertThat(sandbox.run("explain", "c", "--on", "2021-01-01", "--set", "kW=20")
                        .succeeded())
                .contains("Half 19.28")
                .doesNotContain("if(");
    }

    @Test
    void aListGetsEachCustomersTier() {
        sandbox.write("list.csv", "customer;contract;kW;GP[3]0\na;c;10;\nb;c;60;20\n");
        sandbox.run("batch", sandbox.path("list.csv"), "--on", "2021-01-01", "--out", sandbox.path("out.csv"))
                .succeeded();
        assertThat(sandbox.read("out.csv").replace(',', '.')).contains("a;c;GP;44.06", "b;c;GP;22.00");
    }

    @Test
    void aSheetPrintsThePriceTable() {
        sandbox.run("sheet", "c", "--on", "2021-01-01", "--out", sandbox.path("s.html"))
                .succeeded();
        assertThat(sandbox.read("s.html"))
                .contains("bis 15 kW", "über 15 bis 50 kW", "über 50 kW", "38,56", "Jede Stufe");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            EUR/kW/a | 'by': 'kW', 'rows': [{ 'upTo': 15, 'base': 1 }]                       | no tier for kW = 20
            EUR/kW/a | 'by': 'kW', 'rows': [{ 'base': 1 }, { 'upTo': 15, 'base': 1 }]        | must rise
            EUR/kW/a | 'by': 'kW', 'base': 3, 'rows': [{ 'base': 1 }]                        | no other GP0
            EUR/kW/a | 'rows': [{ 'base': 1 }]                                               | needs "by"
            ct/kWh   | 'by': 'kW', 'bands': [{ 'base': 1 }]                                  | cannot divide the kWh
            EUR/kW/a | 'by': 'kWh', 'bands': [{ 'base': 1 }]                                 | cannot divide the kW
            """)
    void refusesWhatItWouldHaveToGuess(String unit, String tiers, String message) {
        tiers("", "GP0", unit, tiers);
        assertThat(bill("--kwh 1 --set kW=20").refusal()).contains(message);
    }
}

package gleitwerk.engine;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.Gleitwerk;
import gleitwerk.Samples;
import gleitwerk.Sandbox;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.Query;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Features that meet. G is 100 in 2019 and rises by 10 a year; from 2022 it can move to a series at half that level. */
class CombinationsTest {
    private Sandbox sandbox;

    @BeforeEach
    void twoSeries(@TempDir Path folder) {
        sandbox = new Sandbox(folder)
                .series("Old", "2015", "2019=100 2020=110 2021=120 2022=130")
                .series("New", "2021", "2019=50 2020=55 2021=60 2022=66")
                .rule(
                        "Move",
                        "the contract follows index changes|the series is 'Old'|the adjustment is on or after 2022-01-01",
                        "use the series 'New' on base 2021");
    }

    private void contract(String keys) {
        sandbox.write("contracts/c.json", """
                { "format": 1, "start": "2020-01-01", "vat": 0.19,
                  "indices": { "G": { "series": "Old", "baseYear": 2015, "window": "year-1", "base": 100, "role": "fuel" } },
                """ + keys + "}");
    }

    private void energyPrice(String formula, String keys) {
        contract(keys + """
                "prices": { "AP": { "formula": "%s", "base": 10, "unit": "ct/kWh", "round": 2 } }""".formatted(formula));
    }

    private Sandbox.Run price(String day, String... overrides) {
        return sandbox.price(day, sets(overrides).toArray(String[]::new));
    }

    private static Stream<String> sets(String... overrides) {
        return Stream.of(overrides).flatMap(override -> Stream.of("--set", override));
    }

    /** For 10,000 kWh, so the net amount is a hundred times the price in cents. */
    private Sandbox.Run bill(int year, String... overrides) {
        return sandbox.run(Stream.concat(
                        Stream.of(
                                "bill",
                                "c",
                                "--json",
                                "--kwh",
                                "10000",
                                "--from",
                                year + "-01-01",
                                "--to",
                                year + "-12-31"),
                        sets(overrides))
                .toArray(String[]::new));
    }

    private String document(String kind, String day) {
        sandbox.run(kind, "c", "--on", day, "--lang", "en", "--out", sandbox.path("page.html"))
                .succeeded();
        return Jsoup.parse(sandbox.read("page.html")).text().replace('\u00a0', ' ');
    }

    private static void gives(Sandbox.Run run, String pointer, String figure, String... warnings) {
        assertThat(run.at(pointer)).isEqualTo(figure);
        assertThat(run.json().path("warnings").findValuesAsText("name")).containsExactly(warnings);
        assertThat(run.err().lines().filter(line -> line.startsWith("warning: ")))
                .hasSize(warnings.length);
    }

    @Test
    void aChargedPriceAtANeutralChangeIsKeptOnlyForThoseWhomTheClauseTreatsAlike() {
        contract("""
                "rebasing": "neutral", "values": { "kW": 10 }, "charged": { "2022-01-01": { "GP": 330 } },
                "prices": { "GP": { "formula": "GP0 kW G/G0", "base": 30, "unit": "EUR/a", "round": 2 } }""");
        gives(price("2022-01-01"), "/prices/GP/net", "330.00");
        gives(price("2022-01-01", "kW=10", "GP0=30.00", "start=2021-06-01"), "/prices/GP/net", "330.00");
        // 30 × 100 × 120/100
        gives(price("2022-01-01", "kW=100"), "/prices/GP/net", "3600.00", "charged-not-applied");
        // 40 × 10 × 66/100
        gives(price("2023-01-01", "GP0=40"), "/prices/GP/net", "264.00", "own-base-taken-as-new");
    }

    @Test
    void aGivenReadingDoesNotUndoAChargedPriceThatTheOldClauseCannotConfirm() {
        Sandbox.Run run =
                Sandbox.CHECKOUT.run("price", "genesis-changeover", "--on", "2023-01-01", "--set", "I=115", "--json");
        gives(run, "/prices/LP/net", "37.12", "charged-unconfirmed");
    }

    @Test
    void aChargedPriceNeedsNoIndexValuesUnlessTheCustomerDiffers() {
        energyPrice("AP0 G/G0", """
                "charged": { "2030-01-01": { "AP": 9 } },""");
        gives(bill(2030), "/net", "900.00");
        gives(bill(2030, "kW=15", "start=2024-05-01", "AP0=10.0"), "/net", "900.00");
        assertThat(bill(2030, "AP0=11").refusal()).contains("no value for 2029");
    }

    @Test
    void aWaiverHoldsInTheZoneThatItWasGivenFor() {
        energyPrice("AP0 G/G0 - if(kWh > 50000; 1; 0)", """
                "values": { "kWh": 27000 }, "charged": { "2021-01-01": { "AP": 10 } },""");
        gives(bill(2021), "/net", "1000.00");
        gives(price("2021-01-01", "kWh=60000"), "/prices/AP/charged", "", "charged-not-applied");
    }

    @Test
    void anOwnBaseBelongsToTheClauseOfTheStart() {
        energyPrice("AP0 G/G0", """
                "amendments": {
                  "2021-01-01": { "prices": { "AP": { "formula": "AP0 G/G0", "base": 90, "unit": "EUR/MWh", "round": 2 } } },
                  "2023-01-01": { "indices": { "G": { "series": "New", "baseYear": 2021, "window": "year-1", "base": 60 } } } },""");
        gives(price("2021-01-01", "AP0=5"), "/prices/AP/net", "90.00", "own-base-lapsed");
        gives(price("2022-01-01", "AP0=50", "start=2021-02-01"), "/prices/AP/net", "60.00");
        gives(price("2022-01-01", "G0=120"), "/prices/AP/net", "90.00");
        assertThat(price("2023-01-01", "G0=90").refusal()).contains("G0 is given", "amendment of 2023-01-01");
        gives(price("2023-01-01", "G0=50", "G=75"), "/prices/AP/net", "135.00");
    }

    @Test
    void anOwnBaseValueCrossesALinkThatLiesBeforeAnAmendmentOfThePrice() {
        energyPrice("AP0 G/G0", """
                "rebasing": "link",
                "amendments": { "2022-06-01": { "prices": { "AP": { "formula": "AP0 G/G0", "base": 20, "unit": "ct/kWh", "round": 2 } } } },""");
        // 20 × 66 / (110 × 60/120)
        gives(price("2023-01-01", "G0=110"), "/prices/AP/net", "24.00");
    }

    @Test
    void aGivenReadingReachesNoOtherAdjustment() {
        energyPrice("AP0 G/G0", "");
        Sandbox.Run history =
                sandbox.run("history", "c", "--from", "2021-01-01", "--to", "2022-12-31", "--set", "G=200", "--json");
        assertThat(history.json().findValuesAsText("net")).containsExactly("20.00", "12.00");
        assertThat(history.err()).startsWith("warning: ").contains("[given-once]");

        energyPrice("AP0 G/G0", "\"rebasing\": \"neutral\",");
        // The contract's new base price is 12 / (60/100) = 20, whatever is given for later.
        gives(price("2023-01-01", "start=2022-09-01", "G=80"), "/prices/AP/net", "16.00");
        gives(price("2023-01-01", "G=66", "G0=100"), "/prices/AP/net", "13.20");
    }

    @Test
    void aLateStartNeedsABasePriceToTakeOver() {
        contract("""
                "rebasing": "neutral", "prices": { "AP": { "formula": "10 G/G0", "unit": "ct/kWh", "round": 2 } }""");
        assertThat(price("2022-10-01", "start=2022-09-01").refusal()).contains("no base price to solve for");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "values": { "AP0": 50 }                                                                     | AP0 G/G0
            "terms": { "AP0": { "formula": "2 * 25" } }                                                 | prev(AP) G/prev(G)
            "values": { "kW": 15 }, "tables": { "AP0": { "by": "kW", "rows": [{ "value": 50 }] } }      | AP0 G/G0
            """)
    void aDeclaredBasePriceIsOneInEveryWay(String declaration, String formula) {
        contract(declaration + """
                , "prices": { "AP": { "formula": "%s", "unit": "ct/kWh", "round": 2 } }""".formatted(formula));
        gives(price("2021-06-01", "start=2021-01-01"), "/prices/AP/net", "50.00");
        gives(price("2022-01-01"), "/prices/AP/net", "60.00");
        gives(price("2022-01-01", "AP0=5"), "/prices/AP/net", "6.00");
    }

    @Test
    void aDeclaredBasePriceCrossesANeutralChangeUnlessItMovesAfterIt() {
        String price = """
                , "rebasing": "neutral", "prices": { "AP": { "formula": "AP0 G/G0", "unit": "ct/kWh", "round": 2 } }""";
        contract("\"values\": { \"AP0\": 10 }" + price);
        gives(price("2023-01-01"), "/prices/AP/net", "13.20");
        contract("\"values\": { \"AP0\": { \"2020-01-01\": 10, \"2022-06-01\": 11 } }" + price);
        assertThat(price("2023-01-01").refusal()).contains("AP0 changes after the price-neutral change of 2022-01-01");
    }

    @Test
    void firstPeriodSaysWhereTheIndicesStand() {
        contract("""
                "prices": { "Typed": { "formula": "50 G/G0", "firstPeriod": "base", "unit": "EUR/a", "round": 2 },
                            "AP": { "formula": "AP0 G/G0", "base": 10, "firstPeriod": "indexed", "unit": "ct/kWh", "round": 2 } }""");
        gives(price("2021-06-01", "start=2021-01-01"), "/prices/Typed/net", "50.00");
        gives(price("2021-06-01", "start=2021-01-01"), "/prices/AP/net", "11.00");
    }

    @Test
    void aPreviousTermTakesAnAmendedValueAsItWas() {
        energyPrice("prev(AP) F/prev(F)", """
                "values": { "w": 100 }, "terms": { "F": { "formula": "w" } }, "amendments": { "2021-01-01": { "values": { "w": 120 } } },""");
        gives(price("2021-01-01"), "/prices/AP/net", "12.00");
    }

    @Test
    void ownAdjustmentDaysHoldANamedPriceAgainstADatedValue() {
        contract("""
                "values": { "M": { "2020-01-01": 100, "2021-04-01": 200 } },
                "prices": { "MP": { "formula": "M", "unit": "EUR/a", "round": 2 },
                            "X": { "formula": "MP/2", "adjusts": ["01-01"], "unit": "EUR/a", "round": 2 } }""");
        gives(price("2021-06-01"), "/prices/X/net", "50.00");
        gives(price("2022-01-01"), "/prices/X/net", "100.00");
    }

    @Test
    void aBackdatedWageMovesNoPriceButIsPointedOut() {
        sandbox.write("indices/wage.csv", """
                        series;base;period;value;status;published
                        W;;2019-03-01;20;;2019-03-01
                        W;;2021-01-01;22;;2021-05-15
                        """).write("contracts/c.json", """
                        { "format": 1, "start": "2020-01-01",
                          "indices": { "L": { "series": "W", "window": "value-in-force", "base": 20 } },
                          "prices": { "GP": { "formula": "GP0 L/L0", "base": 100, "unit": "EUR/a", "round": 2 } } }""");
        gives(price("2021-01-01"), "/prices/GP/net", "100.00", "late-value");
        gives(sandbox.price("2021-01-01", "--as-of", "2021-05-15"), "/prices/GP/net", "110.00");
    }

    @Test
    void theFuelShareFollowsOtherPricesAndChainedFactors() {
        contract("""
                "terms": { "F": { "formula": "G/G0" } },
                "prices": { "AP": { "formula": "AP0 G/G0", "base": 10, "unit": "ct/kWh", "round": 2 },
                            "Half": { "formula": "0.5 AP + 1", "unit": "ct/kWh", "round": 2 },
                            "B": { "formula": "prev(B) F/prev(F)", "base": 8.25, "unit": "ct/kWh", "round": 2 } }""");
        assertThat(document("sheet", "2022-01-01").split("price change: 100.0 %", -1))
                .hasSize(4);
    }

    @Test
    void theLetterTakesOldFiguresFromTheChangingPriceAndNamesThoseThatFollow() {
        contract("""
                "rebasing": "link",
                "prices": { "AP": { "formula": "AP0 G/G0", "base": 10, "adjusts": ["01-01", "10-01"], "unit": "ct/kWh", "round": 2 },
                            "GP": { "formula": "GP0 G/G0", "base": 30, "adjusts": ["10-01"], "unit": "EUR/a", "round": 2 },
                            "Half": { "formula": "GP/2", "unit": "EUR/a", "round": 2 } }""");
        assertThat(document("changeover", "2022-10-01"))
                .contains("Base value 100 50", "also affects Half, as that price is calculated from GP", "18.00 18.00");
    }

    @Test
    void aWarningTravelsEverywhereUntilItIsAccepted() {
        energyPrice("AP0 G/G0", "");
        sandbox.replace("contracts/c.json", "\"base\": 100", "\"base\": \"1.000\"")
                .write("in.csv", "customer;contract;kWh\nA;c;1\nB;c;2\n");
        List<String> commands = List.of(
                "price c --on 2021-01-01",
                "explain c --on 2021-01-01",
                "history c --from 2021-01-01 --to 2022-12-31",
                "bill c --from 2021-01-01 --to 2021-12-31 --kwh 1",
                "batch @in.csv --on 2021-01-01 --out @out.csv",
                "batch @in.csv --from 2021-01-01 --to 2021-12-31 --out @out.csv",
                "sheet c --on 2021-01-01 --out @sheet.xlsx",
                "check");
        Function<String, Stream<String>> warnings = command -> sandbox.run(Stream.of(command.split(" "))
                        .map(word -> word.startsWith("@") ? sandbox.path(word.substring(1)) : word)
                        .toArray(String[]::new))
                .err()
                .lines()
                .filter(line -> line.startsWith("warning: contracts/c.json:2")
                        && line.endsWith("far from G0 = 1.000 [far-from-base]"));
        commands.forEach(
                command -> assertThat(warnings.apply(command)).as(command).hasSize(1));
        assertThat(Gleitwerk.open(sandbox.root())
                        .price("c", LocalDate.of(2021, 1, 1))
                        .warnings())
                .extracting(Diagnostic::name)
                .containsExactly("far-from-base");

        sandbox.replace("contracts/c.json", "\"vat\"", "\"accepted\": { \"far-from-base\": \"as agreed\" }, \"vat\"");
        commands.forEach(
                command -> assertThat(warnings.apply(command)).as(command).isEmpty());
    }

    @Test
    void aMeanOfRatiosHasSoundWeights() {
        energyPrice("AP0 (G/G0 + G/G0)/2", "");
        assertThat(sandbox.run("check").err()).doesNotContain("weights");
        energyPrice("AP0 (G/G0 + G/G0)/3", "");
        assertThat(sandbox.run("check").err()).contains("weights");
    }

    @Test
    void noSampleGetsAWarningWithItsPrices() {
        int priced = 0;
        for (String id : Samples.GLEITWERK.contracts()) {
            Tariff tariff = Samples.GLEITWERK.workspace().tariff(id);
            for (LocalDate day : tariff.daysOfChange(tariff.contract().start(), LocalDate.of(2027, 1, 1))) {
                Optional<Calculation> prices = new Faults().get(() -> tariff.calculate(Query.on(day)));
                prices.ifPresent(found ->
                        assertThat(found.warnings()).as(found.toString()).isEmpty());
                priced += prices.isPresent() ? 1 : 0;
            }
        }
        assertThat(priced).isGreaterThan(150);
    }
}

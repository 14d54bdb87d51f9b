package gleitwerk.compare;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.Gleitwerk;
import gleitwerk.Sandbox;
import gleitwerk.batch.BillPair;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In 2025 the old energy price is 10 × 110/100 = 11 ct. The new one is 8 ct, with 400 EUR a year beside it. */
class CompareTest {
    private static final String OLD = """
            "AP": { "formula": "AP0 G/G0", "base": 10, "unit": "ct/kWh", "round": 2 }""";
    private static final String NEW = """
            "AP": { "formula": "AP0", "base": 80, "unit": "EUR/MWh", "round": 2 },
            "GP": { "formula": "GP0", "base": 400, "unit": "EUR/a", "round": 2 }""";
    private static final String HALF_FIXED = """
            "AP": { "formula": "AP0 (0,5 + 0,5 G/G0)", "base": 10, "unit": "ct/kWh", "round": 2 }""";

    private Sandbox sandbox;

    @BeforeEach
    void twoContracts(@TempDir Path folder) {
        sandbox = new Sandbox(folder).series("X", "2021", "2020=80 2021=80 2022=90 2023=100 2024=110");
        contract("c", "\"start\": \"2024-01-01\"", OLD);
        contract("new", "\"start\": \"2024-01-01\"", NEW);
    }

    private void contract(String id, String keys, String prices) {
        sandbox.write("contracts/" + id + ".json", """
                { "format": 1, "vat": 0.19, %s,
                  "indices": { "G": { "series": "X", "baseYear": 2021, "window": "year-1", "base": 100, "role": "fuel" } },
                  "prices": { %s } }
                """.formatted(keys, prices));
    }

    private Sandbox.Run over(int first, int last, String... more) {
        Stream<String> usual = Stream.of("compare", "c", "new", "--from", first + "-01-01", "--to", last + "-12-31");
        return sandbox.run(Stream.concat(usual, Stream.of(more)).toArray(String[]::new));
    }

    private Sandbox.Run list(int year, String rows, String... more) {
        sandbox.write("in.csv", rows);
        Stream<String> files =
                Stream.of("--json", "--customers", sandbox.path("in.csv"), "--out", sandbox.path("out.csv"));
        return over(year, year, Stream.concat(files, Stream.of(more)).toArray(String[]::new));
    }

    private static String nets(Sandbox.Run run) {
        return run.at("/old/net") + " " + run.at("/new/net");
    }

    @Test
    void eachCustomerIsBilledUnderBoth() {
        Sandbox.Run run = list(2025, "Kunde;kWh;Ort\nsmall;10000;Au\nlarge;30000;Ried\nempty;0;Au\n", "--keep", "Ort");

        assertThat(sandbox.read("out.csv")).isEqualTo("""
                customer;from;to;kWh;old net;old gross;new net;new gross;change net;change gross;change %;status;Ort
                small;2025-01-01;2025-12-31;10000;1100,00;1309,00;1200,00;1428,00;100,00;119,00;9,09;;Au
                large;2025-01-01;2025-12-31;30000;3300,00;3927,00;2800,00;3332,00;-500,00;-595,00;-15,15;;Ried
                empty;2025-01-01;2025-12-31;0;0,00;0,00;400,00;476,00;400,00;476,00;;;Au
                """);
        assertThat(nets(run)).isEqualTo("4400.00 4400.00");
        assertThat(run.json().get("distribution").findValuesAsText("customers"))
                .containsExactly("0", "1", "0", "0", "0", "0", "0", "0", "1", "0", "1");
        assertThat(run.json().at("/rises/byAmount").findValuesAsText("customer"))
                .containsExactly("empty", "small");
        assertThat(run.at("/falls/byPercent/0/change/percent")).isEqualTo("-15.15");
        assertThat(run.json().has("forecast") || run.json().has("warnings")).isFalse();
        assertThat(run.exit()).isZero();
    }

    @Test
    void withoutAListTheStandardCasesAreBilledAndWeighed() {
        Sandbox.Run run = over(2025, 2025, "--json");

        // 1,395,000 kWh in all.
        assertThat(nets(run)).isEqualTo("153450.00 112800.00");
        assertThat(run.at("/payLess")).isEqualTo("3");
        assertThat(run.at("/periods/0/prices/0/percent")).isEqualTo("-27.27");
        assertThat(run.json().at("/periods/0/prices/1").has("old")).isFalse();
        assertThat(run.at("/old/weights/AP/inForce/fuel/least")).isEqualTo("100.00");
    }

    @Test
    void aBillsWeightsAreThoseOfItsPricesByAmount() {
        contract("new", "\"start\": \"2024-01-01\"", OLD + """
                , "GP": { "formula": "30", "unit": "EUR/a", "round": 2 }""");

        // The house pays 2,970 EUR for its heat.
        assertThat(over(2025, 2025, "--json").at("/standardCases/0/new/weights/fixed/least"))
                .isEqualTo("1.00");
    }

    @Test
    void tiersAndChargedPricesAreShown() {
        contract("c", "\"start\": \"2024-01-01\", \"charged\": { \"2025-01-01\": { \"AP\": 10 } }", OLD);
        contract("new", "\"start\": \"2024-01-01\"", HALF_FIXED + """
                , "GP": { "formula": "GP0", "unit": "EUR/kW/a", "round": 2, "by": "kW",
                          "rows": [{ "upTo": 15, "base": 40 }, { "upTo": 200, "base": 30 }] }""");

        Sandbox.Run run = over(2025, 2025);

        assertThat(run.out())
                .containsPattern("AP +10 +ct/kWh +10.50 +ct/kWh +\\+5.00 % +old as charged \\(by the clause 11.00\\)")
                .containsPattern("GP\\[2] +- +30.00 +EUR/kW/a +kW above 15 up to 200")
                .containsPattern("old +31500.00");
        assertThat(run.err()).contains("\"commerce\" counts in neither total: under the new contract new");
        assertThat(run.exit()).isEqualTo(2);
    }

    @Test
    void aChargedPriceNeedsNoIndexValues() {
        contract("c", "\"start\": \"2024-01-01\", \"charged\": { \"2025-01-01\": { \"AP\": 10 } }", OLD);
        sandbox.replace("contracts/c.json", "\"X\"", "\"NOT-STORED\"");

        assertThat(nets(list(2025, "customer;kWh\na;10000\n"))).isEqualTo("1000.00 1200.00");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # 10,000 kWh at AP0 × 1.1, and at AP0 × 1.05
            AP0         | 20    |                     | 2200.00 1050.00 | true
            AP0         | 20    | --carry=AP0         | 2200.00 2100.00 | false
            old.AP0     | 20    |                     | 2200.00 1050.00 | false
            AP0;AP0 neu | 20;30 |                     | 2200.00 3150.00 | false
            Preis       | 30    | --column=new.AP0=Preis | 1100.00 3150.00 | false
            kW          | 15    | --set=AP0=20        | 2200.00 1050.00 | true
            kW          | 15    | --set=new.AP0=20    | 1100.00 2100.00 | false
            # Both have the same index with the same base.
            G0          | 55    |                     | 2000.00 1500.00 | false
            """)
    void anOwnBasePriceBelongsToTheOldClause(String headings, String cells, String option, String nets, boolean warns) {
        contract("new", "\"start\": \"2024-01-01\"", HALF_FIXED);

        Sandbox.Run run = list(
                2025,
                "customer;kWh;" + headings + "\na;10000;" + cells + "\n",
                Stream.ofNullable(option).toArray(String[]::new));

        assertThat(nets(run)).isEqualTo(nets);
        assertThat(run.json().has("warnings")).isEqualTo(warns);
        assertThat(run.err().contains("belongs to the clause of c")).isEqualTo(warns);
    }

    @Test
    void anOwnBaseIsNotCarriedIntoAnotherUnit() {
        assertThat(list(2025, "customer;kWh;AP0\na;10000;9\n", "--carry", "AP0").refusal())
                .contains("it is in ct/kWh and in EUR/MWh", "new.AP0");
    }

    /** With the contract's own base price, both clauses give 11 ct in 2025. */
    @ParameterizedTest
    @ValueSource(strings = {"\"round\": 1", "\"round\": 2, \"adjusts\": [\"01-01\", \"07-01\"]"})
    void aPriceThatIsRoundedOrAdjustedOtherwiseIsNotRepeated(String keys) {
        contract("new", "\"start\": \"2024-01-01\"", OLD.replace("\"round\": 2", keys));
        assertThat(nets(list(2025, "customer;kWh;AP0\na;10000;20\n"))).isEqualTo("2200.00 1100.00");
    }

    @Test
    void anOwnBaseStaysWithAPriceThatTheNewContractRepeats() {
        contract("new", "\"start\": \"2024-01-01\"", OLD + """
                , "GP": { "formula": "GP0", "base": 400, "unit": "EUR/a", "round": 2 }""");

        Sandbox.Run run = list(2025, "customer;kWh;AP0;GP0\na;10000;20;50\n");

        assertThat(nets(run)).isEqualTo("2200.00 2250.00");
        assertThat(run.err())
                .contains("\"GP0\" does not count under the old contract")
                .doesNotContain("warning");
    }

    @Test
    void anEarlyOwnStartDoesNotDateTheNewChainBack() {
        contract("c", "\"start\": \"2020-01-01\"", OLD);
        contract("new", "\"start\": \"2024-01-01\"", OLD.replace("AP0 G/G0", "prev(AP) G/prev(G)"));

        assertThat(nets(list(2025, "customer;kWh;start\na;10000;2021-01-01\n"))).isEqualTo("1100.00 1100.00");
        assertThat(nets(list(2025, "customer;kWh;start\na;10000;2025-01-01\n"))).isEqualTo("1000.00 1000.00");
    }

    @Test
    void aRowThatOneSideCannotBillOrThatIsOnAnotherContractCountsForNeither() {
        sandbox.replace("contracts/new.json", "EUR/a", "EUR/kW/a");
        String rows = "customer;contract;kWh;kW\na;c;10000;1\nb;c;10000;\nd;other;10000;1\n";

        Sandbox.Run run = list(2025, rows);

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out())
                .contains("\"net\": \"1100.00\"", "\"compared\": 1", "\"rejected\": 2")
                .doesNotContain("2200.00");
        assertThat(sandbox.read("out.rejects.csv"))
                .contains("under the new contract new, GP is charged per kW", "not c");
        assertThat(list(2025, rows, "--column", "contract=").out()).contains("\"compared\": 2", "2200.00");
    }

    @Test
    void comingYearsAreAssumedAndMarked() {
        Sandbox.Run run = list(2026, "customer;kWh\na;10000\n", "--assume", "G=+10%");

        assertThat(nets(run)).isEqualTo("1210.00 1200.00");
        assertThat(run.at("/forecast")).isEqualTo("true");
        assertThat(run.at("/assumptions/0/from")).isEqualTo("2025");
        assertThat(sandbox.read("out.csv")).endsWith(";assumed\n");
        assertThat(over(2026, 2026).succeeded()).contains("This is a forecast", "Revenue in EUR (assumed)");
    }

    @Test
    void anAssumptionThatReachesOneSideOnlyIsPointedOut() {
        contract("new", "\"start\": \"2024-01-01\"", OLD.replace("G/G0", "Gas/Gas0"));
        sandbox.replace("contracts/new.json", "\"G\"", "\"Gas\"");

        assertThat(over(2026, 2026, "--assume", "G=+10%").err()).contains("G and Gas both read X", "--assume X=HOW");
        assertThat(over(2026, 2026, "--assume", "X=+10%", "--json").at("/paySame"))
                .isEqualTo("3");
    }

    @Test
    void aContractAgainstItselfGivesTheBillsOfABatchTwice() {
        contract("c", "\"start\": \"2022-01-01\"", OLD.replace("AP0 G/G0", "prev(AP) G/prev(G)"));
        sandbox.write("contracts/new.json", sandbox.read("contracts/c.json"));

        Sandbox.Run run = list(2025, """
                customer;kWh;AP0;start;from;to
                early;10000;9;2021-06-01;;
                late;20000;;2024-03-01;;2025-06-30
                moved in;5000;12;2025-04-01;2025-04-01;
                """);
        sandbox.run(
                        "batch",
                        sandbox.path("in.csv"),
                        "--contract=c",
                        "--from=2025-01-01",
                        "--to=2025-12-31",
                        "--out",
                        sandbox.path("batch.csv"))
                .succeeded();

        assertThat(run.at("/paySame")).isEqualTo("3");
        assertThat(column("out.csv", 5)).isEqualTo(column("batch.csv", 7));
    }

    private List<String> column(String file, int position) {
        return sandbox.read(file)
                .lines()
                .skip(1)
                .map(line -> line.split(";", -1)[position])
                .toList();
    }

    @Test
    void asOfADayLaterValuesDoNotCount() {
        assertThat(nets(list(2025, "customer;kWh\na;10000\n", "--as-of", "2024-06-01")))
                .isEqualTo("1000.00 1200.00");
    }

    @Test
    void theKwhAreThoseOfTheWholeSpan() {
        sandbox.write("in.csv", "customer;Jahresverbrauch kWh\na;20000\n");

        Sandbox.Run run =
                over(2024, 2025, "--json", "--customers", sandbox.path("in.csv"), "--out", sandbox.path("out.xlsx"));

        assertThat(nets(run)).isEqualTo("2100.00 2400.00");
        assertThat(run.err()).contains("sounds like one year's consumption");
    }

    @Test
    void aClauseThatStartsLaterIsWorkedOutForPastYears() {
        contract("c", "\"start\": \"2020-01-01\"", OLD);
        contract("new", "\"start\": \"2026-01-01\"", HALF_FIXED);

        Sandbox.Run run = list(2023, "customer;kWh\na;10000\n");

        assertThat(nets(run)).isEqualTo("900.00 950.00");
        assertThat(run.at("/warnings/0/message")).contains("new starts only on 2026-01-01");
    }

    @Test
    void aChainThatStartsLaterNeedsAStart() {
        contract("c", "\"start\": \"2020-01-01\"", OLD);
        contract("new", "\"start\": \"2026-01-01\"", OLD.replace("AP0 G/G0", "prev(AP) G/prev(G)"));

        assertThat(over(2023, 2023).refusal()).contains("--set start=2023-01-01");
        assertThat(nets(list(2023, "customer;kWh\na;10000\n", "--set", "start=2023-01-01")))
                .isEqualTo("900.00 1000.00");
    }

    @Test
    void otherCurrenciesAndEndedContractsAreRefused() {
        contract("new", "\"start\": \"2024-01-01\"", NEW.replace("EUR", "CHF"));
        assertThat(over(2025, 2025).refusal()).contains("c is in EUR, and new in CHF");

        contract("new", "\"start\": \"2024-01-01\", \"end\": \"2025-06-30\"", NEW);
        assertThat(over(2025, 2025).refusal()).contains("the new contract new ends on 2025-06-30");
    }

    @Test
    void aProgramGetsTheResultAsARecordAndLearnsOfTheProgress() {
        sandbox.write(
                "in.csv",
                IntStream.rangeClosed(1, 3000)
                        .mapToObj(i -> "K" + i + ";" + 100 * i + "\n")
                        .collect(Collectors.joining("", "customer;kWh\n", "")));
        List<Long> done = new ArrayList<>();

        Comparison comparison = Gleitwerk.open(sandbox.root())
                .compare(
                        "c",
                        "new",
                        CompareQuery.over(LocalDate.of(2025, 1, 1), LocalDate.of(2025, 12, 31)),
                        Customers.of(
                                sandbox.root().resolve("in.csv"), sandbox.root().resolve("out.csv")),
                        done::add);

        // The new contract is cheaper from 400 / 0.03 = 13,333 kWh on. All use 450,150,000 kWh.
        assertThat(comparison.impact().payMore()).isEqualTo(133);
        assertThat(comparison.impact().old().net()).isEqualByComparingTo("49516500");
        assertThat(comparison.impact().falls().byAmount())
                .extracting(BillPair::customer)
                .containsExactly("K3000", "K2999", "K2998", "K2997", "K2996");
        assertThat(done).isSorted().endsWith(3000L).hasSizeGreaterThan(1);
    }
}

package gleitwerk.audit;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.Gleitwerk;
import gleitwerk.Sandbox;
import gleitwerk.pricing.Query;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** AP is 10 × (0.5 + 0.5 × 200/100) = 15 ct for 2023. A revision to 220 from before that day makes it 16. */
class SettledMovedTest {
    private static final String FILE = "contracts/c.json";
    private static final String WARNING = "[settled-moved]";

    private Sandbox sandbox;

    @BeforeEach
    void aContract(@TempDir Path folder) {
        sandbox = new Sandbox(folder)
                .series("A", "2015", "2020=100 2021=120 2022=200;;2022-12-01 2023=250")
                .contract("""
                'vat': 0.19, 'values': { 'kW': 60 },
                'indices': { 'G': { 'series': 'A', 'baseYear': 2015, 'window': 'year-1', 'base': 100 } },
                'prices': {
                  'AP': { 'formula': 'AP0 (0,5 + 0,5 G/G0) - if(kW <= 70; 0; 1)', 'base': 10, 'unit': 'ct/kWh', 'round': 2 },
                  'GP': { 'formula': 'GP0', 'unit': 'EUR/kW/a', 'round': 2, 'by': 'kW', 'rows': [{ 'upTo': 50, 'base': 35 }, { 'base': 28 }] } }""");
    }

    private Sandbox.Run run(String command) {
        return sandbox.run(command.replace("@", sandbox.root() + "/").split(" "));
    }

    private void revise() {
        sandbox.write(
                "indices/revised.csv", "series;base;period;value;status;published\nA;2015;2022;220;;2022-12-20\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "price c --on 2023-01-01",
                "price c --on 2023-09-30 --set AP0=8",
                "explain c --on 2023-01-01",
                "history c --from 2022-01-01 --to 2024-12-31",
                "bill c --from 2022-07-01 --to 2023-06-30 --kwh 1000",
                "forecast c --on 2023-01-01",
                "compare c c --from 2023-01-01 --to 2023-12-31",
                "sheet c --on 2023-01-01 --out @sheet.xlsx",
                "sheet c --on 2024-01-01 --out @sheet.html",
                "batch @list.csv --on 2023-05-01 --out @prices.csv",
                "batch @list.csv --from 2023-01-01 --to 2023-12-31 --out @bills.csv"
            })
    void whateverGivesTheMovedPriceWarns(String command) {
        sandbox.write("list.csv", "customer;contract;kWh\n1;c;1000\n");
        run("settle c --on 2023-01-01").succeeded();
        assertThat(run(command).err()).doesNotContain(WARNING);

        revise();
        assertThat(run(command).err()).containsOnlyOnce(WARNING).contains("2023-01-01 has moved: AP: 15.00 → 16.00");
    }

    @Test
    void otherPeriodsPricesAndCustomersAreNotConcerned() {
        run("settle c --on 2023-01-01 --set AP0=20").succeeded();
        revise();

        assertThat(run("price c --on 2023-01-01 --set AP0=20,0").err()).contains("AP: 30.00 → 32.00");
        assertThat(run("price c --on 2023-01-01").err()).isEmpty();
        assertThat(run("price c --on 2024-01-01 --set AP0=20").err()).isEmpty();
        assertThat(Gleitwerk.open(sandbox.root())
                        .price("c", Query.on(LocalDate.of(2023, 1, 1)).set("AP0", "20"))
                        .price("GP")
                        .warnings())
                .isEmpty();
    }

    @Test
    void anImportSaysSoBeforeItIsStoredAndSettlingAgainEndsTheWarning() {
        run("settle c --on 2023-01-01").succeeded();
        sandbox.write("fix.csv", "Jahr;Wert\n2022;220\n");

        assertThat(run("import @fix.csv --as A --base 2015 --correct --dry-run").err())
                .contains(WARNING);
        revise();
        assertThat(run("settle c --on 2023-01-01 --replace").err()).isEmpty();
    }

    @Test
    void aPriceThatWasSettledAsOfAnEarlierDayIsHeldToTheOneThatBillsUse() {
        revise();
        run("settle c --on 2023-01-01 --as-of 2022-12-05").succeeded();

        assertThat(run("price c --on 2023-01-01 --as-of 2022-12-05").err()).isEmpty();
        assertThat(run("price c --on 2023-01-01").err()).contains("AP: 15.00 → 16.00");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        "rows"          | "bands"                               | GP tiers: rows → bands
        "upTo": 50      | "upTo": 55                            | GP row 1 upTo: 50 → 55
        "kW": 60        | "kW": 61                              | kW: 60 → 61
        "formula": "GP0"| "formula": "GP0", "proRata": "months" | GP proRata: days → months
        "formula": "GP0"| "formula": "GP0", "billed": false     | GP billed: true → false
        "formula": "GP0"| "formula": "GP0", "months": [1, 2]    | months in which GP is billed: none → [1, 2]
        """)
    void whatOnlyABillFeelsFailsTheCheckToo(String old, String edited, String cause) {
        run("settle c --on 2023-01-01").succeeded();
        sandbox.write(FILE, sandbox.read(FILE).replaceFirst(Pattern.quote(old), edited));

        assertThat(run("check").out()).startsWith("FAIL").contains(cause);
        assertThat(run("bill c --from 2023-01-01 --to 2023-12-31 --kwh 1000").err())
                .contains(WARNING);
    }

    /** The contract's own 30,000 kWh stay below both limits, but a bill brings its own. */
    @Test
    void aFormulaOfTheConsumptionIsSettledWhole() {
        sandbox.replace(FILE, "\"kW\": 60", "\"kW\": 60, \"kWh\": 30000").replace(FILE, "kW <= 70", "kWh <= 50000");
        sandbox.write(
                FILE,
                sandbox.read(FILE).replace("\"vat\"", "/* Süd */ \"vat\"").getBytes(Charset.forName("windows-1252")));
        run("settle c --on 2023-01-01").succeeded();
        assertThat(run("check").succeeded()).contains("1 passed");

        sandbox.replace(FILE, "kWh <= 50000", "kWh <= 40000");
        assertThat(run("check").out()).startsWith("FAIL").contains("kWh ≤ 50000; 0; 1) → ");
    }
}

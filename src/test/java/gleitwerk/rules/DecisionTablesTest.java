package gleitwerk.rules;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.Gleitwerk;
import gleitwerk.Sandbox;
import gleitwerk.Workbooks;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** With the factor 0.8, the move to M gives 10 × 96 / 80 = 12.00; without the move it is 10 × 110 / 100. */
class DecisionTablesTest {
    private static final String CONTRACT = """
            { "format": 1, "start": "2017-01-01",
              "indices": { "L": { "series": "L", "baseYear": 2015, "window": "year-1", "base": 100, "basePeriod": "2016" } },
              "prices": { "AP": { "formula": "AP0 L/L0", "base": 10, "unit": "ct/kWh", "round": 2 } } }""";
    private static final String TABLE = """
            Umstellungen;Stand Mai
            Regel;Der Vertrag ist;die Reihe ist „…“;die Anpassung ist am oder nach dem;verwende die Reihe "REIHE" auf Basis JAHR;;verkette die Reihen mit dem Faktor;stelle preisneutral um;Quelle
            Löhne;;L;01.01.2025;M;2020;0,8;;Brief
            """;

    private Sandbox sandbox;

    @BeforeEach
    void wages(@TempDir Path folder) {
        sandbox = new Sandbox(folder)
                .series("L", "2015", "2023=105 2024=110")
                .series("M", "2020", "2024=96")
                .write("contracts/c.json", CONTRACT);
    }

    @Test
    void aGermanCsvFromExcelDecidesAndIsCitedByItsRow() {
        sandbox.write("rules/wages.csv", TABLE.getBytes(Charset.forName("windows-1252")));
        assertThat(sandbox.price("2024-01-01").at("/prices/AP/net")).isEqualTo("10.50");
        assertThat(sandbox.run("explain", "c", "--on", "2025-01-01").succeeded())
                .contains("AP 12.00", "\"Löhne\" (rules/wages.csv:3)");
    }

    @Test
    void aWorkbookHasDatesAndNumbersAndSeveralValuesInOneCell() throws IOException {
        sandbox.write(
                "rules/wages.xlsx",
                Workbooks.xlsx(List.of(
                        List.of(
                                "the series is \"L\"",
                                "the adjustment is on or after {date}",
                                "use the series \"CODE\" on base YEAR",
                                "link the series by the factor …"),
                        List.of("x", LocalDate.of(2025, 1, 1), "M; 2020", 0.8))));
        assertThat(sandbox.run("explain", "c", "--on", "2025-01-01").succeeded())
                .contains("AP 12.00", "\"row 2\" (rules/wages.xlsx:2)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Der Vertrag ist | Der Vertag ist "…" | Did you mean: der Vertrag ist "VERTRAG"
            01.01.2025      | Januar             | rules/wages.csv:3: cell D3: "Januar" is not a date
            01.01.2025      | 01/02/2025         | is ambiguous
            0,8             | 1.234              | in cell G3 is ambiguous
            ;M;2020         | ;M;                | does not fill the 2 blanks
            ;M;2020;0,8     | ;;;                | the rule "Löhne" decides nothing
            ;;Brief         | ;vielleicht;Brief  | in cell H3 is neither x nor empty
            Brief           | Brief;2026         | in cell J3 has no heading
            ;L;             | ;#NV;              | in cell C3 is a spreadsheet's error
            ;L;             | ;L" + "M;          | a decision table holds no code
            """)
    void aSlipNamesItsCell(String right, String wrong, String message) {
        sandbox.write("rules/wages.csv", TABLE.replace(right, wrong));
        assertThat(sandbox.price("2025-01-01").refusal()).contains(message);
    }

    @Test
    void aCellIsNoCodeEvenUnderAnOwnSentenceWithoutQuotes() {
        sandbox.write("rules/own.dsl", "[then]go back {years}=decide.averageYear({years});\n")
                .write("rules/own.csv", "the contract is;go back\nc;1 + 1\n");
        assertThat(sandbox.price("2025-01-01").refusal()).contains("cell B2", "holds no code");
    }

    @Test
    void tablesThatAreMerelyKeptStopNothingAndReplaceNothing() {
        sandbox.write("rules/successors.csv", "old;new\nL;M\n")
                .write("rules/list.csv", "when;then\nthe base year is 2015;keep the price unchanged\n")
                .write("rules/damaged.xlsx", new byte[] {'P', 'K', 3, 4, 0});
        assertThat(sandbox.price("2025-01-01").at("/prices/AP/net")).isEqualTo("11.00");
        assertThat(sandbox.price("2025-01-01").json().get("warnings").toString())
                .contains("damaged.xlsx")
                .doesNotContain("list.csv");
        RuleBook book = Gleitwerk.open(sandbox.root()).workspace().rules();
        assertThat(book.arguments("series")).contains("GP19-353");
        assertThat(book.passedOver())
                .hasSize(3)
                .allMatch(warning -> warning.message().startsWith("not read as a decision table"));
    }

    /** LibreOffice saved these. The cell with the series spans two rules. */
    @ParameterizedTest
    @ValueSource(strings = {"merged.xlsx", "merged.xls", "merged.ods"})
    void cellsThatAreMergedAcrossRulesAreRefused(String name) throws IOException {
        sandbox.write("rules/" + name, Files.readAllBytes(Path.of("src/test/resources/workbooks", name)));

        assertThat(sandbox.price("2025-01-01").refusal()).contains("merged from row 2");
    }

    @Test
    void ownSuccessorsInSentencesReplaceTheBuiltInTable() {
        sandbox.write("rules/successors.dslr", "// none\n");
        assertThat(Gleitwerk.open(sandbox.root()).workspace().rules().arguments("series"))
                .isEmpty();
    }

    @Test
    void diffSeesAnEditedCell(@TempDir Path other) {
        new Sandbox(other)
                .series("L", "2015", "2023=105 2024=110")
                .series("M", "2020", "2024=96")
                .write("contracts/c.json", CONTRACT)
                .write("rules/wages.csv", TABLE);
        sandbox.write("rules/wages.csv", TABLE.replace("0,8", "0,5"));
        assertThat(sandbox.run("diff", other.toString(), "--from", "2025-01-01", "--to", "2025-12-31")
                        .out())
                .contains("12.00", "19.20");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            CC13-0455,      2010, CC13-77,     2015, 2020
            CC13-0455,      2015, CC13-0455,   2020, 2024
            GP09-352227100, 2015, GP19-352227, 2021, 2025
            GP09-16102,     2010, GP19-161025, 2021, 2025
            """)
    void theBuiltInTableLeadsToTheSuccessor(String old, String oldBase, String next, String base, int year) {
        follow(old, oldBase).series(next, base, "2016=80 " + (year - 1) + "=120");
        assertThat(sandbox.price(year + "-01-01").at("/indices/L/series")).isEqualTo(next);
        assertThat(sandbox.price(year + "-01-01").at("/prices/AP/net")).isEqualTo("15.00");
    }

    @Test
    void anOwnGeneralRuleBeatsABuiltInSuccessor() {
        follow("GP09-353", "2015")
                .series("M", "2020", "2016=80 2024=96")
                .rule(
                        "Ours",
                        "the series is 'GP09-353'|the adjustment is on or after 2024-01-01",
                        "use the series 'M' on base 2020");
        assertThat(sandbox.price("2025-01-01").at("/prices/AP/net")).isEqualTo("12.00");
    }

    private Sandbox follow(String series, String base) {
        return sandbox.replace(
                        "contracts/c.json", "\"L\", \"baseYear\": 2015", "\"" + series + "\", \"baseYear\": " + base)
                .replace("contracts/c.json", "\"indices\"", "\"rebasing\": \"restate\", \"indices\"");
    }
}

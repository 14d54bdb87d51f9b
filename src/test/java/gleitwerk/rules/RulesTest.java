package gleitwerk.rules;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.Gleitwerk;
import gleitwerk.Sandbox;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RulesTest {
    private Sandbox sandbox;

    @BeforeEach
    void oneIndex(@TempDir Path folder) {
        sandbox = new Sandbox(folder)
                .series("A", "2015", "2019=100 2020=110 2021=120 2022=130")
                .series("B", "2021", "2019=80 2020=90 2021=100 2022=105")
                .contract("""
                        'indices': { 'G': { 'series': 'A', 'baseYear': 2015, 'window': 'year-1', 'base': 100, 'basePeriod': 2019 } },
                        'prices': { 'AP': { 'formula': 'AP0 G/G0', 'base': 10, 'unit': 'ct/kWh', 'round': 2 } }""");
    }

    private void move(String decisions) {
        sandbox.rule(
                "Move",
                "the contract is 'c'|the series is 'A'|the adjustment is on or after 01.01.2022",
                "use the series 'B' on base 2021" + decisions);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            restate the base value from the new series     # 80     # 12.50 # 13.13
            link the series at 2021                        # 83.333333333333 # 12.00 # 12.60
            link the series by the factor 0,8              # 80     # 12.50 # 13.13
            set the base value to 50                       # 50     # 20.00 # 21.00
            the series are directly comparable             # 100    # 10.00 # 10.50
            set the base value to 50|keep the price unchanged # 50  # 12.00 # 12.60
            """)
    void eachMethodCarriesTheBaseValueAcross(String decisions, String base, String atChange, String yearLater) {
        move("|" + decisions);
        assertThat(sandbox.price("2021-12-31").at("/prices/AP/net")).isEqualTo("11.00");
        assertThat(sandbox.price("2022-01-01").at("/indices/G/base")).isEqualTo(base);
        assertThat(sandbox.price("2022-01-01").at("/prices/AP/net")).isEqualTo(atChange);
        assertThat(sandbox.price("2023-01-01").at("/prices/AP/net")).isEqualTo(yearLater);
    }

    /** The old clause gives 12.00 in 2022, so the base price becomes 12 × 50/100 = 6, and 2023 is 6 × 105/50. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            'prices': { 'WW': { 'formula': '5 AP/AP0', 'unit': 'x', 'round': 2 } }                           # WW # 6.30
            'prices': { 'AP': { 'formula': 'AP0 G/G0', 'base': 20, 'unit': 'x', 'round': 2 } }               # AP # 42.00
            'indices': { 'G': { 'series': 'B', 'baseYear': 2021, 'window': 'year-1', 'base': 50 } }          # AP # 12.60
            """)
    void aNeutralChangeHappensOnceWhateverIsAmendedLater(String amendment, String price, String expected) {
        move("|set the base value to 50|keep the price unchanged");
        sandbox.replace(
                "contracts/c.json",
                "\"indices\"",
                ("'amendments': { '2022-06-01': { " + amendment + " } }, 'indices'").replace('\'', '"'));
        assertThat(sandbox.price("2023-01-01").at("/prices/" + price + "/net")).isEqualTo(expected);
    }

    /** With G0 = 120, the old series gives 10.00 in 2022; the new one then rises by 5 %. */
    @ParameterizedTest
    @ValueSource(strings = {"link the series at 2021", "set the base value to 50|keep the price unchanged"})
    void aCustomersOwnBaseValueCrossesTheChange(String decisions) {
        move("|" + decisions);
        assertThat(sandbox.price("2023-01-01", "--set", "G0=120").at("/prices/AP/net"))
                .isEqualTo("10.50");
        assertThat(sandbox.price("2023-01-01", "--set", "G0=70", "--set", "start=2022-02-01", "--set", "AP0=10")
                        .at("/prices/AP/net"))
                .isEqualTo("15.00");
    }

    @Test
    void anOwnBaseValueThatARuleWouldReplaceIsRefusedUnlessItsReadingComesWithIt() {
        move("|restate the base value from the new series");
        assertThat(sandbox.price("2023-01-01", "--set", "G0=120").refusal()).contains("G0 is given, but the rule");
        assertThat(sandbox.price("2023-01-01", "--set", "G0=120", "--set", "G=60")
                        .at("/prices/AP/net"))
                .isEqualTo("5.00");
    }

    @Test
    void aFactorNeedsNoNewSeries() {
        sandbox.rule("Half", "the contract is 'c'", "link the series by the factor 0.5");
        assertThat(sandbox.price("2022-01-01").at("/prices/AP/net")).isEqualTo("24.00");
    }

    @Test
    void aNewSeriesNeedsAWordOnTheBaseValue() {
        move("");
        assertThat(sandbox.price("2022-01-01").refusal())
                .contains("rules/own.dslr:1:", "nothing says what becomes of the base value");
    }

    @Test
    void aBaseValueTypedIntoTheFormulaCannotBeRebased() {
        move("|link the series at 2021");
        sandbox.replace("contracts/c.json", "G/G0", "G/100");
        assertThat(sandbox.price("2022-01-01").refusal())
                .contains("A (base 2015) to B (base 2021)", "uses no base value that could move with it");
    }

    @Test
    void aRuleThatNamesTheContractBeatsAGeneralOne() {
        sandbox.rule(
                "Own",
                "the contract is 'c'|the adjustment month is 1|the adjustment is before 2023-01-01|the calculation is made before 2023-01-01",
                "average the calendar year 2 years back");
        assertThat(sandbox.price("2022-01-01").at("/indices/G/from")).isEqualTo("2020-01");
        assertThat(sandbox.price("2023-01-01").at("/indices/G/from")).isEqualTo("2022-01");
        assertThat(sandbox.price("2022-01-01", "--as-of", "2023-01-01").at("/indices/G/from"))
                .isEqualTo("2021-01");
    }

    @ParameterizedTest
    @CsvSource({
        "take the month 14 months back, 2020-11",
        "take the value in force 25 months earlier, 2019-12-01",
        "average 1 month with a gap of 013 months, 2020-11"
    })
    void singleValuesCanBePicked(String decision, String from) {
        sandbox.rule("Own", "the contract is 'c'", decision)
                .write("indices/more.csv", "series;base;period;value\nA;2015;2020-11;7");
        assertThat(sandbox.price("2022-01-01").at("/indices/G/from")).isEqualTo(from);
    }

    @Test
    void aTieShowsBothRulesAndCheckFindsItWithoutACheck() {
        sandbox.rule("Also", "the window is 'year-1'", "average 6 months with a gap of 0 months");
        assertThat(sandbox.price("2022-01-01").refusal())
                .contains("conflicting rules", "\"Also\" (rules/own.dslr:1)", "(rules/windows.dslr:19)");
        assertThat(sandbox.run("check").exit()).isEqualTo(2);
    }

    @Test
    void aLoopOfSubstitutionsIsRefused() {
        move("|the series are directly comparable");
        sandbox.rule("Back", "the series is 'B'", "use the series 'A'|the series are directly comparable");
        assertThat(sandbox.price("2022-01-01").refusal())
                .contains("loop", "A (base 2015) → B (base 2021) by \"Move\"", "back to A (base 2015) by \"Back\"");
    }

    @Test
    void everyFaultySentenceIsReportedWithItsLine() {
        sandbox.rule(
                "Typos",
                "the windw is 'x'|keep the price unchanged|the adjustment is on or after 2024-02-30",
                "average 12 month with gap of 3 months|use the series 'a'); System.exit(1); decide.use('b'");
        assertThat(sandbox.price("2022-01-01").refusal())
                .contains(
                        "rules/own.dslr:3: unknown condition",
                        "Did you mean: the window is \"WINDOW\"",
                        "rules/own.dslr:4:",
                        "belongs under \"then\"",
                        "rules/own.dslr:5: \"2024-02-30\" is not a date",
                        "Did you mean: average COUNT months with a gap of GAP months",
                        "rules/own.dslr:8: unknown decision");
    }

    @Test
    void textInASentenceStaysText() {
        sandbox.replace("contracts/c.json", "year-1", "the base year is 2015; // $1 {x} a: b && (c, ü end")
                .rule(
                        "Übergang: 100 % <neu>",
                        "the window is 'the base year is 2015; // $1 {x} a: b && (c, ü end'",
                        "average the previous calendar year");
        assertThat(sandbox.run("explain", "c", "--on", "2022-01-01").succeeded())
                .contains("AP 12.00", "\"Übergang: 100 % <neu>\" (rules/own.dslr:1)");
    }

    @Test
    void anUnknownWindowOrRebasingGetsItsNearMiss() {
        sandbox.replace("contracts/c.json", "year-1", "yaer-1");
        assertThat(sandbox.price("2022-01-01").refusal())
                .contains("contracts/c.json:2:", "no rule decides the window \"yaer-1\"", "Did you mean \"year-1\"?");
        sandbox.replace("contracts/c.json", "\"indices\"", "\"rebasing\": \"restat\", \"indices\"");
        assertThat(sandbox.price("2022-01-01").refusal()).contains("Did you mean \"restate\"?");
    }

    @Test
    void plainDrlAndOwnVocabularyWorkBesideTheSentences() {
        sandbox.write("rules/own.drl", """
                // No package and no imports.
                rule "Even years" when TheContract(id == "c") Question(adjustment.year % 2 == 0)
                then decide.averageYear(2); end""")
                .write("rules/own.dsl", "[when]the year is odd=Question(adjustment.year % 2 == 1)\n")
                .rule("Odd years", "the contract is 'c'|the year is odd", "average the calendar year 4 years back");
        assertThat(sandbox.run("explain", "c", "--on", "2022-01-01").succeeded())
                .contains("AP 11.00", "\"Even years\" (rules/own.drl:2)");
        assertThat(sandbox.price("2023-01-01").at("/prices/AP/net")).isEqualTo("10.00");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            when Question(nonsense == 1) then end               | rules/own.drl:2: the rule does not compile
            when Question() then decide.nonsense(); end         | rules/own.drl:2: the rule does not compile
            when Question( then end                             | rules/own.drl:2: the rule does not compile
            when $q : Question() then update($q); end           | rules/own.drl:2: the rule "R" fails: it loops
            when Question() then decide.average(0, 0); end      | rules/own.drl:2: the rule "R" fails: a window has 1 to
            """)
    void brokenDrlNamesItsFileAndLine(String rule, String message) {
        sandbox.write("rules/own.drl", "\nrule \"R\" " + rule);
        assertThat(sandbox.price("2022-01-01").refusal()).contains(message);
    }

    @Test
    void aDamagedOrUnwritableCacheOnlyCostsTime() throws IOException {
        Path cache = sandbox.root().resolve("cache");
        Supplier<BigDecimal> price = () -> Gleitwerk.open(sandbox.root(), cache)
                .price("c", LocalDate.of(2022, 1, 1))
                .price("AP")
                .net();
        assertThat(price.get()).isEqualTo("12.00");
        Path entry = cache.toFile().listFiles()[0].toPath();
        Object firstFile = Files.getAttribute(entry, "fileKey");
        assertThat(price.get()).isEqualTo("12.00");
        assertThat(Files.getAttribute(entry, "fileKey"))
                .as("a sound entry is not written again")
                .isEqualTo(firstFile);
        byte[] bytes = Files.readAllBytes(entry);
        bytes[bytes.length / 2] ^= 1;
        Files.write(entry, bytes);
        assertThat(price.get()).isEqualTo("12.00");
        assertThat(Files.readAllBytes(entry)).isNotEqualTo(bytes);
        assertThat(Gleitwerk.open(sandbox.root(), entry.resolve("below-a-file"))
                        .price("c", LocalDate.of(2022, 1, 1))
                        .price("AP")
                        .net())
                .isEqualTo("12.00");
    }
}

package gleitwerk.engine;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.Sandbox;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** For 2023, A is 200 and B is 100 on base 2015. On base 2021, A is 150 and B is 90. The year before, A is 120. */
class ParentRulesTest {
    private static final String FACTOR = " on base 2021 | link the series by the factor 0.8";

    private Sandbox sandbox;

    @BeforeEach
    void aRuleForEachParent(@TempDir Path folder) {
        sandbox = new Sandbox(folder)
                .series("A", "2015", "2019=100 2020=100 2021=120 2022=200")
                .series("A", "2021", "2021=100 2022=150")
                .series("B", "2015", "2021=100 2022=100")
                .series("B", "2021", "2021=100 2022=90");
        parent("to-a", "the base year is 2015", "use the series 'A'" + FACTOR);
        parent("to-b", "the index is 'G'", "use the series 'B' on base 2021 | the series are directly comparable");
        parent("factor", "the base year is 2015", "use the same series" + FACTOR);
        parent("link", "the base year is 2015", "use the same series on base 2021 | link the series at 2021");
        parent("from-b", "the series is 'B'", "use the series 'A'" + FACTOR);
        parent("earlier", "the index is 'G'", "average the calendar year 2 years back");
        parent("named", "the window is 'ours'", "average the calendar year 2 years back");
        parent("set", "the index is 'G'", "set the base value to 80");
    }

    private void parent(String id, String when, String then) {
        sandbox.rule(id, "the contract is '" + id + "' | " + when, then)
                .write("contracts/" + id + ".json", Sandbox.json("""
                'vat': 0.19, 'indices': { 'G': { 'series': 'A', 'baseYear': 2015, 'window': 'year-1', 'base': 100 } },
                'prices': { 'AP': { 'formula': 'AP0 G/G0', 'base': 10, 'unit': 'ct/kWh', 'round': 2 } }"""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            to-a    | 'series': 'B'                | 18.75 | parent-rule
            to-a    | 'series': 'A'                | 18.75 |
            to-b    | 'baseYear': 2021, 'base': 50 | 18.00 | parent-rule
            factor  | 'series': 'B'                | 11.25 | parent-rule
            factor  | 'base': 50                   | 37.50 |
            link    | 'series': 'B'                | 9.00  |
            from-b  | 'series': 'B'                | 18.75 |
            earlier | 'window': 'year-3'           | 12.00 | parent-rule
            named   | 'window': 'ours'             | 12.00 |
            set     | 'base': 50                   | 25.00 | parent-rule
            set     | 'base': 100                  | 25.00 |
            """)
    void aRuleThatOverridesWhatTheVariantStatesIsNamed(String parent, String keys, String net, String warning) {
        Sandbox.Run run = sandbox.contract("'basedOn': '" + parent + "', 'indices': { 'G': { " + keys + " } }")
                .price("2023-01-01");

        assertThat(run.at("/prices/AP/net")).isEqualTo(net);
        assertThat(run.warnings()).isEqualTo(Stream.ofNullable(warning).toList());
    }

    @Test
    void whatAVariantDeclaresHoldsForItsOwnVariants() {
        Sandbox.Run run = sandbox.write("contracts/east.json", Sandbox.json("'basedOn': 'set', 'values': { 'G0': 50 }"))
                .contract("'basedOn': 'east'")
                .price("2023-01-01");

        assertThat(run.at("/prices/AP/net")).isEqualTo("25.00");
        assertThat(run.err()).contains("contracts/east.json:2", "is written for set", "[parent-rule]");
    }

    @Test
    void aRuleForTheVariantThatStatesItIsMeantSo() {
        Sandbox.Run run = sandbox.write(
                        "contracts/set.json", Sandbox.json("'basedOn': 'named', 'values': { 'G0': 50 }"))
                .contract("'basedOn': 'set'")
                .price("2023-01-01");

        assertThat(run.at("/prices/AP/net")).isEqualTo("25.00");
        assertThat(run.warnings()).isEmpty();
    }
}

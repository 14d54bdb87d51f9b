package gleitwerk.audit;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.Sandbox;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WarningRulesTest {
    @TempDir
    Path folder;

    private Sandbox contract(String index) {
        return new Sandbox(folder)
                .contract(
                        "'indices': { 'G': { 'window': 'year-1', 'base': 100, " + index
                                + " } }, 'prices': { 'AP': { 'formula': 'AP0 G/G0', 'base': 1, 'unit': 'ct/kWh', 'round': 2 } }");
    }

    private static List<String> warnings(Sandbox sandbox) {
        Sandbox.Run run = sandbox.run("check");
        assertThat(run.exit()).isZero();
        return run.err().lines().filter(line -> line.contains("[rules/")).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'series': 'CC13-77', 'baseYear': 2020, 'role': 'fuel'                   | AP has no market element | § 24 (4)
            'series': 'CC13-77', 'baseYear': 2020, 'role': 'market'                 | AP has no cost element   | § 24 (4)
            'series': 'OWN', 'role': ['cost', 'market']                             | G has no source          | § 1a
            'series': 'CC13-77', 'baseYear': 2015, 'role': ['fuel', 'market']       | retired on 2023-02-22    | § 24 (4)
            'series': 'GP09-352222', 'baseYear': 2015, 'role': ['fuel', 'market']   | retired on 2024-03-08    | § 24 (4)
            'series': 'WZ08-D', 'baseYear': 2015, 'role': ['cost', 'market']        | retired on 2021-05-28    | § 24 (4)
            """)
    void eachRuleWarnsOfItsOwnCaseAlone(String index, String message, String paragraph) {
        Sandbox sandbox = contract(index);
        assertThat(warnings(sandbox)).singleElement().asString().contains("contracts/c.json:2:", message, paragraph);
        assertThat(warnings(sandbox.write("rules/warnings.dslr", "")))
                .as("no Java stands behind it")
                .isEmpty();
    }

    @Test
    void aContractThatFollowsTheChangeOrPassesOnALevyIsLeftAlone() {
        assertThat(warnings(contract("'series': 'CC13-77', 'baseYear': 2015, 'role': ['fuel', 'market']")
                        .replace("contracts/c.json", "\"indices\"", "\"rebasing\": \"link\", \"indices\"")))
                .isEmpty();
        assertThat(warnings(contract("'series': 'CO2-BEHG'"))).isEmpty();
    }

    @Test
    void anExpertAddsTheirOwn() {
        Sandbox sandbox = contract("'series': 'OWN', 'source': 'ours', 'role': ['fuel', 'market']")
                .rule(
                        "Own",
                        "the contract is 'c'|a price follows indices|a price is in 'ct/kWh'|the price has no index with the role 'cost'",
                        "warn 'ignores wages'");
        assertThat(warnings(sandbox)).singleElement().asString().endsWith("AP ignores wages [rules/own.dslr:1] [own]");
        assertThat(sandbox.run("check").err()).doesNotContain("no check fires");
    }
}

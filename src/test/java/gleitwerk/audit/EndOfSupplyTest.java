package gleitwerk.audit;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.Gleitwerk;
import gleitwerk.Sandbox;
import gleitwerk.engine.Tariff;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What lies after a contract's end, or under another country's law, is no finding. The base was retired on 2024-03-08. */
class EndOfSupplyTest {
    private Sandbox sandbox;

    @BeforeEach
    void open(@TempDir Path folder) {
        sandbox = new Sandbox(folder);
    }

    private Sandbox contract(String keys, String unit) {
        return sandbox.contract("""
                %s 'vat': 0.19,
                'indices': { 'G': { 'series': 'GP09-352222', 'baseYear': 2015, 'window': 'year-1', 'base': 100 } },
                'prices': { 'GP': { 'formula': 'GP0 G/G0', 'base': 10, 'unit': '%s', 'round': 2 } }""".formatted(keys, unit));
    }

    private String findings(String keys) {
        return contract(keys, "EUR/a").run("check").err();
    }

    @Test
    void aBaseMattersUntilTheLastPriceIsWorkedOut() {
        assertThat(findings("'end': '2024-12-31',")).doesNotContain("retired-base");
        assertThat(findings("'end': '2025-01-01',")).contains("retired-base");
        assertThat(findings("'end': '2024-12-31', 'calculatedAfter': 'P12M',")).contains("retired-base");
        assertThat(findings("'end': '2030-12-31', 'rebasing': 'link',")).doesNotContain("retired-base");
    }

    @Test
    void rulesThatClashAfterTheEndAreNoFault() {
        sandbox.rule("one", "the adjustment is on or after 2023-01-01", "set the base value to 1")
                .rule("two", "the adjustment is on or after 2023-01-01", "set the base value to 2");
        assertThat(contract("'end': '2022-12-31',", "EUR/a").run("check").out()).contains("0 faults");
        assertThat(contract("'end': '2023-01-01',", "EUR/a").run("check").out()).contains("1 fault");
    }

    @Test
    void thereIsNoNextAdjustmentAfterTheEnd() {
        Tariff tariff = Gleitwerk.open(contract("'end': '2021-06-30',", "EUR/a").root())
                .workspace()
                .tariff("c");
        assertThat(Standing.of(tariff, LocalDate.of(2020, 6, 1)).nextAdjustment())
                .isEqualTo("2021-01-01");
        Standing ended = Standing.of(tariff, LocalDate.of(2022, 6, 1));
        assertThat(ended.nextAdjustment()).isNull();
        assertThat(ended.missing()).isEmpty();
        assertThat(ended.current()).isFalse();
        assertThat(ended.prices()).isNotNull();
    }

    @Test
    void onlyTheWorkspacesOwnRulesWarnAboutPricesInFrancs() {
        assertThat(contract("", "ct/kWh").run("check").err()).contains("AVBFernwärmeV");
        sandbox.rule("own", "an index stays on a series starting with 'GP'", "warn 'is worth a look'");
        assertThat(contract("", "Rp./kWh").run("check").err()).doesNotContain("AVBFernwärmeV");
        assertThat(contract("", "CHF/a").run("check").err())
                .contains("is worth a look")
                .doesNotContain("AVBFernwärmeV");
    }
}

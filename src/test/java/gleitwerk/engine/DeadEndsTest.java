package gleitwerk.engine;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.Sandbox;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The values are made up. Linked in 2021, the base value is 100 × 100/125 = 80, and the price 10 × 120/80. */
class DeadEndsTest {
    private Sandbox sandbox;

    @BeforeEach
    void gasOnBase2015(@TempDir Path folder) {
        sandbox = new Sandbox(folder)
                .series("GP09-352222", "2015", "2021=125")
                .series("GP19-352222", "2021", "2021=100 2025=120")
                .write("contracts/c.json", """
                        { "format": 1, "start": "2017-01-01",
                          "indices": { "G": { "series": "GP09-352222", "baseYear": 2015, "window": "year-1", "base": 100 } },
                          "prices": { "AP": { "formula": "AP0 G/G0", "base": 10, "unit": "ct/kWh", "round": 2 } } }""");
    }

    @Test
    void theOfferedRuleCanBePasted() {
        String advice = sandbox.price("2026-01-01").refusal();
        assertThat(advice)
                .contains("retired on 2024-03-08", "goes on as GP19-352222 (base 2021)")
                .doesNotContain("Add the values");
        sandbox.write(
                "rules/c.dslr", advice.substring(advice.indexOf("rule \""), advice.indexOf("For the new values")));
        assertThat(sandbox.price("2026-01-01").at("/prices/AP/net")).isEqualTo("15.00");
    }

    @Test
    void theOfferedKeyCanBePasted() {
        String line = sandbox.price("2026-01-01")
                .refusal()
                .lines()
                .filter(offered -> offered.contains("\"rebasing\": \"link\""))
                .findFirst()
                .orElseThrow();
        sandbox.replace("contracts/c.json", "\"indices\"", line + "\n\"indices\"");
        assertThat(sandbox.price("2026-01-01").at("/prices/AP/net")).isEqualTo("15.00");
    }

    @Test
    void aPriceNeutralChangeIsToldToRecordThePrice() {
        sandbox.replace("contracts/c.json", "\"indices\"", "\"rebasing\": \"neutral\", \"indices\"");
        assertThat(sandbox.price("2026-01-01").refusal())
                .contains("retired on 2024-03-08", "\"charged\"")
                .doesNotContain("To move sooner");
    }

    @Test
    void twoChangesAreBothNamed() {
        sandbox.replace("contracts/c.json", "2015", "2010");
        assertThat(sandbox.price("2026-01-01").refusal())
                .contains("retired on 2018-10-05", "goes on as GP09-352222 (base 2015)", "and then as GP19-352222");
    }

    @Test
    void anUnconfirmedSuccessorIsNotGuessed() {
        sandbox.replace("contracts/c.json", "GP09-352222", "GP-X002");
        assertThat(sandbox.price("2026-01-01").refusal())
                .contains("No successor of GP-X002 (base 2015) is confirmed")
                .doesNotContain("Download", "\"rebasing\"");
    }

    @Test
    void valuesFromBeforeTheEndAreStillAskedFor() {
        assertThat(sandbox.price("2021-01-01").refusal())
                .contains("Add the values")
                .doesNotContain("retired");
        assertThat(sandbox.price("2024-01-01").refusal()).contains("Add the values", "may not exist", "GP19-352222");
    }
}

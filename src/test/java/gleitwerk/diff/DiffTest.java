package gleitwerk.diff;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import gleitwerk.Sandbox;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiffTest {
    private Sandbox old;
    private Sandbox edited;

    @BeforeEach
    void twoCopies(@TempDir Path one, @TempDir Path other) {
        old = new Sandbox(one);
        edited = new Sandbox(other);
        for (Sandbox side : List.of(old, edited)) {
            side.series("A", "2015", "2019=100 2020=110 2021=120").contract("""
                    'vat': 0, 'indices': { 'G': { 'series': 'A', 'baseYear': 2015, 'window': 'year-1', 'base': 100 } },
                    'prices': { 'AP': { 'formula': 'AP0 G/G0', 'base': 10, 'unit': 'ct/kWh', 'round': 2 }, 'GP': { 'formula': '5', 'unit': 'EUR/a', 'round': 2 } }""");
        }
    }

    private Sandbox.Run diff(String format) {
        return edited.run(
                "diff", old.root().toString(), "--from", "2019-06-01", "--to", "2023-06-30", "--format", format);
    }

    @Test
    void anEditThatMovesNoPriceIsNoDifference() {
        edited.replace("contracts/c.json", "AP0 G/G0", "G AP0/G0");
        assertThat(diff("text").succeeded())
                .isEqualTo("No price differs in 7 price periods. Neither side can work out 1 more.\n");
    }

    @Test
    void namesTheEditThatMatteredAndNoOther() {
        edited.replace("indices/A2015.csv", "2021;120", "2021;125").replace("contracts/c.json", "AP0 G/G0", "G AP0/G0");
        assertThat(diff("text").exit()).isEqualTo(1);
        assertThat(diff("text").out()).startsWith("""
                c AP, 2022-01-01 to 2022-12-31: 12.00 ct/kWh (gross 12.00) → 12.50 ct/kWh (gross 12.50)
                    index value: A (base 2015) 2021: 120 → 125
                1 difference""");
    }

    @Test
    void aRuleCanChangeAPriceOrMakeOnePossible() throws IOException {
        edited.rule(
                        "Later | <b>",
                        "the contract is 'c'|the adjustment is on or after 2022-01-01",
                        "average the calendar year 2 years back")
                .replace("rules/own.dslr", "Later \n <b>", "Later | <b>");
        JsonNode differences = new ObjectMapper().readTree(diff("json").out()).get("differences");
        assertThat(differences)
                .extracting(one -> one.at("/old/net").asText("none") + " "
                        + one.at("/new/net").asText() + " "
                        + one.at("/causes/0/kind").asText())
                .containsExactly("12.00 11.00 rule", "none 12.00 rule");
        assertThat(diff("markdown").out()).contains("| c | AP | 2022-01-01 | 2022-12-31 |", "\"Later \\| &lt;b>\"");
    }

    @Test
    void contractEditsAdditionsAndFaults() {
        edited.replace("contracts/c.json", "\"5\"", "\"6\"").write("contracts/new.json", old.read("contracts/c.json"));
        assertThat(diff("text").out())
                .contains(
                        "c GP, 2020-01-01 to 2023-06-30: 5.00",
                        "contract: GP formula: 5 → 6",
                        "new GP, 2020-01-01 to 2023-06-30: no such price → 5.00",
                        "contract: added");
        old.write("contracts/c.json", "{");
        assertThat(diff("text").refusal()).contains(old.root().toString(), "contracts/c.json:1");
    }
}

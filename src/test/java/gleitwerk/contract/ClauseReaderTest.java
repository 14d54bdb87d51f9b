package gleitwerk.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gleitwerk.Samples;
import gleitwerk.Sandbox;
import gleitwerk.file.Folders;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClauseReaderTest {
    private static Pasted read(String keys, String formula) {
        return Pasted.of("""
                { "format": 1, "start": "2021-01-01", %s,
                  "prices": { "AP": { "formula": "%s", "unit": "ct/kWh", "round": 2 } } }""".formatted(keys, formula));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "tables": { "T": { "by": "1", "rows": [{ "upTo": "50.000", "value": 1 }] } }                      | 50.000
            "tables": { "T": { "by": "1", "bands": [{ "upTo": 50.000, "each": 1 }] } }                        | 50.000
            "tables": { "T": { "by": "1", "rows": [{ "upTo": 5, "value": "980,50" }, { "value": "1.250" }] } } | 1.250
            "values": { "Menge": "27.000" }, "tables": { "T": { "by": "Menge", "rows": [{ "value": 1 }] } }   | 27.000
            "values": { "kWh": "27.000" }                                                                     | 27.000
            "values": { "w": { "2021-01-01": "980,50", "2022-01-01": "1.020" } }                              | 1.020
            """)
    void aPointBeforeThreeDigitsIsDoubtedAmongCommasAndInQuantities(String keys, String number) {
        assertThat(read(keys, "1").warnings())
                .singleElement()
                .asString()
                .contains("the point of " + number, "[thousands-point]", "Write " + number.replace(".", ""));
    }

    @Test
    void commasInAFormulaCastNoDoubtOnAValueBesideIt() {
        assertThat(read("\"values\": { \"AP0\": \"10.000\" }", "0,5 AP0").warnings())
                .isEmpty();
    }

    @Test
    void noSampleIsDoubted() {
        List<Clause> clauses = Folders.list(Sandbox.CHECKOUT.root(), "contracts").values().stream()
                .flatMap(file -> Samples.GLEITWERK.workspace().read(file).clauses().values().stream())
                .toList();
        assertThat(clauses)
                .isNotEmpty()
                .flatMap(clause -> new Pasted(clause).warnings())
                .isEmpty();
    }

    @Test
    void aNameWithHyphenOrSpaceIsAKeyOfOverridesAndChecks() {
        ClauseNames names = Pasted.price("1").clause().names();
        assertThat(names.resolveKey("CO₂–Abzug")).contains("CO2-Abzug");
        assertThat(names.resolveKey("prev(fester Abzug)")).contains("prev(fester Abzug)");
    }

    @Test
    void aChainStartsFromADeclaredBaseUnlessThatNeedsThePrice() {
        assertThat(read("\"values\": { \"AP0\": 8 }", "prev(AP) * 1,02")
                        .formula()
                        .references())
                .hasSize(1);
        assertThatThrownBy(() -> read("\"terms\": { \"AP0\": { \"formula\": \"2 AP\" } }", "prev(AP) * 1,02"))
                .hasMessageContaining("the chain AP0 → AP → AP0 has no first value");
    }
}

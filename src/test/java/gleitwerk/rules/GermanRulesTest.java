package gleitwerk.rules;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.Sandbox;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Location;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GermanRulesTest {
    private static final String VOCABULARY = "rules/vocabulary.dsl";
    private static final Map<String, String> EXAMPLES = Map.of(
            "date",
            "01.07.2024",
            "year",
            "2021",
            "period",
            "2021-Q1",
            "lastMonth",
            "9",
            "gap",
            "4",
            "weights",
            "1; 1; 1; 1; 1; 1; 1; 1; 1; 1; 1; 2");
    private static final String MOVE = """
            Regel „Löhne wechseln auf Basis 2020“
            wenn
                Der Vertrag ist "c"
                die Reihe ist "L"
                die Anpassung ist am oder nach dem 01.01.2025
            dann
                verwende die Reihe "M" auf Basis 2020
                verkette die Reihen mit dem Faktor 0,8
            Ende
            """;

    private Sandbox sandbox;

    @BeforeEach
    void wagesThatMove(@TempDir Path folder) {
        sandbox = new Sandbox(folder)
                .series("M", "2020", "2024=96")
                .write("rules/own.dslr", MOVE)
                .write("contracts/c.json", """
                { "format": 1, "start": "2020-01-01",
                  "indices": { "L": { "series": "L", "baseYear": 2015, "window": "year-1", "base": 100 } },
                  "prices": { "AP": { "formula": "AP0 L/L0", "base": 10, "unit": "ct/kWh", "round": 2 } } }""");
    }

    @Test
    void everySentenceHasBothWordingsAndTheyGiveTheSameCode() {
        Faults faults = new Faults();
        String text = Sandbox.CHECKOUT.read(VOCABULARY);
        VocabularyFile file = VocabularyFile.builtIn(VOCABULARY, text, faults);
        VocabularyFile byDrools =
                VocabularyFile.own(VOCABULARY, text, VocabularyFile.builtIn(VOCABULARY, text, faults), faults);
        Vocabulary vocabulary = Vocabulary.read(List.of(), faults);
        faults.refuseIfAny();
        assertThat(byDrools.definitions())
                .extracting(definition -> definition.wording().text())
                .containsExactlyInAnyOrderElementsOf(file.german().keySet());
        assertThat(vocabulary.phrases()).hasSize(2 * file.definitions().size()).allSatisfy(phrase -> {
            String line = phrase.wording().filled(GermanRulesTest::example);
            String code = Wording.GAP
                    .matcher(phrase.definition().code())
                    .replaceAll(gap -> Gaps.normalise(gap.group(1), example(gap.group(1))));
            assertThat(vocabulary
                            .expand(line, phrase.definition().condition(), Location.of("test"))
                            .drl())
                    .isEqualTo(code.replace('"' + example("weights") + '"', Verbatim.code(example("weights"))));
        });
    }

    private static String example(String gap) {
        return EXAMPLES.getOrDefault(gap, "3");
    }

    /** 10 × 96 / (100 × 0.8). */
    @Test
    void aGermanRuleDecidesThePrice() {
        assertThat(sandbox.price("2025-01-01").at("/prices/AP/net")).isEqualTo("12.00");
    }

    /** The workspace's edit makes it 10 × 96 / 50. */
    @Test
    void aReleasedVocabularyGetsTheGermanWordingsForItsOwnDefinitions() {
        sandbox.write(VOCABULARY, Sandbox.CHECKOUT.read("src/test/resources/released/workspace/" + VOCABULARY))
                .replace(VOCABULARY, "decide.linkBy(\"{number}\")", "decide.linkBy(\"0.5\")")
                .replace("rules/own.dslr", "die Reihe ist \"L\"", "the series is not \"M\"");
        assertThat(sandbox.price("2025-01-01").at("/prices/AP/net")).isEqualTo("19.20");
    }

    @Test
    void anOwnSentenceCanHaveAGermanWording() {
        sandbox.write("rules/own.dsl", """
                [when]the series is called "{series}"=Question(series == "{series}")
                  [de]die Reihe heißt "{series}"
                """).replace("rules/own.dslr", "Reihe ist", "Reihe heißt");
        assertThat(sandbox.price("2025-01-01").at("/prices/AP/net")).isEqualTo("12.00");
        sandbox.replace("rules/own.dsl", "heißt \"{series}\"", "heißt so");
        assertThat(sandbox.price("2025-01-01").refusal()).contains("rules/own.dsl:2: ", "the same gaps");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            verkette die Reihen | verkete die Reihe      | Did you mean: verkette die Reihen mit dem Faktor ZAHL
            die Reihe ist "L"   | the serie is "L"       | Did you mean: the series is "SERIES"
            die Reihe ist "L"   | stelle preisneutral um | This sentence belongs under "dann".
            wenn                | falls                  | expected wenn, not "falls"
            Ende                | ''                     | lacks its "Ende"
            """)
    void aSlipIsAnsweredInTheLanguageOfItsLine(String right, String wrong, String message) {
        sandbox.replace("rules/own.dslr", right, wrong);
        assertThat(sandbox.price("2025-01-01").refusal()).contains(message);
    }
}

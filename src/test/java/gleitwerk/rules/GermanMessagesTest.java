package gleitwerk.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import gleitwerk.Gleitwerk;
import gleitwerk.Samples;
import gleitwerk.Sandbox;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.message.Language;
import gleitwerk.message.Voice;
import gleitwerk.pricing.Query;
import gleitwerk.workspace.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GermanMessagesTest {
    private static final Voice GERMAN = new Voice(Language.DE, Voice.Place.COMMAND_LINE);
    private static final Voice WORKBENCH = new Voice(Language.DE, Voice.Place.WORKBENCH);

    private Sandbox sandbox;

    @BeforeEach
    void contract(@TempDir Path folder) {
        sandbox = new Sandbox(folder).series("GP-X002", "2015", "2020=100").series("NEU", "2021", "2020=90");
        sandbox.write("contracts/c.json", """
                { "format": 1, "start": "2020-01-01",
                  "indices": { "I": { "series": "GP-X002", "baseYear": 2015, "window": "year-1", "base": 100 } },
                  "prices": { "AP": { "formula": "AP0 I/I0", "base": 10, "unit": "ct/kWh", "round": 2 } } }""");
    }

    private String refusal(Voice voice) {
        Workspace workspace = new Workspace(sandbox.root(), RuleCache.ofUser());
        return catchThrowableOfType(
                        Refusal.class, () -> workspace.tariff("c").calculate(Query.on(LocalDate.of(2021, 1, 1))))
                .in(voice);
    }

    @Test
    void faultsOfSentences() {
        sandbox.write("rules/a.dslr", """
                Regel "Eins"
                wenn
                    der Vertag ist "c"
                    der Anpassungsmonat ist 13
                    stelle preisneutral um
                dann
                Ende
                Regel "Zwei"
                dann
                """);
        assertThat(refusal(GERMAN))
                .contains(
                        "rules/a.dslr:3: unbekannte Bedingung \"der Vertag ist \"c\"\"\nMeinten Sie: der Vertrag ist \"VERTRAG\"",
                        "rules/a.dslr:4: \"13\" ist keine ganze Zahl von 1 bis 12",
                        "Dieser Satz gehört unter \"dann\".",
                        "rules/a.dslr:7: die Regel \"Eins\" entscheidet nichts",
                        "rules/a.dslr:9: hier wird wenn erwartet, nicht \"dann\"\nEine Regel besteht aus: Regel \"NAME\", wenn,",
                        "rules/a.dslr:8: der Regel \"Zwei\" fehlt ihr \"wenn\"");
    }

    @Test
    void faultsOfTables() {
        sandbox.write("rules/a.csv", """
                der Vertrag ist;das Basisjahr ist;stelle preisneutral um
                c;15;x
                c;;vielleicht
                c;2015;
                """);
        assertThat(refusal(GERMAN))
                .contains(
                        "rules/a.csv:2: Zelle B2: \"15\" ist keine ganze Zahl von 1900 bis 2199",
                        "rules/a.csv:3: \"vielleicht\" in Zelle C3 ist weder x noch leer\nDie Überschrift hat keine Lücke.",
                        "rules/a.csv:4: die Regel \"Zeile 4\" entscheidet nichts");
    }

    @Test
    void aConflictNamesABuiltInRuleInGermanAndInTheWorkbenchWithoutItsPlace() {
        sandbox.rule("Eigene", "the window is 'year-1'", "take the value in force");
        assertThat(refusal(GERMAN)).contains("\"Referenzzeitraum: das Vorjahr\" (rules/windows.dslr:19)");
        assertThat(refusal(WORKBENCH)).endsWith("""
                mehrere Regeln bestimmen zugleich den Referenzzeitraum für I im Vertrag c zum 01.01.2021:
                    "Eigene"
                    "Referenzzeitraum: das Vorjahr"
                Fassen Sie die Bedingungen enger, oder nennen Sie den Vertrag in der Regel, die Vorrang haben soll.""");
    }

    @Test
    void aHintQuotesSentencesInTheReadersLanguage() {
        sandbox.rule("Wechsel", "the series is 'GP-X002'", "use the series 'NEU' on base 2021");
        assertThat(refusal(GERMAN))
                .contains(
                        "die Regel \"Wechsel\" stellt I im Vertrag c von GP-X002",
                        "\"ermittle den Basiswert aus der neuen Reihe\"");
    }

    @Test
    void theWarningsOfACopyWithOtherNamesAreGermanToo() {
        sandbox.write(
                "rules/warnings.dslr",
                Sandbox.CHECKOUT
                        .read("rules/warnings.dslr")
                        .replace("No market element", "An energy price without a market element"));
        assertThat(Gleitwerk.open(sandbox.root()).check().warnings())
                .extracting(warning ->
                        warning.name() + ": " + warning.text().in(WORKBENCH).split(";", -1)[0])
                .contains(
                        "an-energy-price-without-a-market-element: AP hat kein Marktelement (keinen Index mit der Rolle Markt)",
                        "retired-base: I bleibt auf einer Basis, die Destatis am 08.03.2024 durch die Basis 2021 ersetzt hat");
    }

    @Test
    void everyRuleThatShipsHasAGermanNameAndWarning() {
        assertThat(Samples.GLEITWERK.workspace().rules().rules())
                .hasSizeGreaterThan(40)
                .allSatisfy(rule -> {
                    assertThat(rule.title().in(GERMAN)).isNotEqualTo(rule.name());
                    assertThat(rule.title().in(Voice.PLAIN)).isEqualTo(rule.name());
                    assertThat(rule.arguments("warning"))
                            .noneMatch(text ->
                                    ShippedWords.warning(text).in(GERMAN).equals(text));
                });
    }
}

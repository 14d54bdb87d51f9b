package gleitwerk.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import gleitwerk.Gleitwerk;
import gleitwerk.Samples;
import gleitwerk.Sandbox;
import gleitwerk.compare.MethodComparison;
import gleitwerk.compare.MethodComparisonText;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.documents.Documents.Format;
import gleitwerk.engine.Tariff;
import gleitwerk.message.Language;
import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import gleitwerk.presentation.Sentence;
import gleitwerk.presentation.Wording;
import gleitwerk.pricing.Query;
import gleitwerk.workspace.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GermanDocumentsTest {
    private static final Voice GERMAN = new Voice(Language.DE, Voice.Place.WORKBENCH);
    private static final Workspace SAMPLES = Samples.GLEITWERK.workspace();

    private static String refusal(Runnable action) {
        return assertThrows(Refusal.class, action::run).in(GERMAN);
    }

    private static Query on(String day) {
        return Query.on(LocalDate.parse(day));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {{titel}}        | der Name "titel" in Zeile 1 ist unbekannt
            {{x.y}}          | der Name "x" in Zeile 1 ist unbekannt
            {{#prices}}      | der Abschnitt "prices" in Zeile 1 wird nicht geschlossen
            {{/prices}}      | Zeile 1 schließt einen Abschnitt, der dort nicht geöffnet ist ("prices")
            {{=a=}}          | ein Platzhalter ist nicht richtig geschrieben
            {{>sheet.html}}  | sie bindet sich selbst ein
            {{>../c.json}}   | eine Vorlage kann nur Dateien aus templates/ einbinden, nicht "../c.json"
            """)
    void aFaultyTemplateIsExplained(String template, String reason, @TempDir Path folder) {
        new Sandbox(folder).write("templates/sheet.html", template);
        Stationery stationery = new Stationery(Gleitwerk.open(folder).workspace(), Language.DE);
        assertThat(refusal(() -> stationery.render("sheet.html", stationery.wording(), new Sentence(""))))
                .endsWith(reason);
    }

    @Test
    void soArePartsThatIncludeEachOtherButNotOneThatIsUsedOften(@TempDir Path folder) {
        new Sandbox(folder)
                .write("templates/sheet.html", "{{>a.html}}")
                .write("templates/a.html", "{{>b.html}}")
                .write("templates/b.html", "{{<a.html}}{{/a.html}}")
                .write("templates/often.html", "{{>x.html}}".repeat(20))
                .write("templates/x.html", "x");
        Stationery stationery = new Stationery(Gleitwerk.open(folder).workspace(), Language.DE);
        assertThat(refusal(() -> stationery.render("sheet.html", stationery.wording(), new Sentence(""))))
                .endsWith("sie bindet sich selbst ein");
        for (int i = 0; i < 10; i++) {
            assertThat(stationery
                            .render("often.html", stationery.wording(), new Sentence(""))
                            .body()
                            .text())
                    .isEqualTo("x".repeat(20));
        }
    }

    @Test
    void soIsAFaultyWording(@TempDir Path folder) {
        Sandbox sandbox = new Sandbox(folder).write("templates/wording.de.properties", "address = C:\\users");
        Runnable read = () -> new Stationery(Gleitwerk.open(folder).workspace(), Language.DE).wording();
        assertThat(refusal(read)).contains("auf \\u müssen vier Hexadezimalziffern folgen");
        sandbox.write("templates/wording.de.properties", "Leitspruch = Warm");
        assertThat(refusal(read))
                .endsWith("unbekannter Schlüssel \"Leitspruch\"\nSchlüssel für eigene Vorlagen beginnen mit \"own\".");
    }

    @Test
    void aLetterNeedsAChangeAndAFormat() {
        Documents documents = new Documents(SAMPLES, Language.DE);
        Tariff tariff = SAMPLES.tariff("rebasing-link");
        assertThat(refusal(() -> documents.changeover(tariff, on("2025-07-01"), Format.HTML, Optional.empty())))
                .endsWith(
                        "die am 01.07.2025 geltende Anpassung bringt keine Indexumstellung\nIndexumstellungen gibt es zum 01.07.2024.");
        assertThat(refusal(() -> documents.changeover(tariff, on("2024-07-01"), Format.XLSX, Optional.empty())))
                .isEqualTo("ein Anschreiben gibt es nur als .html oder .pdf");
        assertThat(refusal(() -> Format.ofFile("brief.doc")))
                .isEqualTo("\"brief.doc\" muss auf .html, .pdf oder .xlsx enden");
    }

    @Test
    void theMethodsAreComparedWithGermanDatesAndNumbers() {
        Text table = MethodComparisonText.of(
                MethodComparison.of(SAMPLES.tariff("rebasing-link"), on("2024-07-01"), LocalDate.of(2026, 1, 1)));
        assertThat(table.in(GERMAN))
                .containsPattern("^ab +Preis +Neuablesen +Verketten +Preisneutral\n01.07.2024 +AP +\\d+,\\d+");
    }

    @Test
    void aDocumentGivesAReasonInItsOwnLanguage() {
        Refusal refusal = assertThrows(Refusal.class, () -> Format.ofFile("a"));
        assertThat(wording(Language.DE).reason(refusal))
                .isEqualTo("Die Berechnung ist nicht möglich (\"a\" muss auf .html, .pdf oder .xlsx enden).");
        assertThat(wording(Language.EN).reason(refusal))
                .isEqualTo("The calculation is not possible (\"a\" must end in .html, .pdf or .xlsx).");
    }

    @Test
    void bothLanguagesHaveEverySentenceWithTheSameGaps() {
        assertThat(gaps(wording(Language.DE))).isEqualTo(gaps(wording(Language.EN)));
        assertThat(gaps(wording(Language.DE).forForecast()))
                .isEqualTo(gaps(wording(Language.EN).forForecast()));
    }

    private static Wording wording(Language language) {
        return new Stationery(SAMPLES, language).wording();
    }

    private static Map<String, Set<String>> gaps(Wording wording) {
        Pattern gap = Pattern.compile("\\{\\d}");
        Map<String, Set<String>> gaps = new TreeMap<>();
        wording.asMap()
                .forEach((key, text) -> gaps.put(
                        key,
                        gap.matcher(text).results().map(found -> found.group()).collect(Collectors.toSet())));
        return gaps;
    }
}

package gleitwerk.rules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gleitwerk.Samples;
import gleitwerk.diagnostic.Faults;
import gleitwerk.file.Bundle;
import gleitwerk.file.InputFile;
import gleitwerk.message.Language;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reading a rule in the other language, and putting an edit of it back into its file. */
class EditingTest {
    private static final String FILE = "rules/a.dslr";
    private static final Phrasebook PHRASEBOOK = new Phrasebook(List.of());
    private static final KnownNames KNOWN = new KnownNames(
            List.of(Samples.GLEITWERK.workspace().tariff("niesky").contract()),
            Samples.GLEITWERK.workspace().store());
    private static final String TEXT = """
            # Kopf 🔥
            Regel „Eins“ // warum
              aktiv nein
            WENN
            	Die Anpassung ist vor dem 1.7.2024 /* 🔥 ein
            	langer Kommentar */ das Basisjahr ist 2015
            dann
              setze den Basiswert auf 1.234,50
            Ende

            // zur zweiten
            rule "Zwei"
            when
            then
                keep the price unchanged
            end
            """;

    private static Passage passage(int position) {
        return Passage.allIn(FILE, TEXT, PHRASEBOOK).get(position);
    }

    private static String drl(String text) {
        Faults faults = new Faults();
        String drl = new SentenceReader(FILE, "p", Vocabulary.builtIn(), faults)
                .read(text)
                .drl();
        faults.refuseIfAny();
        return drl;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            the calculation is made before 2024-03-08              | die Berechnung erfolgt vor dem 08.03.2024
            average 1 month with a gap of 1 month                  | bilde den Mittelwert über 1 Monat mit 1 Monat Zeitverzug
            average the calendar year 2 years back                 | bilde den Mittelwert des Kalenderjahres vor 2 Jahren
            link the series by the factor 1.250                    | verkette die Reihen mit dem Faktor 1,250
            the fixed share is above 0.5 %                         | der Festanteil liegt über 0,5 %
            weight the months by 1.5; 40/3; 1; 1; 1; 1; 1; 1; 1; 1; 1; 1 | gewichte die Monate mit 1,5; 40/3; 1; 1; 1; 1; 1; 1; 1; 1; 1; 1
            warn "1.5 on 2024-01-01 costs $1 {a}?"                 | warne "1.5 on 2024-01-01 costs $1 {a}?"
            salience -3                                            | Priorität -3
            """)
    void aLineIsTranslatedEitherWay(String english, String german) {
        assertThat(PHRASEBOOK.show(english, Language.DE)).isEqualTo(german);
        assertThat(PHRASEBOOK.show(german, Language.EN)).isEqualTo(english);
    }

    @Test
    void everyRuleThatShipsMeansTheSameInGermanAndIsSavedAsItWas() {
        assertThat(Bundle.list("rules").values())
                .filteredOn(file -> file.name().endsWith(".dslr"))
                .isNotEmpty()
                .allSatisfy(file -> {
                    for (Passage passage : Passage.allIn(FILE, file.text(), PHRASEBOOK)) {
                        Splice splice = Splice.of(FILE, file.text(), passage);
                        String german = passage.shownIn(Language.DE);
                        assertThat(german).doesNotContain("the ");
                        assertThat(splice.with(passage.rewritten(german, Language.DE)))
                                .isEqualTo(file.text());
                        if (!passage.rule().onlyWarns()) {
                            assertThat(drl(splice.with(german))).isEqualTo(drl(file.text()));
                        }
                    }
                });
    }

    @Test
    void anEditKeepsTheRulesLanguageItsSpellingAndAllComments() {
        String shown = passage(0).shownIn(Language.EN);
        assertThat(shown).isEqualTo("""
                rule "Eins" // warum
                  enabled false
                when
                	the adjustment is before 2024-07-01 /* 🔥 ein
                	langer Kommentar */ the base year is 2015
                then
                  set the base value to 1234.50
                end""");
        String written = passage(0).rewritten(shown.replace("1234.50", "99.5"), Language.EN);
        assertThat(Splice.of(FILE, TEXT, passage(0)).with(written)).isEqualTo(TEXT.replace("1.234,50", "99,5"));
        assertThat(passage(0).outline(Language.DE).enabled()).isFalse();
    }

    @Test
    void aRuleIsRemovedOrAddedWithoutTouchingTheOthers() {
        assertThat(Splice.of(FILE, TEXT, passage(0)).with(""))
                .isEqualTo("# Kopf 🔥\n" + TEXT.substring(TEXT.indexOf("// zur")));
        assertThat(Splice.atEnd(FILE, TEXT.strip()).with("neu\n\n")).isEqualTo(TEXT + "\nneu\n");
    }

    @Test
    void anOpenCommentCannotSwitchOtherRulesOff() {
        Splice splice = Splice.of(FILE, TEXT, passage(0));
        assertThatThrownBy(() -> splice.with(passage(0).shownIn(Language.DE) + " /* später"))
                .hasMessageContaining("a.dslr:9: a comment");
        assertThatThrownBy(() -> Splice.atEnd(FILE, TEXT + "/*").with("neu")).hasMessageContaining("a comment");
    }

    @Test
    void aWorkspacesSentenceIsTranslatedOnlyIfItHasBothWordings() {
        Phrasebook own = new Phrasebook(List.of(InputFile.of("rules/a.dsl", """
                [then]go back {count} years=decide.averageYear({count});
                  [de]gehe {count} Jahre zurück
                [then]stay=decide.keepBase();
                """.getBytes(UTF_8))));
        assertThat(own.show("go back 3 years", Language.DE)).isEqualTo("gehe 3 Jahre zurück");
        assertThat(own.show("stay", Language.DE)).isEqualTo("stay");
    }

    private static List<Completer.Completion> complete(String lines) {
        String last = lines.substring(lines.lastIndexOf('\n') + 1);
        return new Completer(PHRASEBOOK, KNOWN, Language.DE)
                .at("Regel \"a\"\n" + lines.replace("|", ""), lines.split("\n", -1).length, last.indexOf('|'));
    }

    @Test
    void suggestionsFitThePartOfTheRuleAndKeepWhatWasTyped() {
        assertThat(complete("wenn\n  basisj|"))
                .extracting(Completer.Completion::label)
                .containsExactly("das Basisjahr ist JAHR");
        assertThat(complete("wenn\ndann\nfaktor 0,8|"))
                .extracting(Completer.Completion::line)
                .containsExactly("    verkette die Reihen mit dem Faktor 0,8");
        assertThat(complete("wenn\n  dan|"))
                .first()
                .extracting(Completer.Completion::line)
                .isEqualTo("dann");
        assertThat(complete("wenn\ndann|")).isEmpty();
        assertThat(complete("wenn\n// Reihe|")).isEmpty();
        Completer.Completion series = complete("wenn\ndann\nverwende die Reihe \"cc13-77|\" auf Basis JAHR")
                .get(0);
        assertThat(series.line()).isEqualTo("verwende die Reihe \"CC13-77\" auf Basis JAHR");
        assertThat(series.line().substring(series.from(), series.to())).isEqualTo("JAHR");
    }

    @Test
    void whatWouldQuietlyNotApplyIsPointedOut() {
        assertThat(new RuleDoubts(PHRASEBOOK, KNOWN).in(FILE, """
                        Regel "a"
                        wenn
                            der Vertrag ist "nisky"
                            die Reihe beginnt mit ""
                        dann
                            setze den Basiswert auf 1.250
                            warne "so nicht"
                        Ende"""))
                .extracting(
                        doubt -> doubt.toString().substring(FILE.length() + 1).replace('\n', ' '))
                .satisfiesExactly(
                        doubt -> assertThat(doubt)
                                .isEqualTo("3: there is no contract \"nisky\" Did you mean \"niesky\"?"),
                        doubt -> assertThat(doubt).startsWith("4: there is nothing between the quotes"),
                        doubt -> assertThat(doubt).startsWith("6: 1.250 is read as 1.25 "),
                        doubt -> assertThat(doubt).startsWith("7: this sentence does not go with"));
    }

    @Test
    void lettersWithoutTheirConditionAreRefusedWithoutDrools() {
        SentenceGuard guard = new SentenceGuard(List.of());
        String rule =
                "rule \"a\"\nwhen\nthe window is written N-G-V\nthen\naverage N months with a gap of G months\nend\n";
        guard.check(FILE, rule + rule);
        assertThatThrownBy(() -> guard.check(FILE, rule + rule.replace("written N-G-V", "\"a\"")))
                .hasMessageContaining("a.dslr:11: N and G");
    }
}

package gleitwerk.web;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** Journey E: read the rules, edit one, add one and remove one. */
class RulesJourneyTest extends Journey {
    private static final String FILE = "rules/contracts/musterstadt.dslr";
    private static final String RULES = """
            // Laut Kundenbrief vom Herbst 2024.

            rule "Löhne wechseln auf Basis 2020"
            when
                the contract is "musterstadt"
                the series is "LOHN"   // nur die Löhne
                the adjustment is on or after 2025-01-01
            then
                use the series "LOHN" on base 2020
                link the series by the factor 0.8
            end

            // Bleibt, wie sie ist.
            Regel „Mai“
            wenn
              der Referenzzeitraum ist „mai“
            dann
              nimm den letzten Monat mit der Nummer 5
            Ende
            """;

    /** In 2025, GP = 50 × 96 / (100 × 0.8) = 60.00. */
    private void musterstadt() {
        sandbox.series("LOHN", "2015", "2023=110 2024=120 2025=125")
                .series("LOHN", "2020", "2023=88 2024=96 2025=100")
                .write(FILE, RULES)
                .write("contracts/musterstadt.json", """
                        { "format": 1, "title": "Fernwärme Musterstadt", "start": "2023-01-01", "end": "2026-12-31",
                          "indices": { "L": { "series": "LOHN", "baseYear": 2015, "window": "year-1", "base": 100 } },
                          "prices": { "GP": { "formula": "GP0 L/L0", "base": 50, "unit": "EUR/kW/a", "round": 2 } },
                          "checks": [ { "name": "Preisblatt 2025", "on": "2025-01-01", "expect": { "GP": "60.00" } } ] }""");
    }

    private void press(CharSequence... keys) {
        new Actions(browser.driver).sendKeys(keys).perform();
    }

    private void pick(String typed, String suggestion) {
        press(typed);
        browser.sees(".CodeMirror-hint-active", suggestion);
        browser.eventually(() -> assertThat(browser.driver.findElements(By.cssSelector(".CodeMirror-hint")))
                .hasSize(1));
        browser.click(".CodeMirror-hint-active");
    }

    @Test
    void everyRuleIsReadInThePagesLanguage() {
        sandbox.withSamples()
                .write("rules/tabelle.csv", "the window is;average … months with a gap of … months\nkurz;\"1; 2\"\n")
                .write(
                        "rules/code.drl",
                        "rule \"Gerade Jahre\"\nwhen\n    Question(window == \"gerade\")\nthen\n    decide.averageYear(2);\nend\n");
        visit("rules");
        browser.sees(
                "[id='rules/contracts/niesky.dslr:3']",
                "Niesky: Der Wärmepreisindex ersetzt den ZHI",
                "Fernwärme Niesky",
                "die Anpassung ist am oder nach dem 01.03.2019");
        browser.sees(
                "[id='rules/tabelle.csv:2']", "Zeile 2", "bilde den Mittelwert über 1 Monat mit 2 Monaten Zeitverzug");
        browser.sees("[id='rules/code.drl:1']", "decide.averageYear(2);");
        assertThat(browser.driver.findElements(
                        By.cssSelector("a[href*='edit?file=rules%2Fcode'], a[href*='edit?file=rules%2Ftabelle']")))
                .isEmpty();
        page("rules-list");

        browser.type("#q", "pellets");
        browser.sees(
                "#built-in-rules",
                "Pellets wechseln auf Basis 2021",
                "verwende die Reihe \"GP19-162915\" auf Basis 2021");
        browser.eventually(() -> assertThat(browser.find("main").getText()).doesNotContain("Niesky"));
        step("rules-search");

        visit("rules#rules%2Fwarnings.dslr%3A36");
        browser.sees(".rule-row:target", "Eingestellte Basis: Erzeugerpreise", "am 08.03.2024 durch die Basis 2021");
        step("rules-anchor");

        visit("rules#rules%2Fwindows.dslr%3A19");
        browser.click(".rule-row:target .button");
        browser.sees(
                ".CodeMirror",
                "das Vorjahr (abgewandelt)",
                "der Vertrag ist \"\"",
                "bilde den Mittelwert des Vorjahres");
        step("rules-adapt");
    }

    @Test
    void anEditShowsItsFaultsAndItsPricesAndChangesOneLineOfTheFile() {
        musterstadt();
        visit("rules");
        browser.click("[id='" + FILE + ":3'] .button");
        browser.sees(".CodeMirror", "verkette die Reihen mit dem Faktor 0,8", "// nur die Löhne");
        browser.sees("#findings", "Keine Fehler");
        press(Keys.DOWN.toString().repeat(7), Keys.END, "x");
        browser.sees("#findings", "Zeile 8", "\"0,8x\" ist keine Zahl größer als null");
        press(Keys.ESCAPE);
        page("rules-editor-fault");

        browser.click(".faulty");
        press(Keys.END, Keys.BACK_SPACE, Keys.BACK_SPACE, "75");
        browser.sees("#findings", "Keine Fehler");
        browser.click("#review");
        // 50 × 96 / 75 = 64.00 in 2025. In 2026, 50 × 100 / 80 = 62.50 becomes 50 × 100 / 75 = 66.67.
        browser.sees(
                "#rule-review",
                "von 1 Vertrag",
                "01.01.2025 bis 31.12.2025",
                "60,00",
                "64,00",
                "62,50",
                "66,67",
                "Preisblatt 2025");
        assertThat(sandbox.read(FILE)).isEqualTo(RULES);
        page("rules-review");

        browser.click("#save");
        browser.sees(".rule-row:target", "mit dem Faktor 0,75");
        assertThat(sandbox.read(FILE)).isEqualTo(RULES.replace("factor 0.8", "factor 0.75"));
        step("rules-saved");
    }

    @Test
    void aNewRuleIsPutTogetherFromSuggestionsAndRemovedAgain() {
        musterstadt();
        visit("rules");
        browser.click("#new-rule");
        browser.sees(".CodeMirror-focused", "Regel \"Neue Regel\"");
        press("vertrag");
        browser.sees(".CodeMirror-hints", "der Vertrag ist \"VERTRAG\"", "der Vertrag folgt Indexumstellungen");
        step("rules-suggestions");
        new Inspection(browser).passesAxe();
        press(Keys.ENTER);
        browser.sees(".CodeMirror-hints", "musterstadt", "Fernwärme Musterstadt");
        step("rules-names");
        press(Keys.ENTER, Keys.DOWN, Keys.DOWN);
        pick("laufenden kal", "bilde den Mittelwert des laufenden Kalenderjahres");
        browser.sees("#findings", "Keine Fehler");
        page("rules-new");

        browser.type("#into", "windows");
        browser.sees("#findings", "würde mitgelieferte Regeln ersetzen");
        browser.type("#into", "eigene");
        browser.click("#review");
        // 2024 reads its own year: 50 × 110 / 100 becomes 50 × 120 / 100. Nothing is stored for 2026.
        browser.sees("#rule-review", "01.04.2024 bis 31.12.2024", "55,00", "60,00", "kein Preis");
        step("rules-review-lost");
        browser.click("#save");
        browser.sees(".rule-row:target", "Neue Regel", "Fernwärme Musterstadt");
        assertThat(sandbox.read("rules/eigene.dslr")).isEqualTo("""
                Regel "Neue Regel"
                wenn
                    der Vertrag ist "musterstadt"
                dann
                    bilde den Mittelwert des laufenden Kalenderjahres
                Ende
                """);

        browser.click(".rule-row:target .button");
        browser.sees("#findings", "Keine Fehler");
        browser.click("#remove");
        browser.sees("#rule-review", "Was sich durch das Löschen ändert", "55,00");
        step("rules-remove");
        browser.click("#save");
        browser.sees("#own-rules", "Löhne wechseln");
        assertThat(sandbox.read("rules/eigene.dslr")).isEmpty();
    }

    @Test
    void aBrokenFileIsMendedButNotOverAColleaguesChange() {
        musterstadt();
        sandbox.replace(FILE, "Nummer 5", "Nummer 55");
        visit("rules");
        browser.sees("#broken", "Zeile 18", "keine ganze Zahl von 1 bis 12");
        browser.click("[id='" + FILE + ":14'] .button");
        browser.click(".faulty");
        press(Keys.END, Keys.BACK_SPACE);
        browser.sees("#findings", "Bisher verwendet kein Vertrag");
        browser.click("#review");
        browser.sees("#rule-review", "wieder lesbar");
        step("rules-mended");
        sandbox.replace(FILE, "Herbst", "Winter");
        browser.click("#save");
        browser.sees("#save-fault", "wurde geändert");
        assertThat(sandbox.read(FILE)).contains("Winter", "Nummer 55");
    }
}

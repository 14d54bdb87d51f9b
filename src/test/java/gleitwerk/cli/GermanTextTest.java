package gleitwerk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gleitwerk.Gleitwerk;
import gleitwerk.Sandbox;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.message.Language;
import gleitwerk.message.Voice;
import gleitwerk.pricing.Query;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** AP is 10 × 110.5/100 = 11.05, and 13.15 with 19 % VAT. GP is 2.50 a kW and month, and 2.98 with VAT. */
class GermanTextTest {
    private static final String CONTRACT = """
        { "format": 1, "start": "2020-01-01", "adjusts": ["01-01"],
          "indices": { "G": { "series": "GAS", "baseYear": 2015, "window": "1-0-12", "base": "100" } },
          "prices": {
            "AP": { "unit": "ct/kWh", "base": "10", "formula": "AP0 * G/G0", "round": 2, "firstPeriod": "base" },
            "GP": { "unit": "EUR/kW/month", "formula": "2,50", "round": 2 } } }
        """;
    private static final Voice WORKBENCH = new Voice(Language.DE, Voice.Place.WORKBENCH);

    @TempDir
    private Path folder;

    private Sandbox box;

    private static Sandbox workspace(Path root) {
        return new Sandbox(root).write("contracts/c.json", CONTRACT).series("GAS", "2015", "2020-11=108 2020-12=110.5");
    }

    @BeforeEach
    void write() {
        box = workspace(folder.resolve("new"));
    }

    private Sandbox.Run run(String command) {
        return box.run(("--lang de " + command).split(" "));
    }

    @Test
    void pricesHaveGermanDatesNumbersAndUnitsInColumns() {
        assertThat(run("history c --from 2021-01-01 --to 2021-12-31").succeeded())
                .isEqualTo("""
            von         bis         Preis  netto  brutto  Einheit       USt.
            01.01.2021  31.12.2021  AP     11,05   13,15  ct/kWh        19 %
            01.01.2021  31.12.2021  GP      2,50    2,98  EUR/kW/Monat  19 %
            """);
    }

    @Test
    void theWorksheetIsGerman() {
        assertThat(run("explain c --on 2021-01-01").succeeded())
                .contains(
                        "c: Nettopreise am 01.01.2021, brutto mit 19 % Umsatzsteuer",
                        "G, für die Anpassung zum 01.01.2021\n  Reihe    GAS (Basis 2015)\n  Zeitraum Dez. 2020 (1-0-12)",
                        "  gerundet 11,05 ct/kWh (2 Nachkommastellen)",
                        "11,05 × 1,19 = 13,1495, gerundet auf 2 Nachkommastellen: 13,15 ct/kWh brutto");
    }

    /** 1,000 kWh cost 110.50, and 10 kW for twelve months 300.00. */
    @Test
    void aBillIsGerman() {
        assertThat(run("bill c --from 2021-01-01 --to 2021-12-31 --kwh 1000 --set kW=10 --standard-cases")
                        .succeeded())
                .contains(
                        "c: 1000 kWh vom 01.01.2021 bis 31.12.2021",
                        "× 10 kW × 12 Monate",
                        "auf 410,50",
                        "Mischpreis: 41,0500 ct/kWh netto",
                        "Einfamilienhaus");
    }

    @Test
    void aForecastIsGerman() {
        assertThat(run("forecast c --on 2022-01-01 --as-of 2021-06-01 --assume G=+10%")
                        .succeeded())
                .contains(
                        "Prognose der Nettopreise am 01.01.2022",
                        "angenommen ab Dez. 2021: 121,55, der Wert für Dez. 2020 +10");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        price c --on 2019-05-01                                      | am 01.05.2019 gibt es keinen Preis: die Lieferung beginnt am 01.01.2020
        price c --on 2021-01-01 --set G=viel                         | der Wert "viel" für G ist keine Zahl
        bill c --from 2021-01-01 --to 2021-12-31 --kwh 1.500         | "1.500" kWh ist mehrdeutig
        bill c --from 2021-01-01 --to 2021-12-31 --kwh 5             | GP wird je kW berechnet, aber die Leistung fehlt
        bill c --from 2021-01-01 --to 2021-12-31 --kwh 5 --reading 2021-07-01=6,5 | die Ablesung vom 01.07.2021 ergibt 6,5 kWh, muss aber zwischen 0 und 5 liegen
        settle c --on 2022-01-01                                     | die Preise zum 01.01.2022 sind noch eine Prognose
        series GAZ                                                   | die Reihe "GAZ" ist nicht gespeichert
        """)
    void refusalsAreGerman(String command, String message) {
        assertThat(run(command).refusal()).contains(message);
    }

    @Test
    void jsonStaysEnglishWhileWarningsAreGerman() {
        Sandbox.Run run = run("price c --on 2021-01-01 --set G=1000,5 --json");

        assertThat(run.at("/warnings/0/message")).isEqualTo("G is 1000.5, far from G0 = 100");
        assertThat(run.err()).startsWith("Warnung: ").contains("G ist 1000,5, weit entfernt von G0 = 100");
    }

    @Test
    void whatIsSettledIsTheSameInAnyLanguage() {
        Sandbox english = workspace(folder.resolve("english"));
        english.run("settle", "c", "--on", "2021-01-01").succeeded();

        assertThat(run("settle c --on 2021-01-01").succeeded()).endsWith("Festgeschrieben in contracts/c.json\n");
        assertThat(box.read("contracts/c.json")).isEqualTo(english.read("contracts/c.json"));
    }

    @Test
    void aMovedValueIsToldAsASentence() {
        run("settle c --on 2021-01-01").succeeded();
        box.series("GAS", "2015", "2020-12=120.5");

        assertThat(run("check").out())
                .startsWith("FEHLER  c: ")
                .contains(
                        "AP (brutto) ist 14,34, erwartet war 13,15",
                        "seit dem Festschreiben geändert: GAS (Basis 2015) Dez. 2020: 110,5 → 120,5",
                        "1 Vertrag, 1 Prüfung: 0 bestanden, 1 nicht bestanden, 0 Fehler");
    }

    @Test
    void aMovedWindowNamesTheButtonInTheWorkbench() {
        run("settle c --on 2021-01-01").succeeded();
        box.replace("contracts/c.json", "1-0-12", "2-0-12");

        assertThatThrownBy(() -> Gleitwerk.open(box.root()).settle("c", Query.on(LocalDate.of(2021, 1, 1))))
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(refusal.in(WORKBENCH))
                                .contains(
                                        "Referenzzeitraum von G (Anpassung zum 01.01.2021): Dez. 2020 → Nov. 2020 bis Dez. 2020",
                                        "„Festgeschriebene Preise ersetzen“")
                                .doesNotContain("--replace"));
    }

    @Test
    void aDiffIsGerman() {
        Sandbox old = workspace(folder.resolve("old"));
        box.replace("contracts/c.json", "\"base\": \"10\"", "\"base\": \"20.0\"");

        assertThat(run("diff " + old.root() + " --from 2021-01-01 --to 2021-12-31")
                        .out())
                .isEqualTo("""
            c AP, 01.01.2021 bis 31.12.2021: 11,05 ct/kWh (brutto 13,15) → 22,10 ct/kWh (brutto 26,30)
                Vertrag: Basispreis von AP: 10 → 20,0
            1 Abweichung in 2 Preiszeiträumen.
            """);
    }
}

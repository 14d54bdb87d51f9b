package gleitwerk.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.formula.Formula;
import gleitwerk.message.Language;
import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import gleitwerk.number.Rational;
import gleitwerk.plausibility.BasePriceCheck;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a German reader is told about a formula or a contract. */
class GermanFaultsTest {
    private static final Voice TERMINAL = new Voice(Language.DE, Voice.Place.COMMAND_LINE);
    private static final Voice WORKBENCH = new Voice(Language.DE, Voice.Place.WORKBENCH);
    private static final String CONTRACT = """
        { "format": 1, "start": "2021-01-01", %s
          "prices": { "AP": { %s } } }""";
    private static final String PRICE = """
        "formula": "AP0", "base": 10, "unit": "ct/kWh", "round": 2""";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        AP0 * (0,5 + L/L0 | eine Klammer wird nicht geschlossen
        AP0 * Rabat | unbekannter Name "Rabat" Meinten Sie "Rabatt"?
        AP0 * LL0 | unbekannter Name "LL0" Ist ein Bruchstrich verloren gegangen? Schreiben Sie L/L0.
        GP = AP0 | vor dem Gleichheitszeichen steht "GP" Schreiben Sie dort AP, oder lassen Sie diesen Teil weg.
        wenn(L > 1; 2) | wenn(…) braucht 3 Argumente, nicht 2 Trennen Sie Argumente mit ";".
        AP0 / (L0 - 100) | Division durch null
        AP0 ^ 0,5 | der Exponent ist keine ganze Zahl von -1000 bis 1000
        AP0 * Rabatt0 | unbekannter Name "Rabatt0" Rabatt hat keine Basis. Tragen Sie den Basispreis ein, bei einem Index den Basiswert oder den Basiszeitraum.
        AP * 2 | Zirkelbezug AP → AP Schreiben Sie prev(AP) für den Wert bei der vorigen Anpassung.
        """)
    void aFaultyFormula(String formula, String words) {
        assertThat(refusal(() -> Pasted.price(formula).value(), WORKBENCH)).isEqualTo("Formel von AP: " + words);
    }

    @Test
    void weightsThatDoNotSumToOne() {
        Clause clause = Pasted.price("AP0 * (0,4 + 0,5 L/L0)").clause();
        assertThat(words(BasePriceCheck.of(clause, clause.prices().get(0)).orElseThrow(), WORKBENCH))
                .isEqualTo(
                        "Formel von AP: steht jeder Index auf seinem Basiswert, ergibt sich für AP nicht der Basispreis 10,00,"
                                + " sondern 9,00; die Gewichte ergeben zusammen 0,9 statt 1"
                                + " Vergleichen Sie jedes Gewicht und jeden Basiswert mit dem Vertrag.");
    }

    @Test
    void theWorkbenchNamesTheFieldAndTheCommandLineTheKey() {
        Runnable noUnit = () -> read("", "\"formula\": \"1\", \"round\": 2");
        assertThat(refusal(noUnit, WORKBENCH)).isEqualTo("der Preis AP braucht noch die Angabe \"Einheit\"");
        assertThat(refusal(noUnit, TERMINAL)).isEqualTo("der Preis AP braucht den Schlüssel \"unit\"");
        assertThat(refusal(() -> read("\"end\": \"2020-12-31\",", PRICE), WORKBENCH))
                .isEqualTo("die Angabe \"Lieferende\" muss ein Tag ab dem Lieferbeginn am 01.01.2021 sein");
    }

    @Test
    void aCheckWithoutANameIsCalledByItsDay() {
        Check check = read("\"checks\": [{ \"on\": \"2022-04-01\", \"expect\": { \"AP\": 10 } }],", PRICE)
                .checks()
                .get(0);
        assertThat(check.title().in(WORKBENCH)).isEqualTo("am 01.04.2022");
        assertThat(check.name()).isEqualTo("on 2022-04-01");
    }

    @Test
    void aFormulaInGermanCanBeReadAgain() {
        Formula formula = Pasted.price(
                        "if(L > 1.5; round(AP0 * 0.125; 1); 0) + ceil(0.1) + floor(2.9) + trunc(abs(-4.5))")
                .formula();
        String german = formula.in(TERMINAL);
        assertThat(german)
                .isEqualTo(
                        "wenn(L > 1,5; runden(AP0 × 0,125; 1); 0) + aufrunden(0,1) + abrunden(2,9) + abschneiden(abs(−4,5))");
        assertThat(Pasted.price(german).formula()).hasToString(formula.toString());
        // 1.3 + 1 + 2 + 4
        assertThat(Pasted.price(german).value()).isEqualTo(Rational.of(83, 10));
    }

    @Test
    void aFormulaWithItsNumbersPutIn() {
        Text filled = Pasted.price("max(Rabatt; 0.5)").formula().filledWith(name -> new BigDecimal("-1.25"));
        assertThat(filled.in(TERMINAL)).isEqualTo("max((-1,25); 0,5)");
    }

    /** Excel's ABRUNDEN(-1,5; 0) is -1, and floor(-1.5) is -2. */
    @ParameterizedTest
    @ValueSource(strings = {"ABRUNDEN(-1,5; 0)", "aufrunden(1,5 - Rabatt)"})
    void roundingThatExcelDoesOtherwiseIsRefused(String formula) {
        assertThat(refusal(() -> Pasted.price(formula).value(), TERMINAL))
                .contains("in welche Richtung die negative Zahl -1,5 gerundet werden soll");
    }

    @Test
    void aDeclaredNameWinsOverAGermanFunction() {
        assertThat(Pasted.price("Runden (1 + 0,5)", "\"Runden\": 4").value()).isEqualTo(Rational.of(6));
    }

    private static Contract read(String settings, String price) {
        return ContractReader.read("c.json", CONTRACT.formatted(settings, price));
    }

    private static String refusal(Runnable attempt, Voice voice) {
        return words(
                catchThrowableOfType(Refusal.class, attempt::run).diagnostics().get(0), voice);
    }

    private static String words(Diagnostic fault, Voice voice) {
        return Text.sentences(fault.text(), fault.hintText()).in(voice);
    }
}

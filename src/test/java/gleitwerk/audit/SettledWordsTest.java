package gleitwerk.audit;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.message.Language;
import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettledWordsTest {
    private static final Voice GERMAN = new Voice(Language.DE, Voice.Place.WORKBENCH);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        G@2025-01-01 #2         | series         | EEX (delivery 2025-summer)    | die Reihe von G (Anpassung zum 01.01.2025) | EEX (Lieferung Sommer 2025)
        G0                      | window         | 2024-01 to 2024-02, the last trading day of each month, weighted by Q (base 2021) | der Referenzzeitraum von G0 | Jan. 2024 bis Feb. 2024, der letzte Handelstag jedes Monats, gewichtet mit Q (Basis 2021)
        L@2025-01-01            | window         | in force on 2024-10-01        | der Referenzzeitraum von L (Anpassung zum 01.01.2025) | gültig am 01.10.2024
        G0                      | weights        | 1.5; 2; 0.25                  | die Gewichtung von G0 | 1,5; 2; 0,25
        G0                      | weight 2024-Q1 | 3.5                           | das Gewicht von G0 für Q1 2024 | 3,5
        G0 on GAS (base 2021)   | method         | linked at 2021-01 to 2021-12, price-neutral | die Umrechnung von G0 auf der Reihe GAS (Basis 2021) | verkettet im Zeitraum Jan. 2021 bis Dez. 2021, preisneutral
        AP.gross                | rounding       | 1 decimal, down, from unrounded | die Rundung von AP (brutto) | 1 Nachkommastelle, abgerundet, aus dem ungerundeten Nettopreis
        AP.gross                | VAT            | 7.7 %                         | der Umsatzsteuersatz von AP (brutto) | 7,7 %
        AP from 2024-04-01      | charged        | 7.000                         | der berechnete Preis AP (ab 01.04.2024) | 7,000
        """)
    void eachStoredFormIsReadBack(String subject, String key, String stored, String fact, String value) {
        Text gone = SettledWords.moved(subject, key, null, stored);

        assertThat(gone.in(GERMAN)).isEqualTo(fact + " ist entfallen; festgeschrieben war " + value);
        assertThat(gone.in(Voice.PLAIN)).isEqualTo(subject + ": " + key + " is absent, and was " + stored);
    }

    @Test
    void aPaidPriceKeepsItsUnitAndLimit() {
        assertThat(SettledWords.paid("12.50 EUR/month up to 7.5 kW").in(GERMAN))
                .isEqualTo("12,50 EUR/Monat bis 7,5 kW");
    }
}

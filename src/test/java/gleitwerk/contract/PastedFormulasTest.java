package gleitwerk.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gleitwerk.diagnostic.Refusal;
import gleitwerk.number.Rational;
import java.math.BigDecimal;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** AP0 is 10, L/L0 is 120/100, G/G0 and B_an/B_an0 are 1.5, and n is 2. */
class PastedFormulasTest {
    private static void assertSound(Pasted pasted, String expected) {
        assertThat(pasted.value()).isEqualTo(Rational.of(new BigDecimal(expected)));
        assertThat(pasted.warnings()).isEmpty();
    }

    static Stream<String> headings() {
        return """

                AP neu
                AP(neu)
                APneu
                AP [ct/kWh]
                AP in Cent pro kWh
                AP (in ct/kWh, netto)
                Arbeitspreis (AP)
                Arbeitspreis AP [Cent/kWh]
                Wärme-Arbeitspreis: AP
                Neuer Arbeitspreis je kWh
                AP_{2024}
                AP 2024/25
                AP (ab 01.01.2024)
                AP bis 15 kW
                AP(n)
                AP_{t+1}
                APt+1
                a) AP
                2.1 Arbeitspreis
                • AP
                \\text{Arbeitspreis } AP""".lines();
    }

    @ParameterizedTest
    @MethodSource("headings")
    void anyHeadingIsPassedOver(String heading) {
        assertSound(Pasted.price(heading + " = AP0 × (0,5 + 0,5 × L/L0)"), "11");
    }

    static Stream<String> ratios() {
        return """
                Lneu/Lo
                L neu/L o
                L_neu/L_Basis
                Lakt/LBasis
                Laktuell/LO
                L(t)/L(0)
                L (neu) / L [Basis]
                L_t/L_{0}
                Lₜ/Lₒ
                Ln/L°
                L1/L⁰
                L_(neu)/L_(0)
                Lt/Lt0
                L<sub>1</sub>/L <sub>0</sub>
                𝐿/𝐿𝟎
                〖L〗_1/〖L〗_0
                {L}_{1}/{L}_{0}
                L_\\text{neu}/L^\\circ
                \\dfrac{L_{\\mathrm{akt}}}{L_0}
                \\frac L{L_0}
                \\frac{L}{\\frac{200}{2}}
                1/\\frac{L_0}{L}
                \\frac{L + 60}{3 G_0}
                0,8 Ban/Ban0
                0,8 B an/B an o
                0,8 B_{an}/B_{an_0}
                0,8 B_{an,neu}/B_{an,0}""".lines();
    }

    @ParameterizedTest
    @MethodSource("ratios")
    void aRatioIsReadInEverySpelling(String ratio) {
        assertSound(Pasted.price("AP0 × (0,5 + 0,5 × " + ratio + ")"), "11");
    }

    static Stream<String> elevens() {
        return """
                APo x (0,5 + 0,5 x L/Lo)
                AP0x(0,5+0,5xL/L0)
                AP0x0,5+L/L0x5
                AP0xL/L0x1-1
                AP0 X (0,5 + 0,5 X L/L0)
                AP0xmax(1,1; 1)
                AP(0) * {0,5 + 0,5 * [L/L0]}.
                AP := AP0 &times; 1,1
                𝐴𝑃 = 𝐴𝑃0 𝑥 𝑚𝑖𝑛(1,1; 𝐿/𝐿0)
                $$AP_1 = AP_0 \\times (0,5 + 0,5 \\cdot \\frac{L_1}{L_0})$$
                \\[ AP = AP_0 \\left( 0{,}5 + 50\\,\\% \\frac{L}{L_0} \\right) \\]
                $AP_0 \\\\ \\times \\left\\{0,5 + 0,5 \\text{ L}/\\text{L}_0\\right\\}$
                \\begin{align} AP &= 5 + 5\\frac{120}{100} \\end{align}
                {\\displaystyle 7 + n^{2}}
                AP0 * L/L0 - CO2-Abzug
                AP0 * L/L0 - CO₂‑Abzug
                AP0 * L/L0 - 0,5 fester  Abzug
                AP0 * L/L0 - 1’000/1000
                AP0 * L/L0 - 1'000.50/1000,5
                5 L/L0 + 5 ct/kWh
                5 Ct./kWh x L/L0 + 5,– * 1
                5 L/L0 + 5 Cent je kWh netto
                5 L/L0 + 5\\,\\text{ct/kWh}
                (5 L/L0 + 5) [ct/kWh]""".lines();
    }

    @ParameterizedTest
    @MethodSource("elevens")
    void readsWhatIsPasted(String formula) {
        assertSound(Pasted.price(formula), "11");
    }

    @Test
    void latexSurvivesJsonsEscapes() {
        assertSound(Pasted.unescaped("AP_0 \\times \\left(0,5 + 0,5 \\cdot \\frac{\\text{L}}{L_0}\\right)"), "11");
        assertThatThrownBy(() -> Pasted.unescaped("2 \\cdot \\frac{Q}{2}")).hasMessageContaining("c.json:7:49:");
    }

    @Test
    void aFractionGetsOnlyTheBracketsThatItNeeds() {
        assertThat(Pasted.price("0,5 \\frac{L}{L_0} + \\frac{L - 1}{2 G} / \\frac{1}{2}")
                        .formula())
                .hasToString("0.5 × L / L0 + ((L − 1) / (2 × G)) / (1 / 2)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            G L/(G0 L0)             |                    | 1.8
            L(0,5)                  |                    | 60
            L0 * L/prev(L) * 11     |                    | 1200
            Rabatt(n) + Rabatt-1    |                    | 8
            L/L0-1                  |                    | 0.2
            if(kW = 20; 1; 2)       |                    | 1
            5 (kW > 10) + 2 kW      |                    | 45
            Lo + Lneu + Lalt        | "Lo": 1, "Lneu": 2, "Lalt": 4 | 7
            L neu                   | "neu": 2           | 240
            L G                     | "LG": 1            | 9000
            L max(1; 2) + L x 2     | "L_max": 1, "L_x": 1 | 480
            Extrapreis = E^0        | "E": 2, "E0": 3    | 1
            54000 ct/kWh            | "ct": 2            | 4
            Z0 * Z                  | "Z": 2, "Z0": 3    | 6
            1.125 * 8 + 0.125       |                    | 9.125
            0,5 + 0.125 + 1.000,5   |                    | 1001.125
            """)
    void whatIsSoundAlgebraInDeclaredNamesStaysSo(String formula, String values, String expected) {
        assertSound(Pasted.price(formula, values == null ? "" : values), expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            kW > 10        | 1
            kW + 1 = 21    | 1
            2 kW = 30      | 0
            L G = 9000     | 1
            max(1; 2) = 2  | 1
            F = kW = 20    | 1
            F neu = 5 ct/kWh | 5
            """)
    void aTermMayBeAComparisonAndNameTheUnitOfItsPrices(String formula, String expected) {
        assertSound(Pasted.term(formula), expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            AP = AP0 * L/L0 = 12,00       | Is this a worked line?
            AP0 * L/L0 = 12,00 ct/kWh     | would make the price a comparison
            10 (0,5 + 0,5) = 10           | would make the price a comparison
            AP0 F = 12                    | would make the price a comparison
            AP/AP0 = L/L0                 | would make the price a comparison
            AP - APalt = L/L0             | would make the price a comparison
            AP x 1,19 = L/L0              | would make the price a comparison
            AP0 * L/L0 ≥ 8                | write min(…; …) or max(…; …)
            AP0 * L/L0 ≈ 12               | Is this a worked line?
            GP = AP0                      | "GP" stands before the equals sign
            GP neu = AP0                  | "GP neu" stands before the equals sign
            GP_{2024} = AP0               | "GP_{2024}" stands before the equals sign
            Grundpreis (GP) = AP0         | "GP" stands before the equals sign
            AP0 * (0,5 + 0,5 * L L0)      | L is multiplied by its own base L0
            AP0 * L * Lo                  | Was a fraction bar lost
            AP0 * L0 L                    | Was a fraction bar lost
            AP0 * G L/G0 L0               | L is multiplied by its own base L0
            AP0 * (L - L0) L0             | L is multiplied by its own base L0
            prev(AP) * L prev(L)          | L is multiplied by prev(L)
            AP0 * LL0                     | Write L/L0.
            AP0 * L/Lalt                  | Is it L0, the base value, or prev(L)
            AP0 * L/L alt                 | Is it L0, the base value, or prev(L)
            AP0 * L/L(t-1)                | Is it L0, the base value, or prev(L)
            AP0 * L/L(-1)                 | Is it L0, the base value, or prev(L)
            AP0 * L_t/L_{t-1}             | Is it L0, the base value, or prev(L)
            AP0 * Lₜ/Lₜ₋₁                 | Is it L0, the base value, or prev(L)
            AP0 * Ln-2/L0                 | meant by "Ln-2"
            AP0 * L(2023)/L0              | meant by "L(2023)"
            AP0 * L_{0*2}                 | unknown name "L_"
            AP0 * Rabatt^t                | unknown name "t"
            AP0 + Rabatt t                | unknown name "t"
            AP0 * Lx-1                    | unknown name "Lx"
            AP0 * L/L0 + 5 €/MWh          | the unit "€/MWh" is not that of AP, "ct/kWh"
            AP0 * L/L0 + 5 Rp./kWh        | the unit "Rp./kWh"
            AP0 * L/L0 + 5 € pro kW und Jahr | the unit "€ pro kW und Jahr"
            AP0 * L/L0 + 5 ct             | the unit "ct"
            AP0 * L/L0 + 5 $              | unexpected character "$"
            AP0 * {L/L0)                  | no matching opening bracket
            \\frac{L}{L0                  | a bracket is never closed
            \\sqrt{L}                     | the unknown LaTeX command "\\sqrt"
            """)
    void refusesWhatHasNoSensibleReading(String formula, String cause) {
        assertThatThrownBy(() -> Pasted.price(formula))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(cause);
    }

    @Test
    void refusesAFractionOnTwoLinesAndAForeignUnitInATerm() {
        assertThatThrownBy(() -> Pasted.price("AP0 * (0,5 + 0,5 *\nL\nL0\n)")).hasMessageContaining("on two lines");
        assertThatThrownBy(() -> Pasted.term("5 €/MWh")).hasMessageContaining("\"€/MWh\" is not that of AP");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0,5Ln-2/L0            | "Ln": 4       | 1.98  | time-suffix
            Lt-1                  | "Lt": 4       | 3     | time-suffix
            Lt - 1                |               | 119   | time-suffix
            L(n)/L0               |               | 2.4   | time-suffix
            L(n-1)/L0             |               | 1.2   | time-suffix
            L t/L0                | "t": 3        | 3.6   | time-suffix
            L/L0 (2015 = 100)     |               | 0     | time-suffix
            0,5 * 2.000           |               | 1     | thousands-point
            min(kWh; 50.000)      |               | 50    | thousands-point
            min(kWh; Grenze)      | "Grenze": "50.000" | 50 | thousands-point
            kWh/1.000             |               | 27000 | thousands-point
            AP0 * L 100           |               | 120000 | doubtful-notation
            AP0 * L/L             |               | 10    | doubtful-notation
            L0 * L/100            |               | 120   | doubtful-notation
            Z Z0                  | "Z": 2, "Z0": 3 | 6   | doubtful-notation
            max(0; kW - 15 kW)    |               | 0     | doubtful-notation
            (AP0 * L/L0 = 12)     |               | 1     | doubtful-notation
            GPneu = AP0           |               | 10    | doubtful-notation
            AP [€/MWh] = AP0      |               | 10    | doubtful-notation
            CO2-Abzug             | "CO2": 5, "Abzug": 3 | 1 | doubtful-notation
            """)
    void whatIsDoubtfulIsWorkedOutAsWrittenWithAWarning(String formula, String values, BigDecimal result, String name) {
        Pasted pasted = Pasted.price(formula, values == null ? "" : values);
        assertThat(pasted.value()).isEqualTo(Rational.of(result));
        assertThat(pasted.warnings()).singleElement().asString().contains("[" + name + "]");
    }

    @Test
    void aWorkedLineInATermIsDoubted() {
        assertThat(Pasted.term("F = L/L0 = 1,2").warnings())
                .singleElement()
                .asString()
                .contains("worked line");
    }
}

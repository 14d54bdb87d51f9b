package gleitwerk.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            AP₁ = AP₀ × THE₁/THE₀ + w                     | AP | AP0 THE THE0 w
            AP neu = APo x (0,5 + 0,5 x Lneu/Lo)          | AP | AP0 L L0
            Arbeitspreis (AP) [ct/kWh] = AP(0) * L(t)/L(0) | AP | AP0 L L0
            Grundpreis GP in €/kW/a = 35 €/kW/a * L akt/L° | GP | L L0
            AP0x(0,5+0,5xL/L0)                            |    | AP0 L L0
            $$AP_{2024} = AP_0 \\cdot \\frac{B_{an}}{B_{an_0}}$$ | AP | AP0 B_an B_an0
            Netto + Gehalt + Index - CO2-Abzug            |    | Netto Gehalt Index CO2-Abzug
            APneu = APalt * max(1; L/Lalt)                | AP | AP L
            Zone1 + Zone2 + 35 kW                         |    | Zone1 Zone2 kW
            AP0 * L/L0 = 12                               |    | AP0 L L0
            """)
    void findsTheHeadingAndNamesThatTheParserWill(String formula, String heading, String names) {
        Words words = Words.of(formula, List.of("CO2-Abzug"));
        assertThat(words.heading().orElse(null)).isEqualTo(heading);
        assertThat(words.names()).containsExactly(names.split(" "));
    }
}

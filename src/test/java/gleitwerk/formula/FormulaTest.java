package gleitwerk.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gleitwerk.diagnostic.Location;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.message.Text;
import gleitwerk.number.Rational;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.objecthunter.exp4j.ExpressionBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
    private static final Map<String, Integer> VALUES = Map.of("L", 6, "L0", 4, "I", 5, "B_an", 7);
    private static final Names NAMES = new Names() {
        @Override
        public Optional<String> resolve(String word) {
            return Optional.of(Names.plain(word)).filter(VALUES::containsKey);
        }

        @Override
        public Kind kindOf(String name) {
            return VALUES.containsKey(name) ? Kind.OTHER : Kind.UNDECLARED;
        }

        @Override
        public Set<String> offered() {
            return VALUES.keySet();
        }

        @Override
        public Text hintFor(String word) {
            return null;
        }
    };

    private static Rational value(String text) {
        return Formula.parse(new Span.Source("AP", text, i -> new Location("f", 1, i + 1)), NAMES)
                .evaluate(name -> Rational.of(VALUES.get(name.name())));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            AP = 2 × (80% × L/L₀ + 20 % · I) + 1 | 5.4
            2 [0,30 L/L_0 + 0,55]                | 2
            L x I • 2 ∗ 1 ⋅ 1                    | 60
            L − I – 1 - 2                        | -2
            L : 2 ÷ 3                            | 1
            1/2 L                                | 3
            (L)(I) B_an                          | 210
            -2^2 + 2^-1 + 2^3^2                  | 508.5
            L - -I * +2                          | 16
            I % - 1                              | -0.95
            I²                                   | 25
            1.000,5 + 0.5                        | 1001
            round(2,345; 2) + trunc(-1,99)       | 1.35
            ceil(1,01) + floor(-1,01; 1)         | 0.9
            MAX(1; -L; I) + min(3; 2) + abs(-1)  | 8
            if(L >= 6; 1; 1/0) + if(L <> 6; 9; 0) | 1
            (L < -1) + (I ≤ 5) + (I + 1 = L)     | 2
            25.00*(0.7*105.1/100+0.3*115.5/100)  | 27.055
            """)
    void readsWhatPriceSheetsPrint(String text, BigDecimal expected) {
        assertThat(value(text)).isEqualTo(Rational.of(expected));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LI/L0        | f:1:1: unknown name "LI"
            2 e          | f:1:3: unknown name "e"
            rund(L)      | Did you mean "round"?
            L/(I - 5)    | f:1:3: division by zero
            L/L 0        | f:1:3: a number that may belong
            1 000        | a number that may belong
            (L + I]      | f:1:7: "]" has no matching opening bracket
            (L + I       | f:1:1: a bracket is never closed
            L * * I      | f:1:5: a number or name is missing before "*"
            L +          | a number or name is missing at the end
            max(1,2)     | max takes 2 or more arguments, not 1
            round(L, 2)  | Separate arguments with ";"
            L; I         | ";" outside a function
            L § I        | unexpected character "§"
            L € I        | the unit "€" follows no number
            prev(L + 1)  | prev takes one name
            1 < L < 9    | two comparisons in a row
            I = L        | "I" stands before the equals sign
            2^0,5        | the exponent is not a whole number
            2^1001       | the exponent is not a whole number from -1000 to 1000
            (9^1000)^999 | a number grows past 6,000 digits
            1,2,3        | not a number
            """)
    void saysWhatIsWrongAndWhere(String text, String message) {
        assertThatThrownBy(() -> value(text)).isInstanceOf(Refusal.class).hasMessageContaining(message);
    }

    @Test
    void limitsLengthAndNesting() {
        assertThat(value("1+".repeat(999) + "1")).isEqualTo(Rational.of(1000));
        assertThatThrownBy(() -> value("1+".repeat(1000) + "1")).hasMessageContaining("more than 2000 characters");
        assertThatThrownBy(() -> value("(".repeat(51) + "1" + ")".repeat(51)))
                .hasMessageContaining("nest more than 50 deep");
    }

    @Property(seed = "21", tries = 1000)
    void agreesWithExp4jsDoubles(@ForAll long seed) {
        String text = expression(new Random(seed), 4);
        double expected = new ExpressionBuilder(text)
                .variables("L", "I")
                .build()
                .setVariable("L", 6)
                .setVariable("I", 5)
                .evaluate();
        assertThat(value(text).toDecimal(30, RoundingMode.DOWN).doubleValue())
                .as(text)
                .isCloseTo(expected, org.assertj.core.data.Offset.offset(1e-6 * Math.max(1, Math.abs(expected))));
    }

    private static String expression(Random random, int depth) {
        String atom = List.of("L", "I", (1 + random.nextInt(20)) + "." + random.nextInt(100))
                .get(random.nextInt(3));
        return depth == 0
                ? atom
                : switch (random.nextInt(7)) {
                    case 0 -> "(" + expression(random, depth - 1) + ")";
                    case 1 -> "-" + atom + "^" + random.nextInt(3);
                    case 2 -> expression(random, depth - 1) + " / " + atom;
                    case 3 -> "abs(" + expression(random, depth - 1) + ")";
                    default ->
                        expression(random, depth - 1) + " " + "+-*".charAt(random.nextInt(3)) + " "
                                + expression(random, depth - 1);
                };
    }

    @Property(seed = "22", tries = 5000)
    void anyTextGivesAValueOrARefusal(@ForAll("soup") String text) {
        Throwable thrown = org.assertj.core.api.Assertions.catchThrowable(() -> value(text));
        assertThat(thrown == null || thrown instanceof Refusal)
                .as(text + ": " + thrown)
                .isTrue();
    }

    @Provide
    Arbitrary<String> soup() {
        Arbitrary<String> piece = Arbitraries.of(
                "L", "I", "x", "2", "0,5", " ", "+", "-", "*", "/", "^", "%", "(", ")", "[", "]", ";", "<", "=", "≥",
                "₀", "²", "max(", "if(", "prev(", "abs(");
        return Arbitraries.oneOf(
                piece.list().ofMaxSize(9).map(parts -> String.join("", parts)),
                Arbitraries.strings().ofMaxLength(8));
    }
}

package gleitwerk.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import gleitwerk.diagnostic.Refusal;
import gleitwerk.formula.Words;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class DamagedFormulasTest {
    /** The shapes of the clauses in {@code contracts/}, in the names of {@link Pasted}. */
    private static final List<String> CLAUSES = List.of(
            "AP0 * (0,70 * G / G0 + 0,30 * L / L0)",
            "AP0 * (0,154 * G / G0 + 0,546 * B_an / B_an0 + 0,30 * L / L0) - Rabatt",
            "AP0 * (80 % * (0,5 * G / G0 + 0,5) + 20 % * L / L0) + 1,7",
            "AP0 + 0,07 * (G - G0) - CO2-Abzug",
            "max(7; AP0 * (0,8 * G / G0 + 0,2 * L / prev(L)))");

    /** A pattern, and what may stand for each of its matches. */
    private static final List<List<String>> RESPELLINGS = List.of(
            List.of("\\b([LG]) / \\10", "$0", "$0", "\\\\frac{$1}{$10}"),
            List.of("\\b[LG]\\b", "$0", "$0neu", "$0 akt", "$0_{t}", "$0₁", "\\\\mathrm{$0}"),
            List.of("(?<=[A-Z]|an)0", "0", "₀", "_0", "_{0}", "o", "(0)", "°", " Basis", "<sub>0</sub>"),
            List.of(" \\* ", " * ", "×", " · ", " x ", " \\\\cdot ", " \times "),
            List.of(" / ", "/", " : ", " ÷ "),
            List.of(" - ", " − ", " – "),
            List.of("(?<=\\d),(?=\\d\\d?\\b)", ",", ".", "{,}"),
            List.of(" \\+ ", "+", "\n+ ", "\u00a0+\u2009"),
            List.of("1,7$", "$0", "$0 ct/kWh"),
            List.of("^", "", "AP = ", "AP neu = ", "Arbeitspreis (AP) [ct/kWh] = "));

    private static final List<String> DEBRIS = List.of(
            "",
            "",
            " ",
            "\n",
            "\t",
            "=",
            "x",
            "0",
            "-",
            "_",
            "^",
            ",",
            ".",
            ";",
            "(",
            ")",
            "{",
            "}",
            "\\",
            "$",
            "€",
            "°",
            "²",
            "𝐿",
            "〖",
            "\\frac",
            "\\text{",
            "<sub>",
            "&#0;",
            "&#99999;",
            "alt",
            "prev(",
            "\ud835");

    private static <T> T any(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String respell(String clause, Random random) {
        String text = clause;
        for (List<String> ways : RESPELLINGS) {
            Matcher matches = Pattern.compile(ways.get(0)).matcher(text);
            text = matches.replaceAll(match -> any(ways.subList(1, ways.size()), random));
        }
        return text;
    }

    @Property(seed = "23", tries = 1000)
    void aHarmlessRespellingNeverChangesTheValue(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        String clause = any(CLAUSES, random);
        String text = respell(clause, random);
        Pasted pasted = Pasted.price(text);
        assertThat(pasted.value()).as(text).isEqualTo(Pasted.price(clause).value());
        assertThat(pasted.warnings()).as(text).isEmpty();
    }

    @Property(seed = "24", tries = 5000)
    void aDamagedFormulaGivesAValueOrARefusal(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(
                random.nextBoolean()
                        ? respell(any(CLAUSES, random), random)
                        : any(
                                Stream.concat(PastedFormulasTest.elevens(), PastedFormulasTest.ratios())
                                        .toList(),
                                random));
        for (int blows = 1 + random.nextInt(3); blows > 0; blows--) {
            int at = random.nextInt(text.length() + 1);
            text.replace(at, at + random.nextInt(4), any(DEBRIS, random));
        }
        Throwable thrown = catchThrowable(() -> Pasted.price(text.toString()).value());
        assertThat(thrown == null || thrown instanceof Refusal)
                .as("%s: %s", text, thrown)
                .isTrue();
        assertThat(Words.of(text.toString(), List.of()).names()).as("%s", text).doesNotContain("");
    }

    @Provide
    Arbitrary<Long> seeds() {
        return Arbitraries.randomValue(Random::nextLong);
    }
}

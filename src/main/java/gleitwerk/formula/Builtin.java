package gleitwerk.formula;

import static gleitwerk.message.Message.say;

import gleitwerk.message.Language;
import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import gleitwerk.number.Amount;
import gleitwerk.number.NoResult;
import gleitwerk.number.Rational;
import gleitwerk.number.Rounding;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;

/** The functions of the formula language. */
public enum Builtin implements Text {
    ROUND("runden", 1, 2),
    TRUNC("abschneiden", 1, 2),
    CEIL("aufrunden", 1, 2),
    FLOOR("abrunden", 1, 2),
    /** As in a German Excel. "Betrag" is too likely a name or a heading. */
    ABS("abs", 1, 1),
    MIN("min", 2, Integer.MAX_VALUE),
    MAX("max", 2, Integer.MAX_VALUE),
    IF("wenn", 3, 3),
    /** Ends the chain of conditions that a table becomes. It cannot be typed. */
    NO_ROW("keine_zeile", 1, 1);

    private final String german;
    private final int least;
    private final int most;

    Builtin(String german, int least, int most) {
        this.german = german;
        this.least = least;
        this.most = most;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String in(Voice voice) {
        return voice.language() == Language.DE ? german : label();
    }

    /** By its name in either language. */
    static Optional<Builtin> named(String word) {
        return Arrays.stream(values())
                .filter(function -> function != NO_ROW)
                .filter(function -> function.name().equalsIgnoreCase(word) || function.german.equalsIgnoreCase(word))
                .findFirst();
    }

    /** Excel has the same German names for rounding away from zero and towards it, which differs below zero. */
    boolean isAmbiguousBelowZero(Span call) {
        return (this == CEIL || this == FLOOR)
                && Names.plain(call.text()).toLowerCase(Locale.ROOT).startsWith(german);
    }

    static List<String> labels() {
        return Arrays.stream(values())
                .filter(function -> function != NO_ROW)
                .flatMap(function -> Stream.of(function.label(), function.german))
                .toList();
    }

    boolean takes(int count) {
        return count >= least && count <= most;
    }

    Text arity() {
        if (least == most) {
            return say("formula.arguments", least);
        }
        return most == Integer.MAX_VALUE
                ? say("formula.argumentsOrMore", least)
                : say("formula.argumentsEither", least, most);
    }

    /** Applies the function. It asks only for the arguments that it needs, so {@code if} guards a division. */
    Rational apply(List<Expr> arguments, Function<Expr, Rational> valueOf) {
        Rational first = valueOf.apply(arguments.get(0));
        Stream<Rational> others = arguments.stream().skip(1).map(valueOf);
        return switch (this) {
            case ROUND -> cut(first, others, RoundingMode.HALF_UP);
            case TRUNC -> cut(first, others, RoundingMode.DOWN);
            case CEIL -> cut(first, others, RoundingMode.CEILING);
            case FLOOR -> cut(first, others, RoundingMode.FLOOR);
            case ABS -> first.abs();
            case MIN -> others.reduce(first, BinaryOperator.minBy(Comparator.naturalOrder()));
            case MAX -> others.reduce(first, BinaryOperator.maxBy(Comparator.naturalOrder()));
            case IF -> valueOf.apply(arguments.get(first.signum() != 0 ? 1 : 2));
            case NO_ROW -> throw new NoResult(say("formula.noRow", Amount.unrounded(first)));
        };
    }

    private static Rational cut(Rational value, Stream<Rational> decimals, RoundingMode mode) {
        int digits = Operator.whole(
                decimals.findFirst().orElse(Rational.ZERO), 0, Rounding.MAX_DIGITS, say("formula.decimals"));
        return Rational.of(value.toDecimal(digits, mode));
    }
}

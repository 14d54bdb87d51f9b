package gleitwerk.formula;

import gleitwerk.number.Amount;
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
public enum Builtin {
    ROUND(1, 2),
    TRUNC(1, 2),
    CEIL(1, 2),
    FLOOR(1, 2),
    ABS(1, 1),
    MIN(2, Integer.MAX_VALUE),
    MAX(2, Integer.MAX_VALUE),
    IF(3, 3),
    /** Ends the chain of conditions that a table becomes. It cannot be typed. */
    NO_ROW(1, 1);

    private final int least;
    private final int most;

    Builtin(int least, int most) {
        this.least = least;
        this.most = most;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    static Optional<Builtin> named(String word) {
        return Arrays.stream(values())
                .filter(function -> function != NO_ROW && function.name().equalsIgnoreCase(word))
                .findFirst();
    }

    static List<String> labels() {
        return Arrays.stream(values())
                .filter(function -> function != NO_ROW)
                .map(Builtin::label)
                .toList();
    }

    boolean takes(int count) {
        return count >= least && count <= most;
    }

    String arity() {
        if (least == most) {
            return least == 1 ? "1 argument" : least + " arguments";
        }
        return least + (most == Integer.MAX_VALUE ? " or more" : " or " + most) + " arguments";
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
            case NO_ROW -> throw new ArithmeticException("the table has no row for " + Amount.unrounded(first));
        };
    }

    private static Rational cut(Rational value, Stream<Rational> decimals, RoundingMode mode) {
        int digits = Operator.whole(
                decimals.findFirst().orElse(Rational.ZERO), 0, Rounding.MAX_DIGITS, "the number of decimals");
        return Rational.of(value.toDecimal(digits, mode));
    }
}

package gleitwerk.formula;

import static gleitwerk.message.Message.say;

import gleitwerk.message.Text;
import gleitwerk.number.NoResult;
import gleitwerk.number.Rational;
import java.math.RoundingMode;

/** The signs between two operands. A comparison gives 1 or 0. */
public enum Operator {
    PLUS("+"),
    MINUS("−"),
    TIMES("×"),
    DIVIDED("/"),
    POWER("^"),
    LESS("<"),
    AT_MOST("≤"),
    GREATER(">"),
    AT_LEAST("≥"),
    EQUAL("="),
    UNEQUAL("≠");

    public static final int MAX_EXPONENT = 1000;

    private final String symbol;

    Operator(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }

    /** As programs and spreadsheets write it. */
    public String ascii() {
        return switch (this) {
            case MINUS -> "-";
            case TIMES -> "*";
            case AT_MOST -> "<=";
            case AT_LEAST -> ">=";
            case UNEQUAL -> "<>";
            default -> symbol;
        };
    }

    public boolean isComparison() {
        return compareTo(LESS) >= 0;
    }

    Rational apply(Rational left, Rational right) {
        return switch (this) {
            case PLUS -> left.plus(right);
            case MINUS -> left.minus(right);
            case TIMES -> left.times(right);
            case DIVIDED -> left.dividedBy(right);
            case POWER -> left.pow(whole(right, -MAX_EXPONENT, MAX_EXPONENT, say("formula.exponent")));
            case LESS -> truth(left.compareTo(right) < 0);
            case AT_MOST -> truth(left.compareTo(right) <= 0);
            case GREATER -> truth(left.compareTo(right) > 0);
            case AT_LEAST -> truth(left.compareTo(right) >= 0);
            case EQUAL -> truth(left.equals(right));
            case UNEQUAL -> truth(!left.equals(right));
        };
    }

    static int whole(Rational value, int least, int most, Text role) {
        if (!value.fits(0) || value.compareTo(Rational.of(least)) < 0 || value.compareTo(Rational.of(most)) > 0) {
            throw new NoResult(say("formula.notWhole", role, least, most));
        }
        return value.toDecimal(0, RoundingMode.UNNECESSARY).intValueExact();
    }

    private static Rational truth(boolean holds) {
        return holds ? Rational.ONE : Rational.ZERO;
    }
}

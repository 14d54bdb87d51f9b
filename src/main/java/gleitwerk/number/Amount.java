package gleitwerk.number;

import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * A number with the decimals that it is written with, so that 7.000 stays 7.000.
 *
 * @param decimals as written or rounded; {@link #UNROUNDED} for a result that nothing has rounded
 */
public record Amount(Rational value, int decimals) implements Text {
    public static final int UNROUNDED = -1;

    /** How many decimals are shown of an unrounded number that has more. */
    private static final int SHOWN = 12;

    public static Amount of(BigDecimal decimal) {
        return new Amount(Rational.of(decimal), Math.max(0, decimal.scale()));
    }

    public static Amount of(int whole) {
        return new Amount(Rational.of(whole), 0);
    }

    public static Amount unrounded(Rational value) {
        return new Amount(value, UNROUNDED);
    }

    /** Whether {@link #toDecimal} is the whole number rather than its first digits. */
    public boolean isShownWhole() {
        return decimals != UNROUNDED || value.fits(SHOWN);
    }

    public BigDecimal toDecimal() {
        if (decimals != UNROUNDED) {
            return value.toDecimal(decimals, RoundingMode.UNNECESSARY);
        }
        BigDecimal shown = value.toDecimal(SHOWN, RoundingMode.DOWN);
        return isShownWhole() ? shown.stripTrailingZeros() : shown;
    }

    /** Digits only, for JSON and CSV. */
    public String plain() {
        return toDecimal().toPlainString();
    }

    /** For people: an ellipsis shows where digits go on. */
    @Override
    public String in(Voice voice) {
        return voice.number(toDecimal()) + (isShownWhole() ? "" : "…");
    }

    @Override
    public String toString() {
        return in(Voice.PLAIN);
    }
}

package gleitwerk.number;

import static gleitwerk.message.Message.say;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * An exact fraction. Prices nearly always fit two {@code long}s, which is what makes a million customers quick;
 * whatever overflows them is handed to {@link BigFraction}.
 */
public final class Rational implements Comparable<Rational> {
    public static final Rational ZERO = of(0);
    public static final Rational ONE = of(1);
    public static final Rational HUNDRED = of(100);

    /** About 6,000 digits: far beyond any clause, and small enough that no operation takes long. */
    private static final int MAX_BITS = 20_000;

    private static final long OVERFLOW = Long.MIN_VALUE;
    private static final long[] POWERS_OF_TEN = java.util.stream.LongStream.iterate(1, power -> power * 10)
            .limit(19)
            .toArray();

    // Not kept in lowest terms, as the division costs more than it saves. Both are unused when big is set.
    private final long numerator;
    private final long denominator;
    private final @Nullable BigFraction big;

    private Rational(long numerator, long denominator, @Nullable BigFraction big) {
        this.numerator = numerator;
        this.denominator = denominator;
        this.big = big;
    }

    public static Rational of(int whole) {
        return new Rational(whole, 1, null);
    }

    public static Rational of(long numerator, long denominator) {
        return of(BigFraction.of(numerator, denominator));
    }

    /** The digits with that many of them after the decimal sign; there are at most 18 of each. */
    static Rational ofDigits(long digits, int decimals) {
        return new Rational(digits, POWERS_OF_TEN[decimals], null);
    }

    public static Rational of(BigDecimal decimal) {
        BigDecimal plain = decimal.scale() < 0 ? decimal.setScale(0, RoundingMode.UNNECESSARY) : decimal;
        if (plain.precision() < POWERS_OF_TEN.length && plain.scale() < POWERS_OF_TEN.length) {
            return new Rational(plain.scaleByPowerOfTen(plain.scale()).longValue(), POWERS_OF_TEN[plain.scale()], null);
        }
        return of(BigFraction.of(plain.unscaledValue(), BigInteger.TEN.pow(plain.scale())));
    }

    private static Rational of(BigFraction fraction) {
        BigInteger bottom = fraction.getDenominator().abs();
        BigInteger top = fraction.signum() < 0
                ? fraction.getNumerator().abs().negate()
                : fraction.getNumerator().abs();
        int bits = Math.max(top.bitLength(), bottom.bitLength());
        requireSize(bits);
        return bits < Long.SIZE - 1
                ? new Rational(top.longValue(), bottom.longValue(), null)
                : new Rational(0, 1, fraction);
    }

    public Rational plus(Rational other) {
        if (big == null && other.big == null) {
            boolean alike = denominator == other.denominator;
            long left = alike ? numerator : product(numerator, other.denominator);
            long right = alike ? other.numerator : product(other.numerator, denominator);
            long bottom = alike ? denominator : product(denominator, other.denominator);
            long top = left + right;
            boolean wrapped = ((left ^ top) & (right ^ top)) < 0;
            if (!wrapped && left != OVERFLOW && right != OVERFLOW && top != OVERFLOW && bottom != OVERFLOW) {
                return new Rational(top, bottom, null);
            }
        }
        return of(toBig().add(other.toBig()));
    }

    public Rational minus(Rational other) {
        return plus(other.negate());
    }

    public Rational times(Rational other) {
        if (big == null && other.big == null) {
            long top = product(numerator, other.numerator);
            long bottom = product(denominator, other.denominator);
            if (top != OVERFLOW && bottom != OVERFLOW) {
                return new Rational(top, bottom, null);
            }
        }
        return of(toBig().multiply(other.toBig()));
    }

    public Rational dividedBy(Rational other) {
        if (other.signum() == 0) {
            throw new NoResult(say("number.divisionByZero"));
        }
        return times(
                other.big == null
                        ? new Rational(other.denominator * other.signum(), Math.abs(other.numerator), null)
                        : of(other.big.reciprocal()));
    }

    public Rational pow(int exponent) {
        if (exponent < 0) {
            return ONE.dividedBy(pow(-exponent));
        }
        BigFraction base = toBig();
        requireSize((long) exponent
                * (Math.max(
                                base.getNumerator().bitLength(),
                                base.getDenominator().bitLength())
                        - 1));
        return of(base.pow(exponent));
    }

    public Rational negate() {
        return big == null ? new Rational(-numerator, denominator, null) : of(big.negate());
    }

    public Rational abs() {
        return signum() < 0 ? negate() : this;
    }

    public int signum() {
        return big == null ? Long.signum(numerator) : big.signum();
    }

    /** The same number in lowest terms; worth it for one that is used many times. */
    public Rational reduced() {
        return of(toBig());
    }

    public BigDecimal toDecimal(int decimals, RoundingMode mode) {
        return big == null
                ? BigDecimal.valueOf(numerator).divide(BigDecimal.valueOf(denominator), decimals, mode)
                : big.bigDecimalValue(decimals, mode);
    }

    Rational rounded(int decimals, RoundingMode mode) {
        long scaled = big == null && decimals < POWERS_OF_TEN.length
                ? product(Math.abs(numerator), POWERS_OF_TEN[decimals])
                : OVERFLOW;
        if (mode != RoundingMode.HALF_UP || scaled == OVERFLOW) {
            return of(toDecimal(decimals, mode));
        }
        long quotient = scaled / denominator;
        long rest = scaled - quotient * denominator;
        return ofDigits(Long.signum(numerator) * (rest >= denominator - rest ? quotient + 1 : quotient), decimals);
    }

    /** The text of a number that has exactly that many decimals. */
    String format(int decimals, char sign) {
        if (big != null || decimals >= POWERS_OF_TEN.length || denominator != POWERS_OF_TEN[decimals]) {
            return toDecimal(decimals, RoundingMode.UNNECESSARY).toPlainString().replace('.', sign);
        }
        char[] text = new char[POWERS_OF_TEN.length + 3];
        int start = text.length;
        long rest = Math.abs(numerator);
        for (int written = 0; rest > 0 || written <= decimals; written++) {
            if (written == decimals && decimals > 0) {
                text[--start] = sign;
            }
            text[--start] = (char) ('0' + rest % 10);
            rest /= 10;
        }
        if (numerator < 0) {
            text[--start] = '-';
        }
        return new String(text, start, text.length - start);
    }

    /** Whether that many decimals hold the number without loss. */
    public boolean fits(int decimals) {
        return equals(of(toDecimal(decimals, RoundingMode.DOWN)));
    }

    @Override
    public int compareTo(Rational other) {
        if (big == null && other.big == null) {
            long left = product(numerator, other.denominator);
            long right = product(other.numerator, denominator);
            if (left != OVERFLOW && right != OVERFLOW) {
                return Long.compare(left, right);
            }
        }
        return toBig().subtract(other.toBig()).signum();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rational rational && compareTo(rational) == 0;
    }

    @Override
    public int hashCode() {
        // The first digits are the same for equal numbers in any terms, and far cheaper than reducing.
        return toDecimal(6, RoundingMode.DOWN).hashCode();
    }

    /** The fraction in lowest terms, such as {@code 40/3}. */
    @Override
    public String toString() {
        return toBig().toString().replace(" ", "");
    }

    private BigFraction toBig() {
        return big == null ? BigFraction.of(numerator, denominator) : big;
    }

    private static long product(long left, long right) {
        long low = left * right;
        return Math.multiplyHigh(left, right) == low >> (Long.SIZE - 1) ? low : OVERFLOW;
    }

    private static void requireSize(long bits) {
        if (bits > MAX_BITS) {
            throw new NoResult(say("number.tooManyDigits"));
        }
    }
}

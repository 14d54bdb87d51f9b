package gleitwerk.number;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberTest {
    @Property(seed = "11", tries = 3000)
    void arithmeticAgreesWithBigFractionAcrossOverflow(
            @ForAll long a, @ForAll @LongRange(min = 1) long b, @ForAll long c, @ForAll @LongRange(min = 1) long d) {
        BigFraction x = BigFraction.of(a, b);
        BigFraction y = BigFraction.of(c, d);
        Rational left = Rational.of(a, b);
        Rational right = Rational.of(c, d);
        same(left.plus(right), x.add(y));
        same(left.minus(right).times(left), x.subtract(y).multiply(x));
        if (c != 0) {
            same(left.dividedBy(right), x.divide(y));
        }
        assertThat(Integer.signum(left.compareTo(right)))
                .isEqualTo(x.subtract(y).signum());
    }

    private static void same(Rational actual, BigFraction expected) {
        assertThat(actual.toDecimal(80, RoundingMode.DOWN)).isEqualTo(expected.bigDecimalValue(80, RoundingMode.DOWN));
    }

    @Property(seed = "12")
    void aHalfCentGoesAwayFromZero(@ForAll @LongRange(max = 1_000_000_000) long cents) {
        Rational tie = Rational.of(2 * cents + 1, 600).times(Rational.of(3));
        assertThat(Rounding.CENTS.apply(tie).toDecimal()).isEqualTo(BigDecimal.valueOf(cents + 1, 2));
        assertThat(Rounding.CENTS.apply(tie.negate()).toDecimal()).isEqualTo(BigDecimal.valueOf(-cents - 1, 2));
        assertThat(new Rounding(2, Rounding.Mode.HALF_EVEN).apply(tie).toDecimal())
                .isEqualTo(BigDecimal.valueOf(cents + cents % 2, 2));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "40,95|40.95",
                "7.000|7.000",
                "1.234,5|1234.5",
                "1,234.5|1234.5",
                "1 234,50|1234.50",
                "−0,5|-0.5",
                "+3|3",
                "1,5630E+01|15.630"
            })
    void typedNumbersKeepTheirDecimals(String typed, String plain) {
        assertThat(DecimalSign.parseTyped(typed).orElseThrow().plain()).isEqualTo(plain);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "-",
                "1,2,3",
                "12.34,5",
                "1e999",
                "1,5E+06",
                "NaN",
                "5,",
                "1 2",
                "12345678901234567890123456789012345678901"
            })
    void otherTextIsNoNumber(String typed) {
        assertThat(DecimalSign.parseTyped(typed)).isEmpty();
    }

    @Property(seed = "13", tries = 3000)
    void theQuickPathsAgreeWithBigDecimal(
            @ForAll long top, @ForAll @LongRange(min = 1) long bottom, @ForAll @IntRange(max = 20) int digits) {
        BigDecimal expected = BigDecimal.valueOf(top).divide(BigDecimal.valueOf(bottom), digits, RoundingMode.HALF_UP);
        String text = DecimalSign.COMMA.format(Rounding.to(digits).apply(Rational.of(top, bottom)));
        assertThat(text).isEqualTo(expected.toPlainString().replace('.', ','));
        assertThat(DecimalSign.parseObvious(text).map(Amount::toDecimal).orElse(expected))
                .isEqualTo(expected);
    }
}

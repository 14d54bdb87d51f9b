package gleitwerk.forecast;

import gleitwerk.billing.Bill;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.number.Rational;
import gleitwerk.number.Rounding;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.Step;
import gleitwerk.series.Assumption;
import gleitwerk.series.Observation;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The prices of a day, with the periods that are not published assumed. Immutable.
 *
 * @param calculation in which every assumed value, and all that comes of one, is marked
 * @param windows those that the day's prices read, and those of earlier adjustments that are not complete
 * @param swings what it does if the open parts turn out otherwise: all together, then each index's alone if there are several
 * @param year the twelve months from the day; absent unless a consumption was given
 */
public record Forecast(
        Calculation calculation,
        List<Progress> windows,
        List<Swing> swings,
        @Nullable Bill year,
        List<Diagnostic> warnings) {
    /** By how many percent a {@link Swing} moves the open parts. */
    public static final BigDecimal SWING = BigDecimal.TEN;

    private static final Rational MONTHS = Rational.of(12);

    /**
     * How far one window is published, and what stands in for the rest.
     *
     * @param goesOnFrom the last published value before the first assumed one, if there are both
     */
    public record Progress(
            Step.Reading reading,
            Assumption assumption,
            @Nullable Observation goesOnFrom) {
        public int assumed() {
            return reading.mean().assumed().size();
        }

        public int published() {
            return reading.mean().observations().size() - assumed();
        }

        /** The published values' weight in the mean. Cut, so that only a complete window has 100. */
        public BigDecimal fixedPercent() {
            return reading.mean().fixedShare().times(Rational.HUNDRED).toDecimal(0, RoundingMode.DOWN);
        }
    }

    /** The prices if the open parts of these indices are lower, or higher, by {@link #SWING}. */
    public record Swing(List<String> indices, Calculation lower, Calculation higher) {}

    /** Those that bear on a price, each narrowed to the indices that are open behind it, and none twice. */
    public List<Swing> swingsOf(PriceInForce price) {
        Set<String> behind = price.assumedIndices();
        Map<List<String>, Swing> narrowed = new LinkedHashMap<>();
        for (Swing swing : swings) {
            List<String> open = swing.indices.stream().filter(behind::contains).toList();
            if (!open.isEmpty()) {
                narrowed.putIfAbsent(open, new Swing(open, swing.lower, swing.higher));
            }
        }
        return List.copyOf(narrowed.values());
    }

    /** A twelfth of the gross cost of the twelve months from the day, if a consumption was given. */
    public Optional<BigDecimal> instalment() {
        return Optional.ofNullable(year)
                .map(bill -> Rounding.CENTS
                        .apply(Rational.of(bill.gross()).dividedBy(MONTHS))
                        .toDecimal());
    }
}

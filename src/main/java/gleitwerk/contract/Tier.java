package gleitwerk.contract;

import gleitwerk.number.Amount;
import gleitwerk.number.Rational;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What makes a price one tier of another.
 *
 * @param of the name of the price that has the tiers
 * @param by the quantity as the contract writes it
 * @param above the upper limit of the tier before; absent in the first
 * @param upTo included; absent in a last one that is open
 */
public record Tier(
        String of,
        String by,
        @Nullable Amount above,
        @Nullable Amount upTo) {
    public boolean reaches(Rational quantity) {
        return upTo == null || quantity.compareTo(upTo.value()) <= 0;
    }

    boolean hasRangeOf(@Nullable Tier other) {
        return other != null && range().equals(other.range());
    }

    private List<Object> range() {
        return List.of(
                of,
                by,
                Optional.ofNullable(above).map(Amount::value),
                Optional.ofNullable(upTo).map(Amount::value));
    }

    /** How much of a quantity falls into this tier, if it gets this far. */
    public Rational partOf(Rational quantity) {
        Rational top = upTo == null || reaches(quantity) ? quantity : upTo.value();
        return above == null ? top : top.minus(above.value());
    }
}

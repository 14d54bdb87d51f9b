package gleitwerk.pricing;

import gleitwerk.contract.Index;
import gleitwerk.number.Amount;
import gleitwerk.number.Rational;
import java.util.List;

/**
 * How much of a price's change each index caused: the change that comes about if that index alone moves from its earlier
 * level to its present one, be it directly or through terms and other prices. Effects are before the price is rounded.
 *
 * @param fuel the effect of all fuel indices moving together
 * @param whole the change before rounding
 */
public record Attribution(List<Effect> effects, Rational fuel, Rational whole) {
    /** {@code before} is the earlier level, on the present series. */
    public record Effect(Index index, Amount before, Amount now, Rational change) {
        public boolean hasMoved() {
            return !before.value().equals(now.value());
        }
    }
}

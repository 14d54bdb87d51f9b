package gleitwerk.rules;

import gleitwerk.number.Rational;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * The fact by which {@code check} shows a price to the rules.
 *
 * @param priceUnit so named because "unit" is a keyword of DRL
 * @param energy whether it is charged on the heat used
 * @param indexed whether its formula follows an index other than a statutory figure
 * @param roles of all indices behind it
 * @param weights at the base values, by {@code fixed}, {@code cost}, {@code fuel}, {@code market} and {@code noRole}; empty
 *     if the price has none
 */
public record ReviewedPrice(
        String name,
        String priceUnit,
        boolean energy,
        boolean indexed,
        Set<String> roles,
        Map<String, Weight> weights) {
    /** In percent. The two ends differ where an index has two roles. */
    public record Weight(Rational least, Rational most) {}

    public boolean lacks(String role) {
        return !roles.contains(role);
    }

    public boolean lacksWeights() {
        return weights.isEmpty();
    }

    public boolean liesBelow(String element, String percent) {
        return compare(element, Weight::most, percent) < 0;
    }

    public boolean mayLieBelow(String element, String percent) {
        return compare(element, Weight::least, percent) < 0;
    }

    public boolean liesAbove(String element, String percent) {
        return compare(element, Weight::least, percent) > 0;
    }

    public boolean mayLieAbove(String element, String percent) {
        return compare(element, Weight::most, percent) > 0;
    }

    /** A weight that the price does not have is neither below nor above anything. */
    private int compare(String element, Function<Weight, Rational> end, String percent) {
        Weight weight = weights.get(element);
        return weight == null ? 0 : end.apply(weight).compareTo(Rational.of(new BigDecimal(percent)));
    }
}

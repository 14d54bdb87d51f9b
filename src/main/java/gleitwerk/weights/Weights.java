package gleitwerk.weights;

import gleitwerk.contract.Index;
import gleitwerk.number.Rational;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** The shares of a price or bill, or the reason why it has none. */
public sealed interface Weights {
    /** In percent. The two ends differ where an index has the role market beside another. */
    record Range(Rational least, Rational most) {}

    /** {@code reason} completes "no weights: …". */
    record None(String reason) implements Weights {}

    /**
     * Exact percentages that sum to 100. An additive clause can have some below zero.
     *
     * @param byIndex the part that moves in proportion to each index
     */
    record Shares(Rational fixed, Map<Index, Rational> byIndex) implements Weights {
        public Range of(Element element) {
            Rational least = element == Element.FIXED ? fixed : Rational.ZERO;
            Rational most = least;
            for (Map.Entry<Index, Rational> share : byIndex.entrySet()) {
                if (element.mayHold(share.getKey())) {
                    boolean certain = !Element.isTorn(share.getKey());
                    Rational percent = share.getValue();
                    least = certain || percent.signum() < 0 ? least.plus(percent) : least;
                    most = certain || percent.signum() > 0 ? most.plus(percent) : most;
                }
            }
            return new Range(least, most);
        }
    }

    /** Those of a sum, such as a bill. {@code amounts} and {@code weights} are by the names of its prices. */
    static Weights ofSum(Map<String, Rational> amounts, Function<String, Weights> weights) {
        Parts sum = Parts.constant(Rational.ZERO);
        for (Map.Entry<String, Rational> line : amounts.entrySet()) {
            if (weights.apply(line.getKey()) instanceof Shares shares) {
                Parts whole = new Parts(Rational.HUNDRED, shares.fixed, shares.byIndex, false, Set.of(), null);
                sum = sum.plus(whole.times(Parts.constant(line.getValue())));
            } else if (line.getValue().signum() != 0) {
                return new None(line.getKey() + " has none");
            }
        }
        return sum.weights();
    }
}

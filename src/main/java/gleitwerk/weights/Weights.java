package gleitwerk.weights;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.Index;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import gleitwerk.number.Rational;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The shares of a price or bill, or the reason why it has none. */
public sealed interface Weights {
    /** In percent. The two ends differ where an index has the role market beside another. */
    record Range(Rational least, Rational most) {}

    /** {@code cause} completes "no weights: …". Two are one if they read alike. */
    record None(Text cause) implements Weights {
        public static None of(Refusal refusal) {
            return new None(refusal.diagnostics().get(0).text());
        }

        /** In English. */
        public String reason() {
            return cause.in(Voice.PLAIN);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof None none && reason().equals(none.reason());
        }

        @Override
        public int hashCode() {
            return reason().hashCode();
        }
    }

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
                return new None(say("weights.partHasNone", line.getKey()));
            }
        }
        return sum.weights();
    }
}

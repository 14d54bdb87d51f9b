package gleitwerk.weights;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.Index;
import gleitwerk.formula.Expr;
import gleitwerk.message.Text;
import gleitwerk.number.Rational;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A figure as the sum of a fixed part and of one part in proportion to each index. The parts know no rounding, which would
 * otherwise pass for a fixed share.
 *
 * @param value as the engine has it, with all rounding; it decides which branch of a formula is taken
 * @param chained whether a figure of the adjustment before has gone into it
 * @param branches of caps and conditions, which the indices have chosen on the way to it
 * @param obstacle why it is no such sum, if it is not
 */
record Parts(
        Rational value,
        Rational fixed,
        Map<Index, Rational> byIndex,
        boolean chained,
        Set<Expr> branches,
        @Nullable Text obstacle) {

    static Parts constant(Rational value) {
        return new Parts(value, value, Map.of(), false, Set.of(), null);
    }

    /** A figure of the adjustment before, which today's readings cannot move. */
    static Parts earlier(Rational value) {
        return new Parts(value, value, Map.of(), true, Set.of(), null);
    }

    static Parts of(Index index, Rational level) {
        return new Parts(level, Rational.ZERO, Map.of(index, level), false, Set.of(), null);
    }

    static Parts indivisible(Rational value, Text obstacle) {
        return new Parts(value, value, Map.of(), false, Set.of(), obstacle);
    }

    boolean isConstant() {
        return byIndex.isEmpty() && obstacle == null;
    }

    Parts plus(Parts other) {
        Map<Index, Rational> sum = new LinkedHashMap<>(byIndex);
        other.byIndex.forEach((index, part) -> sum.merge(index, part, Rational::plus));
        return new Parts(
                value.plus(other.value),
                fixed.plus(other.fixed),
                sum,
                chained || other.chained,
                union(branches, other.branches),
                obstacle != null ? obstacle : other.obstacle);
    }

    /** {@code factor} is a constant. */
    Parts times(Parts factor) {
        Map<Index, Rational> scaled = new LinkedHashMap<>(byIndex);
        scaled.replaceAll((index, part) -> part.times(factor.value));
        return new Parts(
                value.times(factor.value),
                fixed.times(factor.value),
                scaled,
                chained || factor.chained,
                branches,
                obstacle);
    }

    Parts negated() {
        return times(constant(Rational.ONE.negate()));
    }

    /** The same with its value replaced, as by a rounding. */
    Parts at(Rational other) {
        return new Parts(other, isConstant() ? other : fixed, byIndex, chained, branches, obstacle);
    }

    /** For a price, whose chain is of no concern to the prices that name it. */
    Parts unchained() {
        return new Parts(value, fixed, byIndex, false, branches, obstacle);
    }

    Parts chosenAs(Expr branch) {
        return new Parts(value, fixed, byIndex, chained, union(branches, Set.of(branch)), obstacle);
    }

    private static Set<Expr> union(Set<Expr> some, Set<Expr> others) {
        return others.isEmpty()
                ? some
                : Stream.concat(some.stream(), others.stream()).collect(Collectors.toSet());
    }

    Weights weights() {
        if (obstacle != null) {
            return new Weights.None(obstacle);
        }
        Rational whole = byIndex.values().stream().reduce(fixed, Rational::plus);
        if (whole.signum() == 0) {
            return new Weights.None(say("weights.zero"));
        }
        Parts percent = times(constant(Rational.HUNDRED.dividedBy(whole)));
        return new Weights.Shares(percent.fixed, Collections.unmodifiableMap(percent.byIndex));
    }
}

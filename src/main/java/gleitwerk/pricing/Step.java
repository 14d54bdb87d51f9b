package gleitwerk.pricing;

import gleitwerk.contract.Calculated;
import gleitwerk.contract.Index;
import gleitwerk.formula.Expr;
import gleitwerk.number.Amount;
import gleitwerk.number.Rounding;
import gleitwerk.rules.Change;
import gleitwerk.rules.Plan;
import gleitwerk.series.Footing;
import gleitwerk.series.Mean;
import gleitwerk.series.SeriesId;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One figure of a calculation with all that went into it. Steps share their inputs, so they form a graph: tell them
 * apart by identity, and walk them with {@link #inOrder}.
 */
public sealed interface Step {
    String name();

    Amount amount();

    /** A formula's result before its rounding; any other step's amount. */
    default Amount formulaResult() {
        return this instanceof Computed computed ? computed.exact() : amount();
    }

    default List<Step> inputs() {
        return List.of();
    }

    /** The series in whose index points the figure is measured; absent for prices, factors and overrides. */
    default @Nullable SeriesId scale() {
        return null;
    }

    /** Every step behind these, once each, inputs before what uses them. */
    static List<Step> inOrder(List<Step> results) {
        return Graphs.inputsFirst(results, Step::inputs);
    }

    /** The readings behind these, however far back in a chain, that have an assumed value or weight. */
    static Stream<Reading> assumedBehind(List<Step> results) {
        return inOrder(results).stream()
                .flatMap(step -> step instanceof Reading reading ? Stream.of(reading) : Stream.empty())
                .filter(reading -> reading.mean().footing() == Footing.ASSUMED);
    }

    /** Where a stated figure comes from, for its reader. */
    enum Origin {
        CONTRACT,
        GIVEN,
        CHARGED,
        CALENDAR,
        /** A base price from a price-neutral change, within the proof that it keeps the price. */
        SOLVED
    }

    /**
     * A figure that is taken as it stands.
     *
     * @param from the day from which it holds, if it is dated
     */
    record Stated(
            String name,
            Amount amount,
            Origin origin,
            @Nullable LocalDate from,
            @Nullable SeriesId scale) implements Step {
        public static Stated of(String name, Amount amount, Origin origin) {
            return new Stated(name, amount, origin, null, null);
        }
    }

    /**
     * A series' mean over a window.
     *
     * @param plan absent where the window is a base period or link period, which no window rule decides
     */
    record Reading(
            String name,
            Index index,
            LocalDate adjustment,
            @Nullable Plan plan,
            Mean mean,
            @Nullable Rounding rounding,
            Amount amount)
            implements Step {
        @Override
        public SeriesId scale() {
            return mean.series();
        }
    }

    /** An index, or a chained price, before the first adjustment. */
    record AtBase(String name, Step base, @Nullable Rounding rounding, Amount amount) implements Step {
        @Override
        public List<Step> inputs() {
            return List.of(base);
        }

        @Override
        public @Nullable SeriesId scale() {
            return base.scale();
        }
    }

    /**
     * A base value after a change of series.
     *
     * @param inputs the restated reading; or the base value before, followed for a link by the new and the old mean
     */
    record Converted(String name, Change change, List<Step> inputs, Amount amount) implements Step {
        @Override
        public SeriesId scale() {
            return change.to();
        }
    }

    /**
     * The base price after a price-neutral change.
     *
     * @param kept the price that must not move
     * @param proof the new clause with this base price
     */
    record Solved(String name, LocalDate adjustment, Step kept, Amount exact, Computed proof, Amount amount)
            implements Step {
        @Override
        public List<Step> inputs() {
            return Stream.concat(
                            Stream.of(kept),
                            proof.inputs().stream()
                                    .filter(input -> !input.name().equals(name)))
                    .toList();
        }
    }

    /**
     * A term or price.
     *
     * @param operands by {@link Expr.Reference#key}; a name in a branch that was not taken has none
     * @param lookedUp the quantity that a table was entered with; absent for a plain formula
     * @param oldClause whether it is worked out as if this adjustment brought no index change
     */
    record Computed(
            Calculated definition,
            LocalDate adjustment,
            Map<String, Step> operands,
            @Nullable Amount lookedUp,
            boolean oldClause,
            Amount exact,
            Amount amount,
            @Nullable SeriesId scale)
            implements Step {
        @Override
        public String name() {
            return definition.name();
        }

        @Override
        public List<Step> inputs() {
            return List.copyOf(operands.values());
        }
    }
}

package gleitwerk.trace;

import gleitwerk.contract.Calculated;
import gleitwerk.contract.Clause;
import gleitwerk.contract.Price;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.number.Amount;
import gleitwerk.pricing.Graphs;
import gleitwerk.pricing.Step;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The engine's work on one name or one formula, with all that it consulted for it. Unlike a {@link Step}, a trace exists
 * although values are missing, and it follows every branch, since another customer may take it.
 *
 * <p>Traces share their inputs, so they form a graph: tell them apart by identity, and walk them with {@link #behind}.
 */
public final class Trace {
    /**
     * For which price, when and for whom the work was done.
     *
     * @param day on which dated values are taken
     * @param opening whether the price has had no adjustment yet
     * @param customer the same object for all work on one customer; the engine also consults the contract's own figures
     */
    public record Context(
            Clause clause, Price price, LocalDate day, LocalDate adjustment, boolean opening, Object customer) {}

    /** Either the figure, or why there is none. */
    public record Outcome(@Nullable Step step, @Nullable Refusal refusal) {}

    private final String name;
    private final @Nullable Calculated formula;
    private final Context context;
    private final Outcome outcome;
    private final List<Trace> inputs;
    private final List<Read> reads;
    private final boolean lacksValues;

    public Trace(
            String name,
            @Nullable Calculated formula,
            Context context,
            Outcome outcome,
            List<Trace> inputs,
            List<Read> reads) {
        this.name = name;
        this.formula = formula;
        this.context = context;
        this.outcome = outcome;
        this.inputs = inputs;
        this.reads = reads;
        this.lacksValues = findLack();
    }

    /** Such as {@code AP}, {@code G0} or {@code prev(G)}. */
    public String name() {
        return name;
    }

    /** Present if this is the working out of a formula, whose inputs are then the names in it. */
    public @Nullable Calculated formula() {
        return formula;
    }

    public Context context() {
        return context;
    }

    /** Absent if the figure was refused. */
    public @Nullable Step step() {
        return outcome.step;
    }

    public Optional<Amount> amount() {
        return Optional.ofNullable(outcome.step).map(Step::amount);
    }

    /** Whether it was refused for want of index values that no condition could spare another customer. */
    public boolean lacksValues() {
        return lacksValues;
    }

    private boolean findLack() {
        if (outcome.refusal == null || outcome.refusal.diagnostics().stream().allMatch(fault -> fault.gap() == null)) {
            return false;
        }
        Predicate<Trace> isNeeded = input -> formula == null
                || formula.formula().unconditionalReferences().stream()
                        .anyMatch(name -> name.key().equals(input.name));
        return !reads.isEmpty() || inputs.stream().anyMatch(input -> input.lacksValues && isNeeded.test(input));
    }

    public List<Trace> inputs() {
        return inputs;
    }

    /** Its own, without those of its inputs. */
    public List<Read> reads() {
        return reads;
    }

    /** Whether it works out a price for an adjustment before that day. */
    public boolean isPriceBefore(LocalDate day) {
        return name.equals(context.price.name()) && context.adjustment.isBefore(day);
    }

    /** These traces and all behind them, once each, inputs before what uses them. */
    public static List<Trace> behind(Collection<Trace> results) {
        return behind(results, trace -> false);
    }

    /** The same without those that are left out, and without what lies only behind them. */
    public static List<Trace> behind(Collection<Trace> results, Predicate<Trace> leftOut) {
        UnaryOperator<Collection<Trace>> kept =
                traces -> traces.stream().filter(leftOut.negate()).toList();
        return Graphs.inputsFirst(kept.apply(results), trace -> kept.apply(trace.inputs));
    }
}

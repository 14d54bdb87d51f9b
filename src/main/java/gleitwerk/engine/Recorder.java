package gleitwerk.engine;

import gleitwerk.contract.Calculated;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.trace.Read;
import gleitwerk.trace.Trace;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Builds a {@link Trace} of whatever the engine does for one tariff. It wraps each recipe and hears of each window that is
 * read, so it needs to know nothing of what they mean. It belongs to one thread.
 */
final class Recorder {
    /** What the work that is under way has consulted so far. */
    private record Consulted(Set<Trace> inputs, List<Read> reads) {}

    /** A recipe that leaves a trace in each scope that follows it. */
    final class Recorded implements Recipe {
        private final String name;
        private final @Nullable Calculated formula;
        private final Recipe work;
        private final IdentityHashMap<Scope, Trace> traces = new IdentityHashMap<>();

        private Recorded(String name, @Nullable Calculated formula, Recipe work) {
            this.name = name;
            this.formula = formula;
            this.work = work;
        }

        @Override
        public Figure follow(Scope scope) {
            return record(name, formula, scope, work, trace -> traces.put(scope, trace));
        }

        /** For a figure that the scope has already. */
        void usedAgainIn(Scope scope) {
            Optional.ofNullable(traces.get(scope)).ifPresent(Recorder.this::noteInput);
        }
    }

    private final Deque<Consulted> underWay = new ArrayDeque<>();

    Recipe ofName(String key, Recipe work) {
        return new Recorded(key, null, work);
    }

    /** Every name in the formula is looked up, also in a branch that is not taken. */
    Recipe ofFormula(Calculated definition, Recipe work) {
        return new Recorded(definition.name(), definition, scope -> {
            definition
                    .formula()
                    .references()
                    .forEach(name -> alsoFollow(() -> scope.resolve(scope.recipe(name.key()))));
            return work.follow(scope);
        });
    }

    /** Adds a way that this customer does not go, but another might. */
    void alsoFollow(Runnable way) {
        new Faults().attempt(way);
    }

    void noteRead(Read read) {
        underWay.element().reads.add(read);
    }

    private void noteInput(Trace trace) {
        Optional.ofNullable(underWay.peek()).ifPresent(user -> user.inputs.add(trace));
    }

    /** The trace of some work, whether or not that is refused. */
    Trace trace(String name, Scope scope, Recipe work) {
        List<Trace> traces = new ArrayList<>();
        alsoFollow(() -> record(name, null, scope, work, traces::add));
        return traces.get(0);
    }

    private Figure record(
            String name, @Nullable Calculated formula, Scope scope, Recipe work, Consumer<Trace> keeping) {
        Consulted consulted = new Consulted(new LinkedHashSet<>(), new ArrayList<>());
        Trace.Outcome outcome = null;
        underWay.push(consulted);
        try {
            Figure figure = work.follow(scope);
            outcome = new Trace.Outcome(figure.step(), null);
            return figure;
        } catch (Refusal refusal) {
            outcome = new Trace.Outcome(null, refusal);
            throw refusal;
        } finally {
            underWay.pop();
            // Work that Depth puts off has no outcome, and is done again.
            if (outcome != null) {
                Trace trace = new Trace(
                        name,
                        formula,
                        contextOf(scope),
                        outcome,
                        List.copyOf(consulted.inputs),
                        List.copyOf(consulted.reads));
                keeping.accept(trace);
                noteInput(trace);
            }
        }
    }

    private static Trace.Context contextOf(Scope scope) {
        Moment moment = scope.moment();
        return new Trace.Context(
                moment.clause(),
                moment.price(),
                moment.day(),
                moment.adjustment(),
                moment.isOpening(),
                scope.derivation());
    }
}

package gleitwerk.pricing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Walks the graphs that calculations leave, whose nodes share their inputs and are told apart by identity. */
public final class Graphs {
    private Graphs() {}

    /** These nodes and all behind them, once each, inputs before what uses them. */
    public static <T> List<T> inputsFirst(Collection<T> results, Function<T, Collection<T>> inputs) {
        List<T> ordered = new ArrayList<>();
        Set<T> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        // A long chain of adjustments is deeper than the call stack.
        Deque<T> path = new ArrayDeque<>();
        Deque<Iterator<T>> open = new ArrayDeque<>(List.of(results.iterator()));
        while (!open.isEmpty()) {
            if (open.element().hasNext()) {
                T next = open.element().next();
                if (seen.add(next)) {
                    path.push(next);
                    open.push(inputs.apply(next).iterator());
                }
            } else {
                open.pop();
                Optional.ofNullable(path.poll()).ifPresent(ordered::add);
            }
        }
        return ordered;
    }
}

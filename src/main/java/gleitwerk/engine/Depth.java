package gleitwerk.engine;

import gleitwerk.diagnostic.Faults;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * Keeps a chain of monthly adjustments over decades from overflowing the stack. Past a budget, the earlier price is put
 * off: it is worked out first, and then its caller starts again and finds it done.
 */
final class Depth {
    /** In levels of formula trees. */
    private static final int BUDGET = 300;

    /** Unwinds the stack. */
    private static final class Deferred extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final transient Scope scope;
        private final transient Recipe recipe;

        Deferred(Scope scope, Recipe recipe) {
            super(null, null, false, false);
            this.scope = scope;
            this.recipe = recipe;
        }
    }

    private int inUse;

    Figure resolve(Scope scope, Recipe recipe) {
        if (inUse > BUDGET && !scope.knows(recipe)) {
            throw new Deferred(scope, recipe);
        }
        while (true) {
            try {
                return descend(scope, recipe);
            } catch (Deferred tooDeep) {
                if (inUse > 0) {
                    throw tooDeep;
                }
                catchUp(tooDeep);
            }
        }
    }

    private Figure descend(Scope scope, Recipe recipe) {
        int levels = scope.common().levels();
        inUse += levels;
        try {
            return scope.resolve(recipe);
        } finally {
            inUse -= levels;
        }
    }

    private void catchUp(Deferred first) {
        Deque<Deferred> waiting = new ArrayDeque<>(List.of(first));
        while (!waiting.isEmpty()) {
            Deferred next = waiting.element();
            try {
                // A refusal stays with its scope, and reaches the caller when that asks again.
                new Faults().attempt(() -> descend(next.scope, next.recipe));
                waiting.pop();
            } catch (Deferred tooDeep) {
                waiting.push(tooDeep);
            }
        }
    }
}

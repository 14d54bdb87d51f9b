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
        private final String key;

        Deferred(Scope scope, String key) {
            super(null, null, false, false);
            this.scope = scope;
            this.key = key;
        }
    }

    private int inUse;

    Figure resolve(Scope scope, String key) {
        if (inUse > BUDGET && !scope.knows(key)) {
            throw new Deferred(scope, key);
        }
        while (true) {
            try {
                return descend(scope, key);
            } catch (Deferred tooDeep) {
                if (inUse > 0) {
                    throw tooDeep;
                }
                catchUp(tooDeep);
            }
        }
    }

    private Figure descend(Scope scope, String key) {
        int levels = scope.levels();
        inUse += levels;
        try {
            return scope.resolve(key);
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
                new Faults().attempt(() -> descend(next.scope, next.key));
                waiting.pop();
            } catch (Deferred tooDeep) {
                waiting.push(tooDeep);
            }
        }
    }
}

package gleitwerk.contract;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.formula.Expr;
import gleitwerk.formula.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Refuses formulas that could never be worked out because they lead back to themselves. */
final class Cycles {
    /** In levels of a formula's tree. It keeps evaluation well within a thread's stack. */
    private static final int MAX_DEPTH = 1200;

    /** What looking up a name costs, in the same measure. */
    static final int LEVELS_PER_NAME = 8;

    private final Clause clause;
    private final Map<String, Integer> depths = new HashMap<>();
    private final List<String> path = new ArrayList<>();
    private final Faults faults = new Faults();

    private Cycles(Clause clause) {
        this.clause = clause;
    }

    static void refuseAny(Clause clause) {
        for (boolean atStart : new boolean[] {false, true}) {
            Cycles cycles = new Cycles(clause);
            clause.formulas().forEach(formula -> cycles.depth(formula, atStart));
            cycles.faults.refuseIfAny();
        }
    }

    private int depth(Calculated formula, boolean atStart) {
        Integer known = depths.get(formula.name());
        if (known != null) {
            return known;
        }
        path.add(formula.name());
        requireShallow(formula, path.size() * LEVELS_PER_NAME);
        int deepest = 0;
        for (Expr.Reference reference : needs(formula, atStart)) {
            if ((atStart || !reference.previous())
                    && clause.find(reference.name()).orElse(null) instanceof Calculated next) {
                if (path.contains(next.name())) {
                    report(reference, atStart);
                } else {
                    deepest = Math.max(deepest, depth(next, atStart));
                }
            }
        }
        path.remove(path.size() - 1);
        int depth = deepest + formula.formula().depth() + LEVELS_PER_NAME;
        requireShallow(formula, depth);
        depths.put(formula.name(), depth);
        return depth;
    }

    /** At the start {@code prev(X)} is {@code X} itself, and a price that opens a chain needs only its base. */
    private List<Expr.Reference> needs(Calculated formula, boolean atStart) {
        if (atStart && formula instanceof Price price && clause.opensChain(price)) {
            Span whole = price.formula().root().span();
            return clause.declaredBase(price).stream()
                    .map(base -> new Expr.Reference(base.name(), false, whole))
                    .toList();
        }
        return formula.formula().references();
    }

    private void report(Expr.Reference reference, boolean atStart) {
        String cycle = String.join(" → ", path.subList(path.indexOf(reference.name()), path.size())) + " → "
                + reference.name();
        faults.add(reference
                .span()
                .fault(
                        atStart
                                ? say("contract.chainWithoutStart", cycle)
                                : say("contract.cycle", cycle, reference.name())));
    }

    private static void requireShallow(Calculated formula, int depth) {
        if (depth > MAX_DEPTH) {
            throw Diagnostic.at(formula.location(), say("contract.tooDeep", formula.name()))
                    .refusal();
        }
    }
}

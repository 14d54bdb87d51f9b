package gleitwerk.engine;

import gleitwerk.formula.Expr;
import gleitwerk.pricing.Step;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The steps that went into a formula, by key and in the order written. A list makes millions of these, hence the array. */
final class Operands extends AbstractMap<String, Step> {
    private final List<Expr.Reference> references;
    private final @Nullable Step[] steps;

    Operands(List<Expr.Reference> references) {
        this(references, new Step[references.size()]);
    }

    private Operands(List<Expr.Reference> references, @Nullable Step[] steps) {
        this.references = references;
        this.steps = steps;
    }

    Operands copy() {
        return new Operands(references, steps.clone());
    }

    void set(String key, Step step) {
        steps[position(key)] = step;
    }

    private int position(@Nullable Object key) {
        for (int i = 0; i < steps.length; i++) {
            if (references.get(i).key().equals(key)) {
                return i;
            }
        }
        return -1;
    }

    /** Whether the two differ only in operands that are neither {@code ofIndex} nor measured in an index's points. */
    @SuppressWarnings("ReferenceEquality") // Steps are told apart by identity.
    boolean haveSameIndicesAs(Operands other, boolean[] ofIndex) {
        for (int i = 0; i < steps.length; i++) {
            if (steps[i] != other.steps[i] && (ofIndex[i] || hasScale(steps[i]) || hasScale(other.steps[i]))) {
                return false;
            }
        }
        return true;
    }

    private static boolean hasScale(@Nullable Step step) {
        return step != null && step.scale() != null;
    }

    @Override
    public @Nullable Step get(@Nullable Object key) {
        int position = position(key);
        return position < 0 ? null : steps[position];
    }

    @Override
    public Set<Entry<String, Step>> entrySet() {
        Map<String, Step> read = new LinkedHashMap<>();
        for (int i = 0; i < steps.length; i++) {
            Step step = steps[i];
            if (step != null) {
                read.put(references.get(i).key(), step);
            }
        }
        return Collections.unmodifiableMap(read).entrySet();
    }
}

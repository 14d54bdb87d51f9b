package gleitwerk.engine;

import gleitwerk.formula.Expr;
import gleitwerk.pricing.Step;
import gleitwerk.series.SeriesId;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

    void set(int position, Step step) {
        steps[position] = step;
    }

    @Nullable
    Step at(int position) {
        return steps[position];
    }

    int position(@Nullable Object key) {
        for (int i = 0; i < steps.length; i++) {
            if (references.get(i).key().equals(key)) {
                return i;
            }
        }
        return -1;
    }

    /** Whether each operand is measured in the points of the same series as the other's, or of none. */
    @SuppressWarnings("ReferenceEquality") // One and the same step needs no closer look.
    boolean haveScalesOf(Operands other) {
        for (int i = 0; i < steps.length; i++) {
            if (steps[i] != other.steps[i] && !Objects.equals(scale(steps[i]), scale(other.steps[i]))) {
                return false;
            }
        }
        return true;
    }

    /** Without the steps that have no scale, behind which a customer's whole chain could stay in memory. */
    Operands withScalesOnly() {
        Operands scaled = copy();
        for (int i = 0; i < steps.length; i++) {
            scaled.steps[i] = scale(steps[i]) == null ? null : steps[i];
        }
        return scaled;
    }

    private static @Nullable SeriesId scale(@Nullable Step step) {
        return step == null ? null : step.scale();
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

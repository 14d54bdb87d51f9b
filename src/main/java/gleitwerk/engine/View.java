package gleitwerk.engine;

import gleitwerk.pricing.Query;
import java.time.LocalDate;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The way in which a price is looked at.
 *
 * @param asked whether the query is about it, rather than about a later price that builds on it
 * @param asOf the calculation date, if not the usual one
 * @param undone the adjustment whose index changes are left undone, if any
 * @param hold present while the causes of a change are sought
 */
record View(
        boolean asked,
        @Nullable LocalDate asOf,
        @Nullable LocalDate undone,
        @Nullable Hold hold) {
    static final View ASKED = new View(true, null, null, null);
    static final View EARLIER = new View(false, null, null, null);

    /** Keeps those indices where they stood on the eve of a change. */
    record Hold(LocalDate eve, Set<String> indices) {
        Hold since(LocalDate day) {
            return new Hold(day, indices);
        }
    }

    static View of(Query query) {
        return new View(
                true,
                query.calculationDate().orElse(null),
                query.undoneAdjustment().orElse(null),
                null);
    }

    View undoing(LocalDate adjustment) {
        return new View(asked, asOf, adjustment, hold);
    }

    View holding(@Nullable Hold held) {
        return new View(asked, asOf, undone, held);
    }
}

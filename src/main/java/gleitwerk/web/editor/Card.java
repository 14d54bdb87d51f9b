package gleitwerk.web.editor;

import gleitwerk.message.Text;
import gleitwerk.web.site.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A price, index, value or term in the form.
 *
 * @param series only for an index
 * @param selects what an index's window selects at the next adjustment
 * @param tiers only for a price that has some
 * @param undeclared the names in its formula that the contract does not know
 * @param hasExtras whether it has keys that only the JSON shows
 */
record Card(
        String id,
        String path,
        String name,
        String label,
        Text kind,
        SeriesChoices.@Nullable Picker series,
        FieldGroup group,
        @Nullable Text selects,
        List<TierRow> tiers,
        boolean canHaveTiers,
        List<String> undeclared,
        List<Problem> faults,
        List<Findings.Notice> notices,
        boolean hasExtras) {
    /** {@code unfolded} if a rare field has a fault or is wanted. */
    record FieldGroup(List<Control> usual, List<Control> rare, boolean hasRare, boolean unfolded) {
        static FieldGroup of(List<Control> usual, List<Control> rare) {
            return new FieldGroup(
                    usual,
                    rare,
                    !rare.isEmpty(),
                    rare.stream().anyMatch(one -> one.wanted() || !one.faults().isEmpty()));
        }
    }

    /** {@code openEnded} if it has no limit. */
    record TierRow(String id, String path, Text name, boolean openEnded, List<Control> fields) {}
}

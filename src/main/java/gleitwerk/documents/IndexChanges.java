package gleitwerk.documents;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Location;
import gleitwerk.engine.Tariff;
import gleitwerk.period.Dates;
import gleitwerk.pricing.IndexChange;
import gleitwerk.pricing.Query;
import java.util.List;

/** Finds what a letter or a comparison of methods is about. */
final class IndexChanges {
    private static final int YEARS_SEARCHED = 15;

    private IndexChanges() {}

    /** The changes that the adjustment in force brings; refused, with the days that have some, if there are none. */
    static List<IndexChange> require(Tariff tariff, Query query) {
        List<IndexChange> changes = tariff.indexChanges(query);
        if (changes.isEmpty()) {
            List<String> days = tariff
                    .indexChangesUpTo(
                            Dates.later(query.day(), tariff.contract().start()).plusYears(YEARS_SEARCHED))
                    .stream()
                    .map(change -> change.adjustment().toString())
                    .distinct()
                    .toList();
            throw Diagnostic.at(
                            Location.of(tariff.contract().file()),
                            "no index changes at the adjustment in force on " + query.day())
                    .withHint(
                            days.isEmpty()
                                    ? "No rule moves an index of this contract."
                                    : "Indices change on: " + String.join(", ", days))
                    .refusal();
        }
        return changes;
    }
}

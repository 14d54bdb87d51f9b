package gleitwerk.compare;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Location;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.engine.Tariff;
import gleitwerk.period.Dates;
import gleitwerk.pricing.IndexChange;
import gleitwerk.pricing.Query;
import java.time.LocalDate;
import java.util.List;

/** Finds what a letter or a comparison of methods is about. */
public final class IndexChanges {
    private static final int YEARS_SEARCHED = 15;

    private IndexChanges() {}

    /** The changes that the adjustment in force brings; refused, with the days that have some, if there are none. */
    public static List<IndexChange> require(Tariff tariff, Query query) {
        List<IndexChange> changes = tariff.indexChanges(query);
        if (changes.isEmpty()) {
            throw noneOn(tariff, query.day());
        }
        return changes;
    }

    private static Refusal noneOn(Tariff tariff, LocalDate day) {
        LocalDate last = Dates.later(day, tariff.contract().start()).plusYears(YEARS_SEARCHED);
        List<LocalDate> days = tariff.indexChangesUpTo(last).stream()
                .map(IndexChange::adjustment)
                .distinct()
                .toList();
        return Diagnostic.at(Location.of(tariff.contract().file()), say("documents.noChange", day))
                .withHint(days.isEmpty() ? say("documents.neverChanges") : say("documents.changesOn", days))
                .refusal();
    }
}

package gleitwerk.diff;

import gleitwerk.facts.Aspect;
import gleitwerk.facts.FactChange;
import gleitwerk.period.Dates;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Something that a price or bill rests on, and that is not the same on both sides.
 *
 * @param change absent if the figures show a difference that no fact puts into words
 * @param from the first day on which that can be felt
 * @param until the last such day
 * @param start of the customer who feels it; absent if that is the contract's
 */
record Edit(
        @Nullable FactChange change,
        LocalDate from,
        LocalDate until,
        @Nullable LocalDate start) {
    /** An edit that is found in period after period is one edit. */
    static List<Edit> joined(List<Edit> edits) {
        List<Edit> joined = new ArrayList<>();
        Map<List<Object>, Integer> places = new HashMap<>();
        for (Edit edit : edits.stream().sorted(Comparator.comparing(Edit::from)).toList()) {
            List<Object> identity = List.of(Optional.ofNullable(edit.change), edit.start == null);
            Integer place = places.get(identity);
            if (place != null && !edit.from.minusDays(1).isAfter(joined.get(place).until)) {
                Edit first = joined.get(place);
                joined.set(
                        place, new Edit(first.change, first.from, Dates.later(first.until, edit.until), first.start));
            } else {
                places.put(identity, joined.size());
                joined.add(edit);
            }
        }
        return joined;
    }

    boolean touches(LocalDate first, LocalDate last) {
        return !from.isAfter(last) && !until.isBefore(first);
    }

    boolean isOf(Aspect.Source source) {
        return change != null && change.source() == source;
    }
}

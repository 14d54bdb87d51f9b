package gleitwerk.diff;

import static java.util.Objects.requireNonNull;

import gleitwerk.engine.Tariff;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * The span that is asked about, cut wherever a price of either side of one contract may change.
 *
 * @param days the first of each period
 */
record Periods(String contract, NavigableSet<LocalDate> days, LocalDate last) {

    static Periods of(List<Tariff> sides, LocalDate first, LocalDate last) {
        NavigableSet<LocalDate> days = new TreeSet<>();
        for (Tariff side : sides) {
            days.addAll(side.daysOfChange(first, last));
            days.add(side.contract().start());
        }
        return new Periods(sides.get(0).contract().id(), days.subSet(first, true, last, true), last);
    }

    LocalDate first() {
        return days.first();
    }

    LocalDate beginningOf(LocalDate day) {
        return requireNonNull(days.floor(day));
    }

    LocalDate endOf(LocalDate day) {
        LocalDate next = days.higher(day);
        return next == null ? last : next.minusDays(1);
    }

    /** One day, and the first of each later period up to another. */
    NavigableSet<LocalDate> within(LocalDate from, LocalDate until) {
        NavigableSet<LocalDate> within = new TreeSet<>(List.of(from));
        days.stream().filter(day -> day.isAfter(from) && !day.isAfter(until)).forEach(within::add);
        return within;
    }
}

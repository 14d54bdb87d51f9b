package gleitwerk.series;

import static java.util.Objects.requireNonNull;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.period.Period;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;

/** The values of one series. Each period keeps every version, so that a revision never changes a price already set. */
public final class Series {
    private final SeriesId id;
    private final NavigableSet<LocalDate> revisions = new TreeSet<>(List.of(LocalDate.MIN));
    /** Oldest version first. An empty list is a period that a sign marks as having no value. */
    private final NavigableMap<Period, List<Observation>> versions = new TreeMap<>();

    Series(SeriesId id, List<Observation> observations, Faults faults) {
        this.id = id;
        for (Observation next : observations.stream().sorted(Observation.ORDER).toList()) {
            List<Observation> known = versions.computeIfAbsent(next.period(), period -> new ArrayList<>());
            if (next.value() == null) {
                continue;
            }
            Observation last = known.isEmpty() ? null : known.get(known.size() - 1);
            if (last == null || !last.knownSince().equals(next.knownSince())) {
                revisions.add(next.knownSince());
                known.add(next);
            } else if (!last.amount().value().equals(next.amount().value())) {
                faults.add(Diagnostic.at(
                                next.location(),
                                id + " has two values for " + next.period() + ": " + next.amount() + " here and "
                                        + last.amount() + " at " + last.location())
                        .withHint("Remove one, or give the later one its date in the column \"published\"."));
            }
        }
    }

    public SeriesId id() {
        return id;
    }

    public List<Observation> versions(Period period) {
        return Collections.unmodifiableList(versions.getOrDefault(period, List.of()));
    }

    /** The latest version published on or before the day, else the oldest. */
    public Optional<Observation> at(Period period, LocalDate asOf) {
        List<Observation> known = versions.getOrDefault(period, List.of());
        for (int i = known.size() - 1; i >= 0; i--) {
            if (i == 0 || !known.get(i).knownSince().isAfter(asOf)) {
                return Optional.of(known.get(i));
            }
        }
        return Optional.empty();
    }

    /** The latest version of each value, in order of time. */
    public List<Observation> latest() {
        return versions.keySet().stream()
                .flatMap(period -> at(period, LocalDate.MAX).stream())
                .toList();
    }

    /** The periods that start within those days, both included, with or without a value. */
    public NavigableSet<Period> periods(LocalDate from, LocalDate to) {
        return Collections.unmodifiableNavigableSet(versions.navigableKeySet()
                .subSet(new Period(Period.Length.YEAR, from), true, new Period(Period.Length.DAY, to), true));
    }

    /** The last period that starts on or before the day, with or without a value. */
    public Optional<Period> lastStartingBy(LocalDate day) {
        return Optional.ofNullable(versions.floorKey(new Period(Period.Length.DAY, day)));
    }

    /** All days from one publication to the next see the same values, so this day can stand for them. */
    public LocalDate lastRevisionBy(LocalDate day) {
        return requireNonNull(revisions.floor(day));
    }
}

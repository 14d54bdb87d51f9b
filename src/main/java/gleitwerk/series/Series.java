package gleitwerk.series;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.memo.Lazy;
import gleitwerk.period.Period;
import gleitwerk.series.PackedRows.Packed;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The values of one series. Each period keeps every version, so that a revision never changes a price already set. */
public final class Series {
    private final SeriesId id;
    /** By period, then oldest first. They include signs for no value, and rows that stand twice. */
    private final List<Packed> rows;

    private final Lazy<NavigableSet<Period>> periods = Lazy.of(this::findPeriods);
    private final Lazy<List<Observation>> latest = Lazy.of(this::findLatest);
    private final Lazy<List<LocalDate>> revisions = Lazy.of(this::findRevisions);
    private final Lazy<Boolean> daily = Lazy.of(() -> Hole.isDaily(periods.get()));

    Series(SeriesId id, List<Packed> rows) {
        this.id = id;
        this.rows = rows;
    }

    static Series of(SeriesId id, List<Observation> rows) {
        return new Series(id, PackedRows.copyOf(rows).inOrder());
    }

    /** Adds a fault for each second value of one period and date. */
    void check(Faults faults) {
        Packed last = null;
        for (Packed next : rows) {
            if (!next.hasValue()) {
                continue;
            }
            if (last != null
                    && last.period().equals(next.period())
                    && last.knownSince().equals(next.knownSince())) {
                requireAlike(last.unpack(), next.unpack(), faults);
            } else {
                last = next;
            }
        }
    }

    private void requireAlike(Observation last, Observation next, Faults faults) {
        if (!last.hasValueOf(next)) {
            faults.add(Diagnostic.at(
                    next.location(),
                    say("series.twoValues", id, next.period(), next.amount(), last.amount(), last.location())));
        }
    }

    public SeriesId id() {
        return id;
    }

    PackedRows rows() {
        return new PackedRows(rows);
    }

    /** The rows that give the period a value, oldest first. A version that is written twice is there twice. */
    public List<Observation> rows(Period period) {
        return rowsOf(period).stream()
                .filter(Packed::hasValue)
                .map(Packed::unpack)
                .toList();
    }

    /** Oldest first; none for a period that a sign marks as having no value. */
    public List<Observation> versions(Period period) {
        Set<LocalDate> dates = new HashSet<>();
        return rows(period).stream().filter(row -> dates.add(row.knownSince())).toList();
    }

    /** The latest version published on or before the day, else the oldest. */
    public Optional<Observation> at(Period period, LocalDate asOf) {
        return rowAt(period, asOf).map(Packed::unpack);
    }

    private Optional<Packed> rowAt(Period period, LocalDate asOf) {
        Packed found = null;
        for (Packed row : rowsOf(period)) {
            if (row.hasValue() && (found == null || supersedes(row, found, asOf))) {
                found = row;
            }
        }
        return Optional.ofNullable(found);
    }

    private static boolean supersedes(Packed row, Packed earlier, LocalDate asOf) {
        return row.knownSince().isAfter(earlier.knownSince())
                && !row.knownSince().isAfter(asOf);
    }

    /** The latest version of each value, in order of time. */
    public List<Observation> latest() {
        return latest.get();
    }

    private List<Observation> findLatest() {
        return new PackedRows(rows.stream()
                .map(Packed::period)
                .distinct()
                .flatMap(period -> rowAt(period, LocalDate.MAX).stream())
                .toList());
    }

    /** The periods that start within those days, both included, with or without a value. */
    public NavigableSet<Period> periods(LocalDate from, LocalDate to) {
        return periods.get()
                .subSet(new Period(Period.Length.YEAR, from), true, new Period(Period.Length.DAY, to), true);
    }

    /** The last period that starts on or before the day, with or without a value. */
    public Optional<Period> lastStartingBy(LocalDate day) {
        int count = leading(rows, row -> !row.period().start().isAfter(day));
        return count == 0 ? Optional.empty() : Optional.of(rows.get(count - 1).period());
    }

    /** All days from one publication to the next see the same values, so this day can stand for them. */
    public LocalDate lastRevisionBy(LocalDate day) {
        List<LocalDate> days = revisions.get();
        int count = leading(days, revision -> !revision.isAfter(day));
        return count == 0 ? LocalDate.MIN : days.get(count - 1);
    }

    boolean isDaily() {
        return daily.get();
    }

    private List<Packed> rowsOf(Period period) {
        return rows.subList(
                leading(rows, row -> row.period().compareTo(period) < 0),
                leading(rows, row -> row.period().compareTo(period) <= 0));
    }

    private NavigableSet<Period> findPeriods() {
        return Collections.unmodifiableNavigableSet(
                rows.stream().map(Packed::period).collect(Collectors.toCollection(TreeSet::new)));
    }

    private List<LocalDate> findRevisions() {
        return rows.stream()
                .filter(Packed::hasValue)
                .map(Packed::knownSince)
                .distinct()
                .sorted()
                .toList();
    }

    /** How many elements pass a test that only the first ones can pass. */
    static <T> int leading(List<T> sorted, Predicate<T> test) {
        int low = 0;
        int high = sorted.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (test.test(sorted.get(middle))) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}

package gleitwerk.importing;

import gleitwerk.diagnostic.Faults;
import gleitwerk.memo.Memo;
import gleitwerk.period.Period;
import gleitwerk.series.Mean;
import gleitwerk.series.Observation;
import gleitwerk.series.SeriesId;
import gleitwerk.series.SeriesStore;
import gleitwerk.series.Window;
import gleitwerk.trace.Read;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What new rows do to each window that is read. Thousands of contracts read the same few. It is safe for many threads. */
final class ReadChanges {
    private static final int KEPT = 50_000;

    /**
     * The effect on one window.
     *
     * @param unused a new value that belongs in it, but is dated after the calculation
     * @param isRevision whether another version of that value counts instead
     */
    record Change(boolean differs, @Nullable Observation unused, boolean isRevision) {}

    private record Key(SeriesId series, Window window, LocalDate asOf) {}

    private final SeriesStore before;
    private final SeriesStore after;
    private final Map<SeriesId, List<Observation>> added;
    private final Memo<Key, Change> changes = new Memo<>(KEPT);

    ReadChanges(SeriesStore before, SeriesStore after, List<Observation> added) {
        this.before = before;
        this.after = after;
        this.added = added.stream().collect(Collectors.groupingBy(Observation::series));
    }

    Change of(Read read) {
        return changes.get(new Key(read.series(), read.window(), read.asOf()), () -> compare(read));
    }

    private Change compare(Read read) {
        Optional<Mean> old = new Faults().get(() -> read.mean(before));
        Optional<Mean> now = new Faults().get(() -> read.mean(after));
        boolean differs = !old.map(mean -> mean.value().value())
                .equals(now.map(mean -> mean.value().value()));
        if (now.isEmpty()) {
            return new Change(differs, null, false);
        }
        Map<Period, Observation> used =
                now.get().observations().stream().collect(Collectors.toMap(Observation::period, value -> value));
        List<Observation> unused = added.getOrDefault(read.series(), List.of()).stream()
                .filter(value -> value.knownSince().isAfter(read.asOf()) && isPassedOver(value, now.get(), used))
                .toList();
        // A value that is left out altogether matters more than a revision.
        return unused.stream()
                .min(Comparator.comparing(value -> used.containsKey(value.period())))
                .map(value -> new Change(differs, value, used.containsKey(value.period())))
                .orElse(new Change(differs, null, false));
    }

    private static boolean isPassedOver(Observation value, Mean mean, Map<Period, Observation> used) {
        Observation instead = used.get(value.period());
        if (instead != null) {
            return !instead.hasValueOf(value);
        }
        if (mean.window() instanceof Window.Average average && average.day() == null && !average.isWeighted()) {
            // Coarser periods would not count whatever their date.
            boolean asFine = value.period()
                            .length()
                            .compareTo(mean.observations().get(0).period().length())
                    <= 0;
            return asFine && average.months().contains(value.period());
        }
        return mean.tooLate().stream().anyMatch(late -> late.period().equals(value.period()));
    }
}

package gleitwerk.importing;

import gleitwerk.period.Dates;
import gleitwerk.period.Period;
import gleitwerk.series.Observation;
import gleitwerk.series.SeriesId;
import gleitwerk.series.Status;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Which values of a series a download repeated. They get no rows, but one note for the whole download:
 *
 * <pre># Unchanged on 2021-03-01 (e) in AB-1 (base 2015): 2019-01/2020-06 2020-08</pre>
 *
 * Without it, an older download that is imported afterwards would pass for the latest word.
 */
final class Repetitions {
    static final String NOTE = "# Unchanged on ";
    private static final Pattern FORM =
            Pattern.compile(NOTE + "(\\d{4})-(\\d\\d)-(\\d\\d)(?: \\((\\S+)\\))? in (.+): (.+)");

    private record Download(LocalDate date, Status status) {}

    private final SeriesId id;
    /** The periods that have a value. A span in a note stands for all of these from its first to its last. */
    private final List<Period> periods;

    private final Map<Download, BitSet> repeated =
            new TreeMap<>(Comparator.comparing(Download::date).thenComparing(Download::status));
    private final List<String> notesRead = new ArrayList<>();

    /** The notes were written when only the {@code stored} periods had values; the {@code imported} ones are joining them. */
    Repetitions(SeriesId id, List<String> notes, NavigableSet<Period> stored, Collection<Period> imported) {
        this.id = id;
        this.periods = Stream.concat(stored.stream(), imported.stream())
                .distinct()
                .sorted()
                .toList();
        for (String note : notes) {
            Matcher form = FORM.matcher(note);
            if (form.matches() && form.group(5).equals(name())) {
                download(form).ifPresent(download -> {
                    notesRead.add(note);
                    Arrays.stream(form.group(6).split(" "))
                            .flatMap(span -> within(span, stored))
                            .forEach(period -> add(download, period));
                });
            }
        }
    }

    /** Without the signs that would split the note into cells. */
    private String name() {
        return id.toString().replaceAll("[;\"\\p{Cc}]", "_");
    }

    private static Optional<Download> download(Matcher form) {
        Optional<Status> status = Status.parse(Objects.toString(form.group(4), ""));
        return Dates.of(
                        Integer.parseInt(form.group(1)),
                        Integer.parseInt(form.group(2)),
                        Integer.parseInt(form.group(3)))
                .flatMap(date -> status.map(flag -> new Download(date, flag)));
    }

    private static Stream<Period> within(String span, NavigableSet<Period> stored) {
        List<Period> ends = Arrays.stream(span.split("/"))
                .flatMap(end -> Period.parse(end).stream())
                .sorted()
                .toList();
        return ends.isEmpty()
                ? Stream.empty()
                : stored.subSet(ends.get(0), true, ends.get(ends.size() - 1), true).stream();
    }

    private void add(Download download, Period period) {
        repeated.computeIfAbsent(download, key -> new BitSet()).set(Collections.binarySearch(periods, period));
    }

    /** The period's repetitions, each with the value of the version that held on its date. */
    List<Observation> of(Period period, List<Observation> versions) {
        int position = Collections.binarySearch(periods, period);
        List<Observation> found = new ArrayList<>();
        repeated.forEach((download, positions) -> {
            if (positions.get(position)) {
                versions.stream()
                        .filter(version -> version.knownSince().isBefore(download.date))
                        .reduce((earlier, later) -> later)
                        .ifPresent(held -> found.add(new Observation(
                                id, period, held.value(), download.status, download.date, held.location())));
            }
        });
        return found;
    }

    void set(Period period, List<Observation> repetitions) {
        int position = Collections.binarySearch(periods, period);
        repeated.values().forEach(positions -> positions.clear(position));
        repetitions.forEach(one -> add(new Download(one.knownSince(), one.status()), period));
    }

    /** The notes that {@link #notes} replace. */
    List<String> notesRead() {
        return notesRead;
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>();
        repeated.forEach((download, positions) -> {
            if (!positions.isEmpty()) {
                String flag = download.status == Status.UNSTATED ? "" : " (" + download.status.flag() + ")";
                notes.add(NOTE + download.date + flag + " in " + name() + ": " + spans(positions));
            }
        });
        return notes;
    }

    private String spans(BitSet positions) {
        List<String> spans = new ArrayList<>();
        int first = positions.nextSetBit(0);
        while (first >= 0) {
            int last = positions.nextClearBit(first) - 1;
            spans.add(periods.get(first) + (last > first ? "/" + periods.get(last) : ""));
            first = positions.nextSetBit(last + 1);
        }
        return String.join(" ", spans);
    }
}

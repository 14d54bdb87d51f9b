package gleitwerk.importing;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.importing.ImportReport.Revision;
import gleitwerk.message.Text;
import gleitwerk.period.Dates;
import gleitwerk.period.Period;
import gleitwerk.series.Observation;
import gleitwerk.series.Series;
import gleitwerk.series.SeriesId;
import gleitwerk.series.SeriesStore;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Works the imported values of one series into what is stored. A figure that leaves the rows stays as a note. */
final class Merge {
    private final SeriesId id;
    private final String file;
    private final Optional<Series> stored;
    private final FileEdits edits;
    private final LocalDate assumedDate;

    private final List<Observation> added = new ArrayList<>();
    private final List<Revision> revised = new ArrayList<>();
    private final List<Revision> confirmed = new ArrayList<>();
    private final List<Observation> outranked = new ArrayList<>();
    private int unchanged;
    private int backdated;

    /** {@code assumedDate} is the one that values got for want of a stated one, if any did. */
    Merge(SeriesId id, SeriesStore store, FileEdits edits, LocalDate assumedDate) {
        this.id = id;
        this.file = edits.fileOf(id);
        this.stored = store.find(id);
        this.edits = edits;
        this.assumedDate = assumedDate;
    }

    /** With {@code correct}, the values are what the stored ones should have been from the start. */
    ImportReport.SeriesResult run(List<Observation> values, boolean correct) {
        Map<Period, List<Observation>> byPeriod = values.stream()
                .sorted(Observation.ORDER)
                .collect(Collectors.groupingBy(Observation::period, TreeMap::new, Collectors.toList()));
        NavigableSet<Period> known = new TreeSet<>();
        stored.ifPresent(series -> series.latest().forEach(value -> known.add(value.period())));
        Repetitions repetitions = new Repetitions(id, edits.storedNotes(file), known, byPeriod.keySet());
        Faults faults = new Faults();
        byPeriod.forEach((period, imported) -> faults.attempt(() -> merge(period, imported, repetitions, correct)));
        faults.refuseIfAny();
        edits.replaceNotes(file, repetitions.notesRead(), repetitions.notes());
        return new ImportReport.SeriesResult(id, file, added, unchanged, backdated, revised, confirmed, outranked);
    }

    private void merge(Period period, List<Observation> imported, Repetitions repetitions, boolean correct) {
        List<Observation> before = stored.map(series -> series.rows(period)).orElse(List.of());
        List<Observation> rows = correct ? corrected(before, imported.get(0)) : before;
        History history = new History();
        rows.forEach(history::add);
        repetitions.of(period, rows).forEach(history::add);
        for (Observation value : imported) {
            history.rivalOf(value).ifPresent(rival -> replace(rival, value, rows));
            // A correction is counted as it is made.
            if (rows.equals(before)) {
                count(value, history);
            }
            history.add(value);
        }
        history.outranked().forEach(value -> edits.note(file, FileEdits.OUTRANKED, value));
        // In a file that the user keeps, a row stays even if it says nothing new.
        List<Observation> elsewhere = rows.stream()
                .filter(row -> !row.location().file().equals(file) && !history.outranks(row))
                .toList();
        Set<Observation> after = new LinkedHashSet<>(elsewhere);
        after.addAll(history.versions());
        before.stream().filter(row -> !after.contains(row)).forEach(edits::remove);
        after.stream()
                .filter(row -> !before.contains(row))
                .forEach(row ->
                        edits.add(elsewhere.contains(row) ? row.location().file() : file, row));
        repetitions.set(
                period,
                history.repetitions().stream()
                        .filter(one -> !after.contains(one))
                        .toList());
    }

    private void count(Observation value, History history) {
        Observation held = history.heldOn(value.knownSince()).orElse(null);
        if (held == null) {
            added.add(value);
        } else if (history.outranks(value)) {
            outranked.add(value);
        } else if (!held.hasValueOf(value)) {
            revised.add(new Revision(held, value, false));
        } else if (History.repeats(value, held)) {
            unchanged++;
            backdated += value.knownSince().isBefore(held.knownSince()) ? 1 : 0;
        } else {
            confirmed.add(new Revision(held, value, false));
        }
    }

    /** Someone who corrects their table and imports it again on the same day means the later value. */
    private void replace(Observation rival, Observation value, List<Observation> rows) {
        boolean isRow = rows.contains(rival);
        boolean isStored = rows.stream().anyMatch(row -> row.location().equals(rival.location()));
        if (!value.knownSince().equals(assumedDate)
                || !isStored
                || (isRow && !rival.location().file().equals(file))) {
            throw Diagnostic.at(
                            value.location(),
                            say(
                                    "importing.twoValues",
                                    id,
                                    value.period(),
                                    ImportText.dateOf(value),
                                    value.amount(),
                                    rival.amount(),
                                    rival.location()))
                    .withHint(
                            Text.lines(say("importing.importLater"), isStored ? say("importing.orCorrect") : Text.NONE))
                    .refusal();
        }
        if (isRow) {
            edits.note(file, "# Replaced on the same day: ", rival);
        }
    }

    /** The rows with the right figure in place of the wrong one, each with its own date and status. */
    private List<Observation> corrected(List<Observation> rows, Observation right) {
        return rows.stream()
                .map(row -> isMistaken(row, rows, right) ? correct(row, right) : row)
                .toList();
    }

    /** A later revision is no mistake, and neither is a provisional figure that another has followed. */
    private static boolean isMistaken(Observation row, List<Observation> rows, Observation right) {
        LocalDate upTo = Dates.later(right.knownSince(), rows.get(0).knownSince());
        boolean followed = row.status().isProvisional()
                && rows.stream()
                        .anyMatch(other -> other.knownSince().isAfter(row.knownSince())
                                && !other.knownSince().isAfter(upTo)
                                && !other.status().isProvisional());
        return !row.hasValueOf(right)
                && !row.knownSince().isAfter(upTo)
                && !followed
                && !(row.status().isFinal() && right.status().isProvisional());
    }

    private Observation correct(Observation row, Observation right) {
        Observation mended =
                new Observation(id, row.period(), right.value(), row.status(), row.published(), row.location());
        edits.note(row.location().file(), "# Corrected to " + right.amount().plain() + ": ", row);
        revised.add(new Revision(row, mended, true));
        return mended;
    }
}

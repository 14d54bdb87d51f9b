package gleitwerk.importing;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.file.InputFile;
import gleitwerk.period.Period;
import gleitwerk.series.Observation;
import gleitwerk.series.SeriesFile;
import gleitwerk.series.SeriesId;
import gleitwerk.series.SeriesStore;
import gleitwerk.series.SeriesWriter;
import gleitwerk.series.Status;
import gleitwerk.table.CsvSheet;
import gleitwerk.workspace.Workspace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Adds imported values to one series' file as new versions. No stored value is ever dropped. */
final class Merge {
    private final SeriesId id;
    private final String file;
    private final SeriesStore store;
    private final LocalDate assumedDate;

    private final Map<Period, NavigableMap<LocalDate, Observation>> versions = new HashMap<>();
    private final List<Observation> added = new ArrayList<>();
    private final List<ImportReport.Revision> revised = new ArrayList<>();
    private final List<ImportReport.Revision> confirmed = new ArrayList<>();
    private final List<Observation> replaced = new ArrayList<>();
    private int unchanged;

    /** {@code assumedDate} is the one that values got for want of a stated one, if any did. */
    Merge(SeriesId id, SeriesStore store, LocalDate assumedDate) {
        this.id = id;
        this.file = Workspace.INDICES + "/" + SeriesWriter.fileName(id);
        this.store = store;
        this.assumedDate = assumedDate;
    }

    void add(Observation value) {
        NavigableMap<LocalDate, Observation> known = versions.computeIfAbsent(value.period(), this::stored);
        Map.Entry<LocalDate, Observation> held =
                known.floorKey(value.knownSince()) != null ? known.floorEntry(value.knownSince()) : known.firstEntry();
        if (held == null) {
            added.add(value);
            known.put(value.knownSince(), value);
            return;
        }
        Observation before = held.getValue();
        boolean sameValue = before.amount().value().equals(value.amount().value());
        if (sameValue
                && (value.status() == Status.UNSTATED
                        || value.status().isProvisional() == before.status().isProvisional())) {
            unchanged++;
            return;
        }
        if (before.knownSince().equals(value.knownSince())) {
            replace(before, value, sameValue);
        }
        (sameValue ? confirmed : revised).add(new ImportReport.Revision(before, value));
        known.put(value.knownSince(), value);
    }

    /** Someone who corrects their table and imports it again on the same day means the later value. */
    private void replace(Observation before, Observation value, boolean sameValue) {
        boolean correction = (sameValue || value.knownSince().equals(assumedDate))
                && before.location().file().equals(file);
        if (!correction) {
            throw Diagnostic.at(
                            value.location(),
                            id + " has two values for " + value.period() + " as of " + value.published() + ": "
                                    + value.amount() + " here and " + before.amount() + " at " + before.location())
                    .withHint("Import the later one by itself, with its date: --published DATE")
                    .refusal();
        }
        replaced.add(before);
    }

    private NavigableMap<LocalDate, Observation> stored(Period period) {
        NavigableMap<LocalDate, Observation> known = new TreeMap<>();
        store.find(id)
                .ifPresent(
                        series -> series.versions(period).forEach(version -> known.put(version.knownSince(), version)));
        return known;
    }

    ImportReport.SeriesResult result() {
        return new ImportReport.SeriesResult(
                id, file, List.copyOf(added), unchanged, List.copyOf(revised), List.copyOf(confirmed));
    }

    private List<Observation> newVersions() {
        return Stream.concat(
                        added.stream(),
                        Stream.concat(revised.stream(), confirmed.stream()).map(ImportReport.Revision::after))
                .toList();
    }

    void write(Path root) {
        if (newVersions().isEmpty()) {
            return;
        }
        Path path = root.resolve(file);
        SeriesFile before = Files.exists(path)
                ? SeriesFile.read(CsvSheet.of(InputFile.of(file, path)))
                : new SeriesFile(List.of(), List.of());
        List<String> notes = new ArrayList<>(before.notes());
        replaced.forEach(value -> notes.add("# Replaced on the same day: "
                + String.join(" ", SeriesWriter.cells(value)).replaceAll(" +", " ")));
        List<Observation> all = new ArrayList<>(before.observations());
        all.removeIf(stored -> replaced.stream().anyMatch(gone -> Observation.ORDER.compare(gone, stored) == 0));
        all.addAll(newVersions());
        SeriesWriter.write(new SeriesFile(notes, all), path);
    }
}

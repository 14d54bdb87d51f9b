package gleitwerk.importing;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Location;
import gleitwerk.series.Observation;
import gleitwerk.series.PackedRows;
import gleitwerk.series.SeriesFile;
import gleitwerk.series.SeriesId;
import gleitwerk.series.SeriesWriter;
import gleitwerk.workspace.Workspace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The rows and notes that an import adds to series files and takes out of them. Nothing is written before {@link #write}. */
final class FileEdits {
    static final String OUTRANKED = "# Provisional after a final value: ";

    private static final class Edit {
        final SeriesFile before;
        final List<Observation> added = new ArrayList<>();
        final Set<Observation> removed = new HashSet<>();
        final Set<String> notesAdded = new LinkedHashSet<>();
        final Set<String> notesRemoved = new HashSet<>();

        Edit(SeriesFile before) {
            this.before = before;
        }

        /** The notes that follow from the downloads alone come last and sorted, so that their order leaves no trace. */
        List<String> notes() {
            List<String> notes = new ArrayList<>(before.notes());
            notes.removeAll(notesRemoved);
            notes.addAll(
                    notesAdded.stream().filter(note -> !notes.contains(note)).toList());
            notes.sort(Comparator.comparing(
                    note -> note.startsWith(Repetitions.NOTE) || note.startsWith(OUTRANKED) ? note : ""));
            return notes;
        }

        boolean isEmpty() {
            return added.isEmpty() && removed.isEmpty() && Set.copyOf(notes()).equals(Set.copyOf(before.notes()));
        }
    }

    private final Path root;
    private final Map<String, SeriesFile> stored;
    private final Map<String, Edit> edits = new TreeMap<>();

    FileEdits(Path root, Map<String, SeriesFile> stored) {
        this.stored = stored;
        this.root = root;
    }

    /** Where a series' new rows go. Windows and macOS take a file in other capitals for the same. */
    String fileOf(SeriesId id) {
        String name = Workspace.INDICES + "/" + SeriesWriter.fileName(id);
        return stored.containsKey(name) || !Files.exists(root.resolve(name))
                ? name
                : stored.keySet().stream()
                        .filter(name::equalsIgnoreCase)
                        .findFirst()
                        .orElse(name);
    }

    private Edit of(String file) {
        return edits.computeIfAbsent(
                file, name -> new Edit(stored.getOrDefault(name, new SeriesFile(List.of(), List.of()))));
    }

    List<String> storedNotes(String file) {
        return of(file).before.notes();
    }

    void add(String file, Observation row) {
        of(file).added.add(row);
    }

    void remove(Observation row) {
        String file = row.location().file();
        if (!Files.exists(root.resolve(file))) {
            throw Diagnostic.at(row.location(), say("importing.builtIn", row.series(), row.period(), file))
                    .refusal();
        }
        of(file).removed.add(row);
    }

    /** Keeps a value that is not, or no longer, a row. */
    void note(String file, String why, Observation value) {
        of(file).notesAdded
                .add(why
                        + String.join(" ", SeriesWriter.cells(value))
                                .replaceAll("\\s+", " ")
                                .strip());
    }

    void replaceNotes(String file, List<String> before, List<String> after) {
        of(file).notesRemoved.addAll(before);
        of(file).notesAdded.addAll(after);
    }

    List<Observation> added() {
        return edits.values().stream().flatMap(edit -> edit.added.stream()).toList();
    }

    Set<Observation> removed() {
        return edits.values().stream().flatMap(edit -> edit.removed.stream()).collect(Collectors.toSet());
    }

    /** Refuses a file that would grow past what can be read again. */
    void requireWithinLimit() {
        edits.forEach((file, edit) -> {
            int rows = edit.before.observations().size() + edit.added.size() - edit.removed.size();
            if (rows + edit.notes().size() >= SeriesFile.MAX_ROWS) {
                throw Diagnostic.at(Location.of(file), say("importing.tooManyRows"))
                        .refusal();
            }
        });
    }

    void write() {
        edits.forEach((file, edit) -> {
            if (!edit.isEmpty()) {
                List<Observation> rows = PackedRows.copyOf(edit.before.observations());
                rows.removeIf(edit.removed::contains);
                rows.addAll(edit.added);
                SeriesWriter.write(new SeriesFile(edit.notes(), rows), root.resolve(file));
            }
        });
    }
}

package gleitwerk.importing;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.layout.Finder;
import gleitwerk.layout.ImportOptions;
import gleitwerk.series.Observation;
import gleitwerk.series.SeriesId;
import gleitwerk.series.SeriesStore;
import gleitwerk.workspace.Workspace;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Reads files and stores their values. All files are read and checked before the first one is written. */
public final class Importer {
    /** The operating system's lock keeps out other processes, but not other threads. */
    private static final Object IN_THIS_PROCESS = new Object();

    private final Workspace workspace;
    private final ImportOptions options;
    private final Set<String> notes = new LinkedHashSet<>();
    private final Usage usage;
    private final Finder finder;

    public Importer(Workspace workspace, ImportOptions options, LocalDate today) {
        this.workspace = workspace;
        this.options = options;
        this.usage = new Usage(workspace, today, notes::add);
        this.finder = new Finder(workspace.store(), usage::series, options, today, notes::add);
    }

    /** What a file offers. {@code alsoUsed} are codes that count as in use although no stored contract has them. */
    public List<Finder.Choice> choices(Finder.Download download, List<String> alsoUsed) {
        return finder.choices(download, alsoUsed);
    }

    /** What is doubtful about the values that were read. */
    public List<Diagnostic> warnings() {
        return finder.warnings();
    }

    public ImportReport run(List<Finder.Download> downloads) {
        List<Observation> values = finder.read(downloads);
        if (options.dryRun()) {
            return store(values);
        }
        Path folder = workspace.root().resolve(Workspace.INDICES);
        synchronized (IN_THIS_PROCESS) {
            try (FileChannel lock = FileChannel.open(
                    (Files.isDirectory(folder) ? folder : Files.createDirectories(folder)).resolve(".lock"),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE)) {
                lock.lock();
                return store(values);
            } catch (IOException e) {
                throw Refusal.of(Workspace.INDICES, "write to the folder", e);
            }
        }
    }

    private ImportReport store(List<Observation> values) {
        // Read again, since another import may have finished in the meantime.
        SeriesStore store = SeriesStore.read(workspace.withBuiltIns(Workspace.INDICES));
        Map<SeriesId, Merge> merges = new TreeMap<>();
        Faults faults = new Faults();
        values.stream()
                .sorted(Observation.ORDER)
                .forEach(value -> faults.attempt(() -> merges.computeIfAbsent(
                                value.series(), id -> new Merge(id, store, finder.assumedDate()))
                        .add(value)));
        faults.refuseIfAny();
        List<ImportReport.SeriesResult> results =
                merges.values().stream().map(Merge::result).toList();
        List<ImportReport.Reader> readers = usage.readersOf(
                results.stream().flatMap(result -> result.revised().stream()).toList(), store);
        merges.keySet().forEach(this::noteOtherBase);
        if (!options.dryRun()) {
            merges.values().forEach(merge -> merge.write(workspace.root()));
        }
        return new ImportReport(results, readers, List.copyOf(notes), options.dryRun());
    }

    private void noteOtherBase(SeriesId id) {
        List<SeriesId> used = usage.series().stream()
                .filter(other -> other.code().equals(id.code()) && other.baseYear() != null)
                .toList();
        if (!used.isEmpty() && !used.contains(id)) {
            notes.add("The contracts use " + used.get(0)
                    + ", so they read these values only once a rule moves them to this base.");
        }
    }
}

package gleitwerk.destatis;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Location;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.series.Observation;
import gleitwerk.series.Series;
import gleitwerk.series.SeriesId;
import gleitwerk.series.SeriesStore;
import gleitwerk.table.Sheets;
import gleitwerk.workspace.Workspace;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads files and stores their values. All files are read and checked before the first one is written. */
public final class Importer {
    /** The operating system's lock keeps out other processes, but not other threads. */
    private static final Object IN_THIS_PROCESS = new Object();

    /** A file to import; {@code name} is what messages call it. */
    public record Download(String name, Path path) {}

    /**
     * A series that a file holds.
     *
     * @param selector what picks it as one of the options' {@code series}
     * @param used whether the workspace uses it
     */
    public record Choice(String selector, String description, boolean used) {}

    private final Workspace workspace;
    private final ImportOptions options;
    private final LocalDate today;
    private final Set<String> notes = new LinkedHashSet<>();
    private final Usage usage;
    private LocalDate assumedDate = LocalDate.MAX;

    public Importer(Workspace workspace, ImportOptions options, LocalDate today) {
        this.workspace = workspace;
        this.options = options;
        this.today = today;
        this.usage = new Usage(workspace, today, notes::add);
    }

    /** What a file offers. {@code alsoUsed} are codes that count as in use although no stored contract has them. */
    public List<Choice> choices(Download download, List<String> alsoUsed) {
        Set<SeriesId> used = new HashSet<>(usage.series());
        alsoUsed.stream().filter(code -> !code.isBlank()).forEach(code -> used.add(new SeriesId(code, null)));
        Picker picker = new Picker(options, workspace.store().catalog(), () -> used);
        return scan(download, picker).stream()
                .flatMap(contents -> contents.offers.stream().map(offer -> {
                    Optional<String> code = used.stream()
                            .map(SeriesId::code)
                            .filter(one -> picker.isMeantWithMeasure(one, offer))
                            .findFirst();
                    return new Choice(
                            code.orElseGet(() -> contents.selectorOf(offer)), offer.toString(), code.isPresent());
                }))
                .distinct()
                .toList();
    }

    public ImportReport run(List<Download> downloads) {
        List<Observation> values = read(downloads);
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

    private List<Observation> read(List<Download> downloads) {
        SeriesStore store = workspace.store();
        Picker picker = new Picker(options, store.catalog(), usage::series);
        Faults faults = new Faults();
        List<Contents> sheets = new ArrayList<>();
        downloads.forEach(download -> faults.attempt(() -> sheets.addAll(scan(download, picker))));
        faults.refuseIfAny();
        List<Observation> values = new ArrayList<>();
        for (Picker.Pick pick : picker.pick(sheets, notes::add)) {
            faults.attempt(() -> {
                SeriesId id = Naming.of(
                        pick,
                        options,
                        () -> Stream.concat(
                                usage.series().stream(), store.all().stream().map(Series::id)));
                List<Observation> read = Values.of(pick, id, options, published(pick.contents()), store);
                if (read.isEmpty()) {
                    notes.add(id + " has no values in " + pick.contents().sheet.name() + ".");
                }
                values.addAll(read);
            });
        }
        faults.refuseIfAny();
        return values;
    }

    private List<Contents> scan(Download download, Picker picker) {
        if (download.path().toFile().length() > Sheets.MAX_UNPACKED) {
            throw Diagnostic.at(Location.of(download.name()), "the file is larger than the limit of 500 MB")
                    .refusal();
        }
        List<Contents> sheets = Sheets.open(download.name(), download.path()).stream()
                .map(sheet -> new Contents(sheet, options, picker::mayWant))
                .filter(contents -> !contents.offers.isEmpty())
                .toList();
        if (sheets.isEmpty()) {
            throw Diagnostic.at(Location.of(download.name()), "no index values found")
                    .withHint(
                            "A table needs periods in a column or in its headings. Rates of change are never imported.")
                    .refusal();
        }
        return sheets;
    }

    private LocalDate published(Contents contents) {
        return Optional.ofNullable(options.published()).or(() -> contents.stamp).orElseGet(() -> {
            assumedDate = today;
            return today;
        });
    }

    private ImportReport store(List<Observation> values) {
        // Read again, since another import may have finished in the meantime.
        SeriesStore store = SeriesStore.read(workspace.withBuiltIns(Workspace.INDICES));
        Map<SeriesId, Merge> merges = new TreeMap<>();
        Faults faults = new Faults();
        values.stream()
                .sorted(Observation.ORDER)
                .forEach(value -> faults.attempt(
                        () -> merges.computeIfAbsent(value.series(), id -> new Merge(id, store, assumedDate))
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

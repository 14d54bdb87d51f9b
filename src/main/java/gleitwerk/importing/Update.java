package gleitwerk.importing;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.file.Claim;
import gleitwerk.message.Text;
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
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Stores values in a workspace, one import at a time. Everything is checked and priced before the first file is written. */
public final class Update {
    /** The operating system's lock keeps out other processes, but not other threads. */
    private static final Object IN_THIS_PROCESS = new Object();

    private final Workspace workspace;
    private final Usage usage;
    private final Set<Text> notes;
    private final List<Observation> values = new ArrayList<>();
    private final Set<Diagnostic> doubts = new LinkedHashSet<>();
    private LocalDate assumedDate = LocalDate.MAX;

    public Update(Workspace workspace, Usage usage) {
        this(workspace, usage, new LinkedHashSet<>());
    }

    /** {@code notes} go into the report, with those that are added until it is made. */
    Update(Workspace workspace, Usage usage, Set<Text> notes) {
        this.workspace = workspace;
        this.usage = usage;
        this.notes = notes;
    }

    /** {@code assumed} is the date that values got for want of a stated one, if any did. */
    void add(List<Observation> found, LocalDate assumed, Collection<Text> remarks, List<Diagnostic> warnings) {
        doubts.addAll(warnings);
        values.addAll(found);
        notes.addAll(remarks);
        assumedDate = assumed.isBefore(assumedDate) ? assumed : assumedDate;
    }

    public boolean isEmpty() {
        return values.isEmpty() && notes.isEmpty();
    }

    /** With {@code correct}, the values replace the stored figures rather than revise them. */
    public ImportReport store(boolean dryRun, boolean correct) {
        if (dryRun) {
            return merge(workspace.store(), true, correct);
        }
        Path folder = workspace.root().resolve(Workspace.INDICES);
        synchronized (IN_THIS_PROCESS) {
            try (FileChannel lock = FileChannel.open(
                    (Files.isDirectory(folder) ? folder : Files.createDirectories(folder)).resolve(".lock"),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE)) {
                lock.lock();
                Claim.sweep(folder);
                // Read again, since another import may have finished in the meantime.
                return merge(SeriesStore.read(workspace.withBuiltIns(Workspace.INDICES)), false, correct);
            } catch (IOException e) {
                throw Refusal.of(Workspace.INDICES, Refusal.Access.WRITE_INTO, e);
            }
        }
    }

    private ImportReport merge(SeriesStore before, boolean dryRun, boolean correct) {
        FileEdits edits = new FileEdits(workspace.root(), before.files());
        List<ImportReport.SeriesResult> results = new ArrayList<>();
        Faults faults = new Faults();
        values.stream()
                .collect(Collectors.groupingBy(Observation::series, TreeMap::new, Collectors.toList()))
                .forEach((id, imported) -> faults.attempt(
                        () -> results.add(new Merge(id, before, edits, assumedDate).run(imported, correct))));
        faults.refuseIfAny();
        edits.requireWithinLimit();
        Effects effects = new Repricing(before, edits.added(), edits.removed(), usage.today()).of(usage::tariffs);
        results.forEach(result -> noteOtherBase(result.id().forDelivery(null)));
        if (!dryRun) {
            edits.write();
        }
        return new ImportReport(results, effects, List.copyOf(notes), List.copyOf(doubts), dryRun);
    }

    private void noteOtherBase(SeriesId id) {
        List<SeriesId> used = usage.series().stream()
                .filter(other -> other.code().equals(id.code()) && other.baseYear() != null)
                .toList();
        if (!used.isEmpty() && !used.contains(id)) {
            notes.add(say("importing.otherBase", used.get(0)));
        }
    }
}

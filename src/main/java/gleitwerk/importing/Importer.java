package gleitwerk.importing;

import gleitwerk.layout.Finder;
import gleitwerk.layout.ImportOptions;
import gleitwerk.message.Text;
import gleitwerk.series.Observation;
import gleitwerk.workspace.Workspace;
import java.time.LocalDate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Reads files and stores their values. All files are read and checked before the first one is written. */
public final class Importer {
    private final Workspace workspace;
    private final ImportOptions options;
    private final Set<Text> notes = new LinkedHashSet<>();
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

    public ImportReport run(List<Finder.Download> downloads) {
        return run(downloads, false);
    }

    /** With {@code correct}, the values replace the stored figures rather than revise them. */
    public ImportReport run(List<Finder.Download> downloads, boolean correct) {
        Update update = new Update(workspace, usage, notes);
        addTo(update, downloads);
        return update.store(options.dryRun(), correct);
    }

    /** For values that are stored, and priced, together with others. */
    public void addTo(Update update, List<Finder.Download> downloads) {
        List<Observation> values = finder.read(downloads);
        update.add(values, finder.assumedDate(), List.copyOf(notes), finder.warnings());
    }
}

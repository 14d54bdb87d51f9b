package gleitwerk.genesis;

import static gleitwerk.message.Message.say;
import static java.util.Objects.requireNonNull;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Suggestions;
import gleitwerk.file.Scratch;
import gleitwerk.importing.ImportReport;
import gleitwerk.importing.Importer;
import gleitwerk.importing.Update;
import gleitwerk.importing.Usage;
import gleitwerk.layout.Finder;
import gleitwerk.layout.ImportOptions;
import gleitwerk.message.Text;
import gleitwerk.series.Catalog;
import gleitwerk.series.SeriesId;
import gleitwerk.series.SeriesStore;
import gleitwerk.workspace.Workspace;
import java.io.ByteArrayInputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Gets the missing and the recent values of series from GENESIS-Online, and imports them together. */
public final class Fetcher {
    private final Workspace workspace;
    private final LocalDate today;
    private final Consumer<Text> progress;
    private final GenesisTables tables;

    public Fetcher(Workspace workspace, GenesisSettings settings, LocalDate today, Consumer<Text> progress) {
        this.workspace = workspace;
        this.today = today;
        this.progress = progress;
        this.tables = new GenesisTables(settings, progress);
    }

    /** Fetches those codes, or with none all that are in use. A series that fails does not stop the others. */
    public void fetch(List<String> named, boolean dryRun, Consumer<ImportReport> results) {
        Usage usage = new Usage(workspace, today, progress);
        List<String> codes = named.isEmpty() ? usedAndPublished(usage) : named;
        Map<String, Integer> missing = usage.firstMissingYears();
        Update update = new Update(workspace, usage);
        Faults faults = new Faults();
        try {
            codes.forEach(code -> faults.attempt(() -> fetch(code, firstYear(code, missing), dryRun, update)));
        } catch (GenesisHttp.Unavailable e) {
            faults.add(Diagnostic.of(e.reason()));
        }
        if (!update.isEmpty()) {
            faults.attempt(() -> results.accept(update.store(dryRun, false)));
        }
        faults.refuseIfAny();
    }

    private List<String> usedAndPublished(Usage usage) {
        Map<Boolean, List<String>> byTable = usage.series().stream()
                .map(SeriesId::code)
                .distinct()
                .collect(Collectors.partitioningBy(
                        code -> !workspace.store().catalog().entry(code).table().isEmpty()));
        List<String> others = requireNonNull(byTable.get(false));
        List<String> published = requireNonNull(byTable.get(true));
        if (!others.isEmpty()) {
            progress.accept(say("fetch.noTables", others));
        }
        if (published.isEmpty()) {
            progress.accept(say("fetch.nothing"));
        }
        return published;
    }

    /** From the year before the last stored one, as those values may have been revised; ten years for a new series. */
    private int firstYear(String code, Map<String, Integer> missing) {
        SeriesStore store = workspace.store();
        int recent = store.withCode(code).stream()
                .flatMap(id -> store.find(id).orElseThrow().latest().stream())
                .mapToInt(value -> value.period().start().getYear() - 1)
                .max()
                .orElse(missing.containsKey(code) ? today.getYear() - 1 : today.getYear() - 10);
        return Math.min(Math.min(recent, today.getYear()), missing.getOrDefault(code, recent));
    }

    private void fetch(String code, int from, boolean dryRun, Update update) {
        Catalog.Entry entry = workspace.store().catalog().entry(code);
        if (entry.table().isEmpty()) {
            List<String> near = Suggestions.nearest(
                    code,
                    workspace.store().codes().stream()
                            .filter(other -> !other.equals(code))
                            .toList());
            throw Diagnostic.of(say("fetch.noTable", Diagnostic.quote(code)))
                    .withHint(Text.sentences(
                            near.isEmpty() ? Text.NONE : Suggestions.didYouMean(near), say("fetch.addTable")))
                    .refusal();
        }
        List<byte[]> files = tables.download(entry, from, today.getYear());
        if (files.isEmpty()) {
            return;
        }
        try (Scratch scratch = new Scratch()) {
            List<Finder.Download> downloads = files.stream()
                    .map(bytes -> new Finder.Download(
                            "table " + entry.table(), scratch.hold(new ByteArrayInputStream(bytes))))
                    .toList();
            new Importer(workspace, ImportOptions.forSeries(code, dryRun), today).addTo(update, downloads);
        }
    }
}

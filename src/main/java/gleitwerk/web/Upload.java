package gleitwerk.web;

import gleitwerk.diagnostic.Refusal;
import gleitwerk.documents.Language;
import gleitwerk.documents.Model;
import gleitwerk.documents.Wording;
import gleitwerk.file.Scratch;
import gleitwerk.importing.ImportReport;
import gleitwerk.importing.Importer;
import gleitwerk.layout.Finder;
import gleitwerk.layout.ImportOptions;
import gleitwerk.number.DecimalSign;
import gleitwerk.period.Period;
import gleitwerk.table.DateCells;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;

/** A download that was sent as a request's body, with the import's options as parameters. */
final class Upload {
    private static final int OFFERS_SHOWN = 2000;

    private final Context context;
    private final LiveWorkspace.Snapshot snapshot;

    Upload(Context context, LiveWorkspace.Snapshot snapshot) {
        this.context = context;
        this.snapshot = snapshot;
    }

    ImportReport run() throws IOException {
        try (Scratch scratch = new Scratch()) {
            return importer(context.queryParams("series")).run(List.of(receive(scratch)));
        }
    }

    /** The name is only for messages; the content goes to a temporary file with a name of its own. */
    private Finder.Download receive(Scratch scratch) throws IOException {
        return new Finder.Download(
                Requests.text(context, "name").orElse("upload"),
                scratch.hold(Requests.body(context, Requests.MAX_UPLOAD)));
    }

    private boolean isDryRun() {
        return Requests.text(context, "dryRun")
                .filter(value -> !value.equals("false"))
                .isPresent();
    }

    private Importer importer(List<String> series) {
        return new Importer(
                snapshot.workspace(),
                new ImportOptions(
                        series,
                        false,
                        Requests.text(context, "as").orElse(null),
                        Requests.text(context, "base").orElse(null),
                        Requests.day(context, "published").orElse(null),
                        Requests.choice(context, "decimal", DecimalSign.class).orElse(null),
                        Requests.choice(context, "dates", DateCells.Order.class).orElse(null),
                        Requests.choice(context, "period", Period.Length.class).orElse(null),
                        isDryRun()),
                snapshot.today());
    }

    /** The dialog. At first it ticks the series that the workspace uses, and those of the unsaved draft in {@code draft}. */
    Model model(Wording wording) throws IOException {
        Model model = Model.of("offers", List.of())
                .with("hasOffers", false)
                .with("results", List.of())
                .with("readers", List.of())
                .with("notes", List.of())
                .with("faults", List.of())
                .with("ready", false)
                .with("done", false)
                .with("pick", false);
        try (Scratch scratch = new Scratch()) {
            Finder.Download download = receive(scratch);
            List<Finder.Choice> choices = importer(List.of()).choices(download, context.queryParams("draft"));
            List<String> picked = Requests.text(context, "picked").isPresent()
                    ? context.queryParams("series")
                    : choices.stream()
                            .filter(Finder.Choice::used)
                            .map(Finder.Choice::selector)
                            .distinct()
                            .toList();
            model.with("hasOffers", choices.size() > 1)
                    .with(
                            "offers",
                            choices.stream()
                                    .sorted(Comparator.comparing(choice -> !choice.used()))
                                    .limit(OFFERS_SHOWN)
                                    .map(choice -> Model.of("selector", choice.selector())
                                            .with("text", choice.description())
                                            .with("picked", picked.contains(choice.selector()))));
            if (picked.isEmpty() && choices.size() > 1) {
                return model.with("pick", true);
            }
            return model.withAll(report(
                            importer(choices.size() > 1 ? picked : List.of()).run(List.of(download)), wording))
                    .with("ready", isDryRun())
                    .with("done", !isDryRun());
        } catch (Refusal refusal) {
            return model.with("faults", Views.faults(refusal.diagnostics()));
        }
    }

    private static Model report(ImportReport report, Wording wording) {
        Language language = wording.language();
        return Model.of(
                        "results",
                        report.series().stream()
                                .map(result -> Model.of("series", wording.series(result.id()))
                                        .with("added", result.added().size())
                                        .with(
                                                "span",
                                                result.added().isEmpty()
                                                        ? ""
                                                        : wording.periods(
                                                                result.added()
                                                                        .get(0)
                                                                        .period(),
                                                                result.added()
                                                                        .get(result.added()
                                                                                        .size()
                                                                                - 1)
                                                                        .period()))
                                        .with(
                                                "unchanged",
                                                result.unchanged()
                                                        + result.confirmed().size())
                                        .with("revisedCount", result.revised().size())
                                        .with(
                                                "revised",
                                                result.revised().stream()
                                                        .map(revision -> Model.of(
                                                                "text",
                                                                language.period(revision.after()
                                                                                .period()) + ": "
                                                                        + language.number(revision.before()
                                                                                .amount()) + " → "
                                                                        + language.number(revision.after()
                                                                                .amount()))))))
                .with(
                        "readers",
                        report.readers().stream()
                                .map(reader -> Model.of(
                                        "text",
                                        wording.say(
                                                reader.usesNew() ? "readerUsesNew" : "readerKeepsOld",
                                                reader.contract(),
                                                reader.index(),
                                                reader.adjustment()))))
                .with("notes", report.notes().stream().map(note -> Model.of("text", note)));
    }
}

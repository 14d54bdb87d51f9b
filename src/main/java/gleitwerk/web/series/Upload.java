package gleitwerk.web.series;

import gleitwerk.diagnostic.Refusal;
import gleitwerk.file.Scratch;
import gleitwerk.importing.ImportReport;
import gleitwerk.importing.Importer;
import gleitwerk.layout.Finder;
import gleitwerk.layout.ImportOptions;
import gleitwerk.number.DecimalSign;
import gleitwerk.period.Period;
import gleitwerk.presentation.Model;
import gleitwerk.presentation.Wording;
import gleitwerk.table.DateCells;
import gleitwerk.web.site.LiveWorkspace;
import gleitwerk.web.site.Problem;
import gleitwerk.web.site.Requests;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;

/** A download that was sent as a request's body, with the import's options as parameters. */
public final class Upload {
    private static final int OFFERS_SHOWN = 2000;

    private final Context context;
    private final LiveWorkspace.Snapshot snapshot;

    public Upload(Context context, LiveWorkspace.Snapshot snapshot) {
        this.context = context;
        this.snapshot = snapshot;
    }

    public ImportReport run() throws IOException {
        try (Scratch scratch = new Scratch()) {
            return importer(context.queryParams("series")).run(List.of(receive(scratch)), isSet("correct"));
        }
    }

    /** The name is only for messages; the content goes to a temporary file with a name of its own. */
    private Finder.Download receive(Scratch scratch) throws IOException {
        return new Finder.Download(
                Requests.text(context, "name").orElse("upload"),
                scratch.hold(Requests.body(context, Requests.MAX_UPLOAD)));
    }

    private boolean isDryRun() {
        return isSet("dryRun");
    }

    private boolean isSet(String parameter) {
        return Requests.text(context, parameter)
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
    public Model model(Wording wording) throws IOException {
        Model model = Model.of("offers", List.of())
                .with("hasOffers", false)
                .with("results", List.of())
                .with("steady", false)
                .with("effects", List.of())
                .with("unused", List.of())
                .with("correctable", isSet("correct"))
                .with("correct", isSet("correct"))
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
            ImportReport report =
                    importer(choices.size() > 1 ? picked : List.of()).run(List.of(download), isSet("correct"));
            boolean revises = report.series().stream()
                    .anyMatch(result -> !result.revised().isEmpty());
            return model.withAll(new ImportView(wording).of(report))
                    .with("correctable", revises && isDryRun())
                    .with("ready", isDryRun())
                    .with("done", !isDryRun());
        } catch (Refusal refusal) {
            return model.with("faults", Problem.of(refusal.diagnostics())).with("correctable", true);
        }
    }
}

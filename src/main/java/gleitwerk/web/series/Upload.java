package gleitwerk.web.series;

import gleitwerk.file.Scratch;
import gleitwerk.importing.ImportReport;
import gleitwerk.importing.Importer;
import gleitwerk.layout.Finder;
import gleitwerk.layout.ImportOptions;
import gleitwerk.layout.Part;
import gleitwerk.number.DecimalSign;
import gleitwerk.period.Period;
import gleitwerk.table.DateCells;
import gleitwerk.web.site.LiveWorkspace;
import gleitwerk.web.site.Requests;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** A download that was sent as a request's body, with the import's options as parameters. */
public final class Upload {

    private final Context context;
    private final LiveWorkspace.Snapshot snapshot;

    public Upload(Context context, LiveWorkspace.Snapshot snapshot) {
        this.context = context;
        this.snapshot = snapshot;
    }

    public ImportReport run() throws IOException {
        try (Scratch scratch = new Scratch()) {
            return importer(context.queryParams("series"), Part.WHOLE).run(List.of(receive(scratch)), isSet("correct"));
        }
    }

    /** The name is only for messages; the content goes to a temporary file with a name of its own. */
    Finder.Download receive(Scratch scratch) throws IOException {
        return new Finder.Download(
                Requests.text(context, "name").orElse("upload"),
                scratch.hold(Requests.body(context, Requests.MAX_UPLOAD)));
    }

    /** The dialog offers a German word for a real price, which has no base year. */
    private Optional<String> base() {
        return Requests.text(context, "base").map(typed -> typed.equalsIgnoreCase("keines") ? "none" : typed);
    }

    boolean isDryRun() {
        return isSet("dryRun");
    }

    boolean isSet(String parameter) {
        return Requests.text(context, parameter)
                .filter(value -> !value.equals("false"))
                .isPresent();
    }

    Importer importer(List<String> series, Part part) {
        return new Importer(
                snapshot.workspace(),
                new ImportOptions(
                        series,
                        false,
                        Requests.text(context, "as").orElse(null),
                        base().orElse(null),
                        Requests.day(context, "published").orElse(null),
                        Requests.choice(context, "decimal", DecimalSign.class).orElse(null),
                        Requests.choice(context, "dates", DateCells.Order.class).orElse(null),
                        Requests.choice(context, "period", Period.Length.class).orElse(null),
                        isDryRun(),
                        part),
                snapshot.today());
    }
}

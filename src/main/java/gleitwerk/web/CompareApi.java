package gleitwerk.web;

import gleitwerk.batch.ListFile;
import gleitwerk.batch.ListOptions;
import gleitwerk.batch.ResultFiles;
import gleitwerk.compare.Comparer;
import gleitwerk.compare.Comparison;
import gleitwerk.compare.ComparisonJson;
import gleitwerk.compare.Customers;
import gleitwerk.message.Language;
import gleitwerk.message.Voice;
import gleitwerk.number.DecimalSign;
import gleitwerk.table.DateCells;
import gleitwerk.web.customers.PrivateFiles;
import gleitwerk.web.site.LiveWorkspace;
import gleitwerk.web.site.Requests;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.Map;

/** The API's comparisons: of the standard cases, and of a list that comes as the request's body. */
record CompareApi(LiveWorkspace live) {
    private static final String PATH = "/api/contracts/{id}/compare";
    private static final String COLUMN = "column.";

    /** What a comparison of a list answers with. */
    enum Output {
        JSON,
        CSV,
        XLSX,
        REJECTS
    }

    void addTo(RoutesConfig routes) {
        routes.get(
                PATH,
                context -> Api.send(context, ComparisonJson.of(comparer(context).forStandardCases())));
        routes.post(PATH, this::compareList);
    }

    private Comparer comparer(Context context) {
        LiveWorkspace.Snapshot snapshot = live.now();
        String old = Requests.contractId(context, snapshot.gleitwerk());
        String proposed = Requests.knownId(Requests.required(context, "with"), snapshot.gleitwerk());
        return new Comparer(
                snapshot.tariff(old), snapshot.tariff(proposed), Requests.comparison(context), snapshot.today());
    }

    private void compareList(Context context) throws IOException {
        Comparer comparer = comparer(context);
        Output output = Requests.choice(context, "out", Output.class).orElse(Output.JSON);
        try (PrivateFiles files = new PrivateFiles()) {
            ResultFiles out = files.forResults(output == Output.XLSX);
            Comparison comparison = comparer.forList(customers(context, files.receive(context), out), rows -> {});
            if (output == Output.JSON) {
                Api.send(context, ComparisonJson.of(comparison));
                return;
            }
            // A file of bills does not show what is missing from it.
            context.header("Gleitwerk-Rejected", Long.toString(comparison.rejected()))
                    .header(
                            "Gleitwerk-Warnings",
                            Integer.toString(comparison.warnings().size()))
                    .contentType(PrivateFiles.typeOf(out.isWorkbook()));
            Files.copy(output == Output.REJECTS ? out.rejects() : out.results(), context.outputStream());
        }
    }

    private static Customers customers(Context context, ListFile list, ResultFiles out) {
        Map<String, String> columns = new LinkedHashMap<>();
        context.queryParamMap().keySet().stream()
                .filter(name -> name.startsWith(COLUMN))
                .forEach(name -> columns.put(
                        name.substring(COLUMN.length()),
                        Requests.text(context, name).orElse("")));
        return new Customers(
                list,
                out,
                new ListOptions(
                        null,
                        columns,
                        context.queryParams("keep"),
                        Requests.text(context, "sheet").orElse(null)),
                Requests.choice(context, "decimal", DecimalSign.class).orElse(null),
                Requests.choice(context, "dates", DateCells.Order.class).orElse(null),
                new Voice(
                        Requests.choice(context, "lang", Language.class).orElse(Language.EN),
                        Voice.Place.COMMAND_LINE));
    }
}

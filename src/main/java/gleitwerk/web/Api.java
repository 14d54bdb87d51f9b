package gleitwerk.web;

import static gleitwerk.message.Message.say;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import gleitwerk.Gleitwerk;
import gleitwerk.audit.Settlement;
import gleitwerk.billing.BillText;
import gleitwerk.billing.Consumption;
import gleitwerk.compare.MethodComparison;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.documents.Documents;
import gleitwerk.engine.Tariff;
import gleitwerk.file.InputFile;
import gleitwerk.forecast.ForecastJson;
import gleitwerk.forecast.Forecaster;
import gleitwerk.json.JsonOutput;
import gleitwerk.message.Language;
import gleitwerk.period.Dates;
import gleitwerk.pricing.Query;
import gleitwerk.report.PriceJson;
import gleitwerk.report.SeriesText;
import gleitwerk.web.editor.Draft;
import gleitwerk.web.series.Upload;
import gleitwerk.web.site.LiveWorkspace;
import gleitwerk.web.site.Requests;
import gleitwerk.workspace.ContractFiles;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The JSON API. {@code openapi.json} describes it, and a test holds that against these routes. */
final class Api {
    private static final String CONTRACT = "/api/contracts/{id}";
    private static final Map<Documents.Format, String> TYPES = Map.of(
            Documents.Format.HTML,
            "text/html; charset=utf-8",
            Documents.Format.PDF,
            "application/pdf",
            Documents.Format.XLSX,
            "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

    /** A request about one stored contract. */
    private record About(Context context, LiveWorkspace.Snapshot snapshot, String id) {
        Gleitwerk gleitwerk() {
            snapshot.engine();
            return snapshot.gleitwerk();
        }

        Query query(String dayParameter) {
            return Requests.query(context, Requests.requiredDay(context, dayParameter));
        }

        Forecaster forecaster() {
            return new Forecaster(snapshot.tariff(id), query("on"), Requests.assumptions(context), snapshot.today());
        }
    }

    private final LiveWorkspace live;

    Api(LiveWorkspace live) {
        this.live = live;
    }

    void addTo(RoutesConfig routes) {
        routes.get("/api/contracts", context -> send(context, ApiJson.contracts(live.now())));
        about(
                routes,
                "",
                asked -> ApiJson.stored(asked.id, new ContractFiles(asked.snapshot.workspace()).read(asked.id)));
        routes.put(CONTRACT, this::save);
        routes.post(CONTRACT + "/preview", this::preview);
        about(routes, "/price", asked -> PriceJson.of(asked.gleitwerk().price(asked.id, asked.query("on"))));
        about(
                routes,
                "/explain",
                asked -> JsonOutput.object()
                        .put("text", Gleitwerk.explain(asked.gleitwerk().price(asked.id, asked.query("on")))));
        about(
                routes,
                "/history",
                asked -> PriceJson.history(asked.gleitwerk()
                        .history(asked.id, asked.query("from"), Requests.requiredDay(asked.context, "to"))));
        about(routes, "/bill", Api::bill);
        about(routes, "/forecast", Api::forecast);
        routes.post(CONTRACT + "/settle", context -> send(context, settle(about(context))));
        new CompareApi(live).addTo(routes);
        about(routes, "/check", asked -> ApiJson.report(asked.snapshot.report(asked.id)));
        routes.get(CONTRACT + "/sheet", context -> document(about(context), "sheet"));
        routes.get(CONTRACT + "/changeover", context -> document(about(context), "changeover"));
        routes.get(
                "/api/series",
                context -> send(
                        context,
                        SeriesText.json(live.now().workspace().store().all().stream()
                                .filter(series -> Requests.text(context, "code")
                                        .map(series.id().code()::equals)
                                        .orElse(true))
                                .toList())));
        routes.post("/api/import", context -> send(context, ApiJson.imported(new Upload(context, live.now()).run())));
        routes.get("/api/rules", context -> send(context, ApiJson.rules(live.now())));
        routes.get(
                "/api/state",
                context -> send(
                        context, JsonOutput.object().put("state", live.now().state())));
        routes.get(
                "/api/openapi.json",
                context -> context.contentType("application/json")
                        .result(InputFile.resource("web/openapi.json").bytes(InputFile.MAX_TEXT_BYTES)));
    }

    static void send(Context context, JsonNode json) {
        context.contentType("application/json").result(JsonOutput.write(json).getBytes(UTF_8));
    }

    private About about(Context context) {
        LiveWorkspace.Snapshot snapshot = live.now();
        return new About(context, snapshot, Requests.contractId(context, snapshot.gleitwerk()));
    }

    private void about(RoutesConfig routes, String path, Function<About, JsonNode> answer) {
        routes.get(CONTRACT + path, context -> send(context, answer.apply(about(context))));
    }

    private static JsonNode bill(About asked) {
        Query query = asked.query("from");
        Consumption consumption = Consumption.parse(
                query.day(),
                Requests.requiredDay(asked.context, "to"),
                Requests.required(asked.context, "kWh"),
                asked.context.queryParams("reading"));
        return BillText.json(asked.gleitwerk().bill(asked.id, query, consumption));
    }

    private static JsonNode forecast(About asked) {
        BigDecimal kWh = Requests.text(asked.context, "kWh")
                .map(text -> Query.quantity(text, "kWh"))
                .orElse(null);
        return ForecastJson.of(asked.forecaster().forecast(kWh));
    }

    private static JsonNode settle(About asked) {
        if (Requests.wantsForecast(asked.context)) {
            throw Refusal.of(say("site.settlingAForecast"));
        }
        Settlement.Consent[] consents = Arrays.stream(Settlement.Consent.values())
                .filter(consent -> Requests.flag(asked.context, consent.name().toLowerCase(Locale.ROOT)))
                .toArray(Settlement.Consent[]::new);
        Settlement settlement = asked.gleitwerk().settle(asked.id, asked.query("on"), consents);
        return PriceJson.of(settlement.calculation()).put("written", settlement.written());
    }

    private void save(Context context) {
        JsonNode body = Requests.json(context);
        String version = new ContractFiles(live.now().workspace())
                .save(
                        context.pathParam("id"),
                        body.path("text").asText(),
                        body.path("version").asText(""));
        send(context, JsonOutput.object().put("id", context.pathParam("id")).put("version", version));
    }

    private void preview(Context context) {
        JsonNode body = Requests.json(context);
        LiveWorkspace.Snapshot snapshot = live.now();
        Draft draft = Draft.of(
                snapshot,
                new ContractFiles(snapshot.workspace()).fileOf(context.pathParam("id")),
                body.path("text").asText(),
                body.hasNonNull("on") ? Optional.of(Dates.require(body.get("on").asText(), null)) : Optional.empty());
        send(context, ApiJson.draft(draft, snapshot));
    }

    private static void document(About asked, String kind) {
        Documents.Format format =
                Requests.choice(asked.context, "format", Documents.Format.class).orElse(Documents.Format.PDF);
        Documents documents = new Documents(
                asked.snapshot.workspace(),
                Requests.choice(asked.context, "lang", Language.class).orElse(Language.DE));
        Query query = asked.query("on");
        Tariff tariff = asked.snapshot.tariff(asked.id);
        boolean forecast = kind.equals("sheet") && Requests.wantsForecast(asked.context);
        Documents.Document document = kind.equals("sheet")
                ? documents.sheet(forecast ? asked.forecaster().tariff() : tariff, query, format)
                : documents.changeover(
                        tariff,
                        query,
                        format,
                        Requests.flag(asked.context, "compare")
                                ? Optional.of(MethodComparison.of(tariff, query, asked.snapshot.today()))
                                : Optional.empty());
        String name = asked.id.replaceAll("[^A-Za-z0-9_-]", "_") + "-" + (forecast ? "forecast" : kind) + "-"
                + query.day() + "." + format.name().toLowerCase(Locale.ROOT);
        asked.context
                .header("Content-Disposition", "attachment; filename=\"" + name + "\"")
                .contentType(requireNonNull(TYPES.get(format)))
                .result(document.content());
    }
}

package gleitwerk.web;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.json.JsonOutput;
import gleitwerk.presentation.Model;
import gleitwerk.report.DiagnosticJson;
import gleitwerk.web.contracts.Overview;
import gleitwerk.web.site.LiveWorkspace;
import gleitwerk.web.site.Views;
import gleitwerk.workspace.ContractFiles;
import io.javalin.Javalin;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import java.net.URI;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;

/** The server. It listens on loopback only. */
public final class Workbench implements AutoCloseable {
    private static final String LOOPBACK = "127.0.0.1";

    private final LiveWorkspace live;
    private final Views views = new Views();
    private final Javalin server;

    /** Starts serving; port 0 picks a free one. */
    public Workbench(Path root, int port, Supplier<LocalDate> today) {
        live = new LiveWorkspace(root, today);
        server = Javalin.create(config -> {
            config.startup.showJavalinBanner = false;
            config.startup.showOldJavalinVersionWarning = false;
            config.http.prefer405over404 = true;
            config.routes.before(Guard::admit);
            new Api(live).addTo(config.routes);
            new Pages(live, views).addTo(config.routes);
            config.routes.get("/assets/{name}", Assets::serve);
            answerFaults(config.routes);
        });
        try {
            server.start(LOOPBACK, port);
        } catch (RuntimeException e) {
            server.stop();
            throw Diagnostic.of("cannot listen on port " + port)
                    .withHint("Another program may be using it. Choose another with --port.")
                    .refusal();
        }
    }

    private void answerFaults(RoutesConfig routes) {
        routes.exception(Refusal.class, (refusal, context) -> fail(context, 422, refusal.diagnostics()));
        routes.exception(
                ContractFiles.Conflict.class,
                (conflict, context) ->
                        fail(context, 409, List.of(Diagnostic.of(String.valueOf(conflict.getMessage())))));
        routes.exception(
                HttpResponseException.class,
                (problem, context) -> fail(
                        context, problem.getStatus(), List.of(Diagnostic.of(String.valueOf(problem.getMessage())))));
        routes.exception(
                Exception.class,
                (problem, context) -> fail(context, 500, List.of(Diagnostic.of("internal error: " + problem))));
    }

    private void fail(Context context, int status, List<Diagnostic> faults) {
        context.status(status);
        if (context.path().startsWith("/api/") || !context.method().name().equals("GET") || status == 403) {
            Api.send(context, JsonOutput.object().set("faults", DiagnosticJson.of(faults)));
        } else {
            views.of(context).page("site/fault.html", "", "", Model.of("faults", Views.faults(faults)));
        }
    }

    /** Does what the first requests will do, so that they find the rules compiled and the classes loaded. */
    public void warmUp() {
        new Faults().attempt(() -> {
            LiveWorkspace.Snapshot snapshot = live.now();
            snapshot.engine();
            snapshot.gleitwerk().contracts().stream()
                    .limit(Overview.PAGE_SIZE)
                    .forEach(id -> new Faults().get(() -> snapshot.standing(id)));
        });
    }

    public URI address() {
        return URI.create("http://" + LOOPBACK + ":" + server.port() + "/");
    }

    /** Each route as "GET /api/contracts". */
    List<String> routes() {
        return server.unsafe.internalRouter.allHttpHandlers().stream()
                .map(route -> route.endpoint.method.name() + " " + route.endpoint.path)
                .toList();
    }

    @Override
    public void close() {
        server.stop();
    }
}

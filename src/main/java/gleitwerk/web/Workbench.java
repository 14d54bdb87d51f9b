package gleitwerk.web;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.web.change.ChangeRoutes;
import gleitwerk.web.contracts.ContractRoutes;
import gleitwerk.web.contracts.Overview;
import gleitwerk.web.customers.Custody;
import gleitwerk.web.customers.CustomerRoutes;
import gleitwerk.web.editor.EditorRoutes;
import gleitwerk.web.rules.RuleRoutes;
import gleitwerk.web.series.SeriesRoutes;
import gleitwerk.web.site.LiveWorkspace;
import gleitwerk.web.site.Requests;
import gleitwerk.web.site.Site;
import io.javalin.Javalin;
import java.net.URI;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;

/** The server. It listens on loopback only. */
public final class Workbench implements AutoCloseable {
    private static final String LOOPBACK = "127.0.0.1";

    private final LiveWorkspace live;
    private final Custody custody = new Custody();
    private final Javalin server;

    /** Starts serving; port 0 picks a free one. */
    public Workbench(Path root, int port, Supplier<LocalDate> today) {
        this(root, port, today, () -> {});
    }

    /** With {@code afterPortion}, a test holds a run over a customer list between two portions of rows. */
    Workbench(Path root, int port, Supplier<LocalDate> today, Runnable afterPortion) {
        live = new LiveWorkspace(root, today);
        server = Javalin.create(config -> {
            config.startup.showJavalinBanner = false;
            config.startup.showOldJavalinVersionWarning = false;
            config.http.prefer405over404 = true;
            config.http.maxRequestSize = Requests.MAX_JSON;
            config.routes.before(Guard::admit);
            new Api(live).addTo(config.routes);
            Site site = new Site(config.routes, live);
            ContractRoutes.addTo(site);
            EditorRoutes.addTo(site);
            SeriesRoutes.addTo(site);
            RuleRoutes.addTo(site);
            ChangeRoutes.addTo(site);
            CustomerRoutes.addTo(site, custody, afterPortion);
            new Failures(site).addTo(config.routes);
        });
        try {
            server.start(LOOPBACK, port);
        } catch (RuntimeException e) {
            close();
            throw Diagnostic.of(say("cli.portInUse", port)).refusal();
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
        custody.close();
    }
}

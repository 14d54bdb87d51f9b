package gleitwerk.web;

import gleitwerk.diagnostic.Refusal;
import gleitwerk.json.JsonOutput;
import gleitwerk.presentation.Model;
import gleitwerk.presentation.Wording;
import gleitwerk.web.contracts.ContractPage;
import gleitwerk.web.contracts.Overview;
import gleitwerk.web.editor.Editor;
import gleitwerk.web.series.Upload;
import gleitwerk.web.site.LiveWorkspace;
import gleitwerk.web.site.Requests;
import gleitwerk.web.site.Views;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;

/** The routes that give HTML: whole pages, and the parts that scripts put into them. */
final class Pages {
    private final LiveWorkspace live;
    private final Views views;

    Pages(LiveWorkspace live, Views views) {
        this.live = live;
        this.views = views;
    }

    void addTo(RoutesConfig routes) {
        page(
                routes,
                "/",
                "contracts/overview.html",
                "contracts",
                (context, snapshot, wording) -> new Overview(snapshot, wording).model(context));
        page(
                routes,
                "/contracts/{id}",
                "contracts/contract.html",
                "contracts",
                (context, snapshot, wording) -> new ContractPage(context, snapshot, wording).model());
        page(
                routes,
                "/contracts/{id}/edit",
                "editor/editor.html",
                "contracts",
                (context, snapshot, wording) ->
                        new Editor(snapshot, wording).open(Requests.contractId(context, snapshot.gleitwerk())));
        page(
                routes,
                "/new",
                "editor/editor.html",
                "contracts",
                (context, snapshot, wording) -> new Editor(snapshot, wording).openNew());
        page(
                routes,
                "/indices",
                "series/indices.html",
                "indices",
                (context, snapshot, wording) -> Library.series(snapshot, wording));
        page(routes, "/rules", "rules/rules.html", "rules", (context, snapshot, wording) -> Library.rules(snapshot));
        routes.post("/editor", this::edit);
        routes.post("/editor/review", context -> {
            Views.View view = views.of(context);
            view.html(view.fragment(
                    "editor/review.html", new Editor(live.now(), view.wording).review(Requests.json(context))));
        });
        routes.post("/import", context -> {
            Views.View view = views.of(context);
            view.html(view.fragment("series/import.html", new Upload(context, live.now()).model(view.wording)));
        });
    }

    /** Gathers what a page shows. */
    private interface Content {
        Model of(Context context, LiveWorkspace.Snapshot snapshot, Wording wording);
    }

    private void page(RoutesConfig routes, String path, String template, String section, Content content) {
        routes.get(path, context -> {
            Views.View view = views.of(context);
            LiveWorkspace.Snapshot snapshot = live.now();
            try {
                view.page(template, section, snapshot.state(), content.of(context, snapshot, view.wording));
            } catch (Refusal refusal) {
                // With the state in it, the page comes back by itself once the file is mended.
                context.status(422);
                view.page(
                        "site/fault.html",
                        section,
                        snapshot.state(),
                        Model.of("faults", Views.faults(refusal.diagnostics())));
            }
        });
    }

    private void edit(Context context) {
        Views.View view = views.of(context);
        Editor.Edited edited = new Editor(live.now(), view.wording).edit(Requests.json(context));
        Api.send(
                context,
                JsonOutput.object()
                        .put("text", edited.text())
                        .put("html", view.fragment("editor/form.html", edited.model())));
    }
}

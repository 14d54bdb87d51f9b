package gleitwerk.web.editor;

import gleitwerk.json.JsonOutput;
import gleitwerk.message.Text;
import gleitwerk.web.site.Answer;
import gleitwerk.web.site.Problem;
import gleitwerk.web.site.Requests;
import gleitwerk.web.site.Section;
import gleitwerk.web.site.Site;
import gleitwerk.web.site.Visit;
import java.util.List;

/** The addresses of the configurator. */
public final class EditorRoutes {
    private EditorRoutes() {}

    public static void addTo(Site site) {
        site.get("/new", Section.CONTRACTS, visit -> page(new Editor(visit).openNew()));
        site.get("/contracts/{id}/edit", Section.CONTRACTS, visit -> page(new Editor(visit).open(visit.contractId())));
        site.get(
                "/contracts/{id}/variant",
                Section.CONTRACTS,
                visit -> page(new Editor(visit).openVariant(visit.contractId())));
        site.post("/editor", Section.CONTRACTS, EditorRoutes::edit);
        site.post(
                "/editor/review",
                Section.CONTRACTS,
                visit -> new Answer.Part(
                        "editor/review.html", new Editor(visit).review(Requests.json(visit.context()))));
        site.post(
                "/editor/save",
                Section.CONTRACTS,
                visit -> new Answer.Data(
                        JsonOutput.object().put("address", new Editor(visit).save(Requests.json(visit.context())))));
    }

    private static Answer page(Editor.Page page) {
        return new Answer.Page("editor/editor.html", page.heading(), page);
    }

    private static Answer edit(Visit visit) {
        Editor.Edited edited = new Editor(visit).edit(Requests.json(visit.context()));
        List<Text> refused =
                Problem.of(edited.refused()).stream().map(Problem::message).toList();
        return new Answer.Data(JsonOutput.object()
                .put("text", edited.text())
                .put("refused", Text.join("\n", refused).in(visit.voice()))
                .put("html", visit.render("editor/live.html", edited.live())));
    }
}

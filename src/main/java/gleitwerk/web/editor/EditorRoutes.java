package gleitwerk.web.editor;

import static gleitwerk.message.Message.say;

import gleitwerk.json.JsonOutput;
import gleitwerk.message.Text;
import gleitwerk.web.site.Answer;
import gleitwerk.web.site.Requests;
import gleitwerk.web.site.Section;
import gleitwerk.web.site.Site;

/** The addresses of the configurator. */
public final class EditorRoutes {
    private EditorRoutes() {}

    public static void addTo(Site site) {
        site.get(
                "/contracts/{id}/edit",
                Section.CONTRACTS,
                visit -> new Answer.Page(
                        "editor/editor.html",
                        Text.of(visit.contractId()),
                        new Editor(visit.snapshot(), visit.wording()).open(visit.contractId())));
        site.get(
                "/new",
                Section.CONTRACTS,
                visit -> new Answer.Page(
                        "editor/editor.html",
                        say("site.contracts"),
                        new Editor(visit.snapshot(), visit.wording()).openNew()));
        site.post("/editor", Section.CONTRACTS, visit -> {
            Editor.Edited edited = new Editor(visit.snapshot(), visit.wording()).edit(Requests.json(visit.context()));
            return new Answer.Data(JsonOutput.object()
                    .put("text", edited.text())
                    .put("html", visit.render("editor/form.html", edited.model())));
        });
        site.post(
                "/editor/review",
                Section.CONTRACTS,
                visit -> new Answer.Part(
                        "editor/review.html",
                        new Editor(visit.snapshot(), visit.wording()).review(Requests.json(visit.context()))));
    }
}

package gleitwerk.web.editor;

import static gleitwerk.message.Message.say;

import com.fasterxml.jackson.databind.JsonNode;
import gleitwerk.audit.Standing;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.engine.Engine;
import gleitwerk.file.InputFile;
import gleitwerk.json.JsonOutput;
import gleitwerk.message.Text;
import gleitwerk.period.Dates;
import gleitwerk.presentation.Wording;
import gleitwerk.series.SeriesStore;
import gleitwerk.web.site.Addresses;
import gleitwerk.web.site.LiveWorkspace;
import gleitwerk.web.site.Visit;
import gleitwerk.workspace.ContractFiles;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The configurator. The JSON text is its only state: the form is drawn from it, and each edit is spliced into it. A request
 * has the {@code text}, and the {@code id} of a stored contract or the {@code newId} that was typed for a new one.
 */
final class Editor {
    private static final String UNNAMED = "contracts/_.json";

    /** {@code id} and {@code version} are empty for a new contract. */
    record Page(Text heading, String id, String version, String back, String text, Live live) {}

    /**
     * The part of the page that follows each edit.
     *
     * @param form absent if the JSON cannot be read
     * @param day that the user has asked for
     */
    record Live(
            ContractForm.@Nullable Form form,
            Preview preview,
            String day,
            boolean isNew,
            String proposedId,
            boolean isVariant) {}

    /** {@code refused} says why an edit was not made. The others were. */
    record Edited(String text, Live live, List<Diagnostic> refused) {}

    private final LiveWorkspace.Snapshot snapshot;
    private final Wording wording;
    private final ContractFiles files;
    private final Edits edits;

    Editor(Visit visit) {
        this.snapshot = visit.snapshot();
        this.wording = visit.wording();
        this.files = new ContractFiles(snapshot.workspace());
        // A contract stays editable while the rules or the series do not load; the draft reports that.
        Optional<Engine> engine = new Faults().get(snapshot::engine);
        this.edits = new Edits(
                new Spelling(wording.language()),
                new Windows(engine.isPresent() ? snapshot.workspace().rules().arguments("window") : List.of()),
                new SeriesChoices(engine.map(Engine::store).orElseGet(() -> SeriesStore.read(List.of()))));
    }

    Page open(String id) {
        ContractFiles.Stored stored = files.read(id);
        Live live = live(JsonOutput.object().put("id", id).put("on", dayOf(id)), stored.text());
        return new Page(
                say("editor.editing", titleOf(id)), id, stored.version(), Addresses.contract(id), stored.text(), live);
    }

    Page openNew() {
        String text = InputFile.resource("web/new-contract.json").text();
        return new Page(say("editor.newTariff"), "", "", "/", text, live(JsonOutput.object(), text));
    }

    Page openVariant(String parent) {
        String text = new DraftText(
                        UNNAMED, InputFile.resource("web/new-variant.json").text(), snapshot.workspace())
                .setText(Place.of("basedOn"), parent)
                .json();
        Live live = live(JsonOutput.object().put("on", dayOf(parent)), text);
        return new Page(say("editor.variantOf", titleOf(parent)), "", "", Addresses.contract(parent), text, live);
    }

    private String titleOf(String id) {
        return new Faults()
                .get(() -> snapshot.tariff(id).contract().displayTitle())
                .orElse(id);
    }

    private String dayOf(String id) {
        return new Faults()
                .get(() -> snapshot.standing(id))
                .map(Standing::prices)
                .map(prices -> prices.day().toString())
                .orElse("");
    }

    /** The request also has a list of {@code edits}, the day to price {@code on}, and the {@code searches} for series. */
    Edited edit(JsonNode request) {
        String text = request.path("text").asText();
        List<Diagnostic> refused = new ArrayList<>();
        for (JsonNode edit : request.path("edits")) {
            try {
                text = edits.apply(new DraftText(UNNAMED, text, snapshot.workspace()), edit)
                        .json();
            } catch (Refusal refusal) {
                refused.addAll(refusal.diagnostics());
            }
        }
        return new Edited(text, live(request, text), refused);
    }

    private Live live(JsonNode request, String json) {
        String file = new Faults().get(() -> files.fileOf(idOf(request, json))).orElse(UNNAMED);
        Optional<LocalDate> day = Dates.parse(request.path("on").asText());
        Draft draft = Draft.of(snapshot, file, json, day);
        String asked = day.map(LocalDate::toString).orElse("");
        boolean isNew = request.path("id").asText().isEmpty();
        DraftText text = read(file, json).orElse(null);
        if (text == null) {
            return new Live(null, Preview.of(draft, null, 0, wording), asked, isNew, "", false);
        }
        Findings findings = new Findings(text, draft);
        ContractForm.Form form = new ContractForm(
                        new NextReading(snapshot, text, draft), findings, edits, request.path("searches"))
                .draw();
        Preview preview = Preview.of(draft, findings, form.open(), wording);
        return new Live(form, preview, asked, isNew, isNew ? proposedId(json) : "", text.has(Place.of("basedOn")));
    }

    private Optional<DraftText> read(String file, String json) {
        return new Faults().get(() -> new DraftText(file, json, snapshot.workspace()));
    }

    private String proposedId(String json) {
        String title =
                read(UNNAMED, json).map(text -> text.text(Place.of("title"))).orElse("");
        return Slug.of(title, snapshot.workspace().contractIds());
    }

    private String idOf(JsonNode request, String json) {
        if (!request.path("id").asText().isEmpty()) {
            return request.path("id").asText();
        }
        String typed = request.path("newId").asText().strip();
        String id = typed.isEmpty() ? proposedId(json) : typed;
        if (id.isEmpty()) {
            throw Refusal.of(say("editor.titleFirst"));
        }
        if (snapshot.workspace().contractIds().stream().anyMatch(id::equalsIgnoreCase)) {
            throw Refusal.of(say("editor.idTaken", Diagnostic.quote(id)));
        }
        return id;
    }

    /** What saving would change. */
    ReviewView review(JsonNode request) {
        String text = request.path("text").asText();
        try {
            String id = idOf(request, text);
            Draft draft = Draft.of(snapshot, files.fileOf(id), text, Optional.empty());
            if (draft.tariff() == null) {
                // The form has said it better, at each field.
                return ReviewView.incomplete(live(request, text).preview().faults());
            }
            return ReviewView.of(draft, Review.of(draft, snapshot), id, wording);
        } catch (Refusal refusal) {
            return ReviewView.refused(refusal.diagnostics());
        }
    }

    /** Gives the address of the saved contract. The request also has the {@code version} that was opened. */
    String save(JsonNode request) {
        String text = request.path("text").asText();
        String id = idOf(request, text);
        files.save(id, text, request.path("version").asText());
        return Addresses.contract(id)
                + Dates.parse(request.path("on").asText())
                        .map(day -> "?on=" + day)
                        .orElse("");
    }
}

package gleitwerk.web.editor;

import com.fasterxml.jackson.databind.JsonNode;
import gleitwerk.audit.Standing;
import gleitwerk.billing.Bill;
import gleitwerk.billing.Consumption;
import gleitwerk.contract.Ancestry;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.diff.Difference;
import gleitwerk.diff.Outcome;
import gleitwerk.diff.Witness;
import gleitwerk.engine.Engine;
import gleitwerk.file.InputFile;
import gleitwerk.json.JsonReader;
import gleitwerk.json.JsonValue;
import gleitwerk.message.Voice;
import gleitwerk.number.Amount;
import gleitwerk.period.Dates;
import gleitwerk.presentation.Figures;
import gleitwerk.presentation.Model;
import gleitwerk.presentation.Wording;
import gleitwerk.presentation.Workings;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.web.site.Addresses;
import gleitwerk.web.site.CheckLine;
import gleitwerk.web.site.LiveWorkspace;
import gleitwerk.web.site.PriceTile;
import gleitwerk.web.site.Problem;
import gleitwerk.workspace.ContractFiles;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The configurator. The JSON text is its only state: the form is drawn from it, and each edit is spliced into it. */
public final class Editor {
    private static final String NEW_FILE = "contracts/new.json";
    private static final int DIFFERENCES_SHOWN = 200;
    private static final int EDITS_SHOWN = 6;

    /** The text after some edits, and the form for it. */
    public record Edited(String text, Model model) {}

    private final LiveWorkspace.Snapshot snapshot;
    private final Wording wording;
    private final ContractFiles files;

    public Editor(LiveWorkspace.Snapshot snapshot, Wording wording) {
        this.snapshot = snapshot;
        this.wording = wording;
        this.files = new ContractFiles(snapshot.workspace());
    }

    public Model open(String id) {
        ContractFiles.Stored stored = files.read(id);
        Optional<LocalDate> day = new Faults()
                .get(() -> snapshot.standing(id))
                .map(Standing::prices)
                .map(Calculation::day);
        return page(stored.file(), stored.text(), day)
                .with("id", id)
                .with("version", stored.version())
                .with("back", Addresses.contract(id))
                .with("pageTitle", wording.say("editing", id));
    }

    public Model openNew() {
        return page(NEW_FILE, InputFile.resource("web/new-contract.json").text(), Optional.empty())
                .with("id", "")
                .with("version", "")
                .with("back", "/")
                .with("pageTitle", wording.say("newContract"));
    }

    private Model page(String file, String text, Optional<LocalDate> day) {
        Optional<Engine> engine = new Faults().get(snapshot::engine);
        Stream<Model> series = engine.map(Engine::store).stream()
                .flatMap(store -> store.codes().stream()
                        .map(code -> Model.of("value", code)
                                .with(
                                        "label",
                                        Stream.concat(
                                                        Stream.of(store.catalog()
                                                                .entry(code)
                                                                .label()),
                                                        store.withCode(code).stream()
                                                                .flatMap(id -> Stream.ofNullable(id.baseYear()))
                                                                .map(year -> year + " = 100"))
                                                .filter(part -> !part.isEmpty())
                                                .collect(Collectors.joining(", ")))));
        Stream<String> windows = Stream.concat(
                Stream.of("12-3-12", "6-3-3", "6-3-6", "3-1-3"),
                engine.stream().flatMap(ready -> snapshot.workspace().rules().arguments("window").stream()));
        return form(file, text, day)
                .with("text", text)
                .with("seriesChoices", series)
                .with("windowChoices", windows.map(window -> Model.of("value", window)));
    }

    /** The request has {@code id}, {@code text}, {@code on} and a list of {@code edits}. */
    public Edited edit(JsonNode request) {
        String file = new Faults()
                .get(() -> files.fileOf(request.path("id").asText()))
                .orElse(NEW_FILE);
        String text = request.path("text").asText();
        for (JsonNode edit : request.path("edits")) {
            text = new Edits(JsonReader.read(file, text, new Faults()), this::merged).apply(edit);
        }
        return new Edited(text, form(file, text, Dates.parse(request.path("on").asText())));
    }

    /** A variant with what it inherits, or as it is while that cannot be worked out. The draft reports the faults. */
    private JsonValue merged(JsonValue own) {
        Faults ignored = new Faults();
        return ignored.get(() -> Ancestry.of(own, snapshot.workspace()::contractFile, ignored)
                        .merged(ignored))
                .orElse(own);
    }

    private Model form(String file, String text, Optional<LocalDate> day) {
        Draft draft = Draft.of(snapshot, file, text, day);
        Optional<JsonValue> json = new Faults()
                .get(() -> JsonReader.read(file, text, new Faults()))
                .filter(JsonValue::isObject)
                .map(this::merged);
        Optional<ContractForm> form = json.map(root -> new ContractForm(root, draft, wording));
        Model model = form.map(ContractForm::model).orElseGet(Model::new);
        Calculation calculation = draft.calculation();
        List<Diagnostic> elsewhere = form.map(ContractForm::unplacedFaults).orElse(draft.faults());
        return model.with("readable", form.isPresent())
                .with("on", day.map(LocalDate::toString).orElse(""))
                .with("faults", Problem.of(elsewhere))
                .with("allFaults", Problem.of(draft.faults()))
                .with(
                        "warnings",
                        Problem.of(form.map(ContractForm::unplacedWarnings).orElse(List.of())))
                .with("incomplete", draft.tariff() == null && elsewhere.isEmpty())
                .with("loads", draft.tariff() != null)
                .with("lacksData", draft.faults().stream().anyMatch(fault -> fault.gap() != null))
                .with("unpriced", draft.tariff() != null && calculation == null && elsewhere.isEmpty())
                .with("pricedOn", calculation == null ? "" : calculation.day().toString())
                .with(
                        "atStart",
                        calculation != null && day.isEmpty() ? wording.say("shownAtStart", calculation.day()) : "")
                .with("prices", calculation == null ? List.of() : PriceTile.of(calculation, wording))
                .with(
                        "formulas",
                        calculation == null
                                ? List.of()
                                : new Workings(calculation, wording, new Figures(wording, List.of(calculation)))
                                        .formulas())
                .with("checks", CheckLine.of(draft.checks()));
    }

    /** What saving would change. */
    public Model review(JsonNode request) {
        try {
            Draft draft = Draft.of(
                    snapshot,
                    files.fileOf(request.path("id").asText()),
                    request.path("text").asText(),
                    Optional.empty());
            Review review = Review.of(draft, snapshot);
            List<Difference> differences = review.diff().differences();
            long failed =
                    draft.checks().stream().filter(check -> !check.passed()).count();
            return Model.of("faults", Problem.of(review.variantFaults()))
                    .with("breaksVariants", !review.variantFaults().isEmpty())
                    .with("canSave", true)
                    .with("any", !differences.isEmpty())
                    .with(
                            "more",
                            differences.size() > DIFFERENCES_SHOWN
                                    ? wording.say("andMore", differences.size() - DIFFERENCES_SHOWN)
                                    : "")
                    .with(
                            "failing",
                            failed == 0
                                    ? ""
                                    : wording.say(
                                            "checksFailed",
                                            failed,
                                            draft.checks().size()))
                    .with(
                            "differences",
                            differences.stream()
                                    .limit(DIFFERENCES_SHOWN)
                                    .map(one -> row(one, request.path("id").asText())));
        } catch (Refusal refusal) {
            return Model.of("faults", Problem.of(refusal.diagnostics())).with("canSave", false);
        }
    }

    private Model row(Difference one, String edited) {
        boolean ownFigures = one.witness() == null && !one.isOnlyPossible();
        Stream<String> edits = ownFigures
                ? Stream.empty()
                : one.causes().stream()
                        .flatMap(cause -> cause.details().stream())
                        .map(Voice.PLAIN::show)
                        .limit(EDITS_SHOWN);
        return Model.of("name", one.price().equals(Difference.BILL) ? wording.say("reviewBill") : one.price())
                .with("variant", one.contract().equals(edited) ? "" : wording.say("reviewVariant", one.contract()))
                .with("span", wording.say("span", one.from(), one.to()))
                .with("old", figure(one.before()))
                .with("new", figure(one.after()))
                .with("example", ownFigures ? "" : example(one.witness()))
                .with("edits", edits.map(text -> Model.of("text", text)));
    }

    private String example(@Nullable Witness witness) {
        if (witness == null) {
            return wording.say("reviewPossible");
        }
        Consumption used = witness.consumption();
        List<String> parts = new ArrayList<>();
        parts.add(
                used == null
                        ? wording.say("reviewPriceOn", witness.day())
                        : wording.say("reviewBillFor", used.kWh(), used.from(), used.to()));
        Optional.ofNullable(witness.start()).ifPresent(start -> parts.add(wording.say("reviewStart", start)));
        witness.figures()
                .forEach((name, amount) ->
                        parts.add(name + " = " + wording.formats().number(amount)));
        return String.join("; ", parts);
    }

    private String figure(Outcome outcome) {
        Bill bill = outcome.bill();
        if (bill != null) {
            return wording.say(
                    "netAndGross",
                    Amount.of(bill.net()),
                    Amount.of(bill.gross()),
                    bill.currency().sign());
        }
        PriceInForce price = outcome.price();
        return price == null
                ? "–"
                : wording.say(
                        "netAndGross",
                        price.step().amount(),
                        price.grossIfTaxed().map(wording.formats()::number).orElse("–"),
                        wording.unit(price.unit()));
    }
}

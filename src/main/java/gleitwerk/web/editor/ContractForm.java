package gleitwerk.web.editor;

import static java.util.Objects.requireNonNull;

import gleitwerk.contract.ContractReader;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.json.JsonEdit;
import gleitwerk.json.JsonValue;
import gleitwerk.presentation.Model;
import gleitwerk.presentation.Wording;
import gleitwerk.web.site.Problem;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Draws the form from a draft's JSON and what it inherits, with each fault at the field or card that it is about. */
final class ContractForm {
    private final JsonValue root;
    private final Wording wording;
    private final FormulaNames names;
    private final List<Diagnostic> faults;
    private final List<Diagnostic> warnings;

    ContractForm(JsonValue root, Draft draft, Wording wording) {
        this.root = root;
        this.wording = wording;
        this.names = new FormulaNames(root);
        this.faults = new ArrayList<>(draft.faults());
        this.warnings = new ArrayList<>(draft.warnings());
    }

    Model model() {
        List<Model> prices = cards("prices");
        List<Model> others = Stream.of("indices", "values", "terms")
                .flatMap(section -> cards(section).stream())
                .toList();
        List<Field> general = requireNonNull(Field.BY_SECTION.get(""));
        Set<String> shown =
                new HashSet<>(List.of("$schema", "format", "prices", "indices", "values", "terms", "checks"));
        return Model.of(
                        "general",
                        general.stream().map(field -> field(field, List.of(field.key()), "contract_" + field.key())))
                .with("priceCards", prices)
                .with("nameCards", others)
                .with("hasPrices", !prices.isEmpty())
                .with("hasNames", !others.isEmpty())
                .with("generalExtras", extras(root, general, shown));
    }

    /** Those that no field or card has taken; ask after {@link #model}. An empty form's lack of a price goes without saying. */
    List<Diagnostic> unplacedFaults() {
        return FormulaNames.entries(root, "prices").isEmpty()
                        && root.member("basedOn").isEmpty()
                ? List.of()
                : faults;
    }

    List<Diagnostic> unplacedWarnings() {
        return warnings.stream()
                .filter(warning ->
                        warning.location() == null || warning.location().line() > 0)
                .toList();
    }

    private List<Model> cards(String section) {
        return FormulaNames.entries(root, section).stream()
                .map(entry -> {
                    boolean value = section.equals("values");
                    List<Field> fields = value ? List.of(Field.VALUE) : requireNonNull(Field.BY_SECTION.get(section));
                    List<Model> models = fields.stream()
                            .map(field -> field(
                                    field,
                                    value ? List.of(section, entry.key()) : List.of(section, entry.key(), field.key()),
                                    section + "_" + field.key()))
                            .toList();
                    return Model.of("name", entry.key())
                            .with("path", section + "/" + entry.key())
                            .with("section", section)
                            .with("kind", wording.say("kind_" + section))
                            .with("fields", models)
                            .with(
                                    "undeclared",
                                    names.undeclaredIn(entry).stream().map(name -> Model.of("name", name)))
                            .with("isIndex", section.equals("indices"))
                            .with("isValue", value)
                            .with("extras", value ? "" : extras(entry, fields, Set.of()))
                            .with("faults", Problem.of(take(faults, entry)))
                            .with("warnings", Problem.of(take(warnings, entry)));
                })
                .toList();
    }

    private String extras(JsonValue object, List<Field> fields, Set<String> shown) {
        String keys = object.children().stream()
                .map(JsonValue::key)
                .filter(key -> !shown.contains(key)
                        && fields.stream().noneMatch(field -> field.key().equals(key)))
                .collect(Collectors.joining(", "));
        return keys.isEmpty() ? "" : wording.say("onlyInJson", keys);
    }

    private Model field(Field field, List<String> path, String labelKey) {
        Optional<JsonValue> json = JsonEdit.find(root, path);
        Optional<String> shown =
                json.map(value -> field.show(value, wording.formats())).orElse(Optional.of(""));
        List<Diagnostic> own = json.map(value -> take(faults, value)).orElse(List.of());
        boolean empty =
                json.filter(value -> value.isText() && value.text().isBlank()).isPresent()
                        || (json.isEmpty() && field.required());
        return Model.of("path", String.join("/", path))
                .with("label", wording.say(labelKey, path.size() > 1 ? path.get(1) : ""))
                .with("key", field.key())
                .with(
                        "help",
                        empty && wording.keys().contains(labelKey + "_help")
                                ? wording.say(labelKey + "_help")
                                : json.map(this::origin).orElse(""))
                .with("choices", field.choices())
                .with(
                        "value",
                        shown.orElseGet(() -> json.map(
                                        value -> value.source().text().substring(value.start(), value.end()))
                                .orElse("")))
                .with("locked", shown.isEmpty())
                .with("isFormula", field.kind() == Field.Kind.FORMULA)
                .with("type", field.kind() == Field.Kind.DATE ? "date" : "text")
                .with("numeric", field.kind() == Field.Kind.NUMBER)
                .with("wanted", empty && (field.required() || !own.isEmpty()))
                .with("invalid", !empty && !own.isEmpty())
                .with("faults", empty ? List.of() : Problem.of(own));
    }

    /** Empty for what the draft states itself. */
    private String origin(JsonValue value) {
        String file = value.location().file();
        return file.equals(root.location().file()) ? "" : wording.say("inheritedFrom", ContractReader.idOf(file));
    }

    /** Takes out those that point into the value. */
    private static List<Diagnostic> take(List<Diagnostic> from, JsonValue value) {
        List<Diagnostic> taken = from.stream()
                .filter(fault -> fault.location() != null && value.spans(fault.location()))
                .toList();
        from.removeAll(taken);
        return taken;
    }
}

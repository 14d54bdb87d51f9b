package gleitwerk.web.editor;

import com.fasterxml.jackson.databind.JsonNode;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.formula.Words;
import gleitwerk.json.JsonEdit;
import gleitwerk.json.JsonReader;
import gleitwerk.json.JsonValue;
import gleitwerk.number.Amount;
import gleitwerk.number.DecimalSign;
import gleitwerk.period.Dates;
import java.time.LocalDate;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the form's fields and buttons do to a contract's text. */
final class Edits {
    private static final String NEW_INDEX = "{ \"series\": \"\", \"window\": \"\"%s }";
    private static final String NEEDS_BASE = ", \"base\": \"\"";

    private final UnaryOperator<JsonValue> merging;
    /** The contract as the form shows it. Edits go into the file's own text only. */
    private final JsonValue root;

    private final String file;
    private final JsonEdit json;

    /** {@code merging} adds what a variant inherits. */
    Edits(JsonValue own, UnaryOperator<JsonValue> merging) {
        this.merging = merging;
        this.root = merging.apply(own);
        this.file = own.location().file();
        this.json = new JsonEdit(own);
    }

    String apply(JsonNode edit) {
        List<String> path = List.of(edit.path("path").asText().split("/", -1));
        String value = edit.path("value").asText();
        return switch (edit.path("op").asText()) {
            case "set" -> set(path, value);
            case "remove" -> remove(path);
            case "addPrice" -> addPrice(value.strip());
            case "asIndex" -> declareIndex(value);
            case "asValue" -> after(remove(List.of("indices", value))).json.set(List.of("values", value), "\"\"");
            case "addCheck" -> addCheck(edit);
            default ->
                throw Refusal.of(
                        "unknown edit " + Diagnostic.quote(edit.path("op").asText()));
        };
    }

    private Edits after(String text) {
        return new Edits(JsonReader.read(file, text, new Faults()), merging);
    }

    /** What is inherited would come back, so it is set to {@code null}. */
    private String remove(List<String> path) {
        String text = json.remove(path);
        Edits left = after(text);
        boolean inherited = JsonEdit.find(left.root, path)
                .filter(value -> !value.location().file().equals(file))
                .isPresent();
        return inherited ? left.json.set(path, "null") : text;
    }

    private String set(List<String> path, String typed) {
        Field field = Field.at(path)
                .orElseThrow(() -> Refusal.of("the form has no field " + Diagnostic.quote(String.join("/", path))));
        boolean neededBase = field.key().equals("base")
                && new FormulaNames(root).usesBaseOf(path.get(1))
                && JsonEdit.find(root, List.of(path.get(0), path.get(1), "basePeriod"))
                        .isEmpty();
        return typed.isBlank() && !field.required() && !neededBase ? remove(path) : json.set(path, field.toJson(typed));
    }

    /** A name that comes with its base value, as G with G0, is an index. The user says what the others are. */
    private String addPrice(String formula) {
        FormulaNames known = new FormulaNames(root);
        Words words = known.read(formula);
        String wanted = words.heading()
                .map(heading -> heading.matches(".+1") && !words.names().contains(heading + "0")
                        ? heading.substring(0, heading.length() - 1)
                        : heading)
                .or(() -> words.names().stream()
                        .findFirst()
                        .filter(first -> first.matches(".+0"))
                        .map(first -> first.substring(0, first.length() - 1)))
                .orElse("P");
        String name = Stream.iterate(1, i -> i + 1)
                .map(i -> i == 1 ? wanted : wanted + "_" + i)
                .filter(candidate -> !known.isDeclared(candidate))
                .findFirst()
                .orElseThrow();
        boolean hasBase = words.names().contains(name + "0") || formula.contains("prev(");
        String text = json.set(
                List.of("prices", name),
                "{ \"formula\": " + JsonEdit.quote(formula) + (hasBase ? NEEDS_BASE : "")
                        + ", \"unit\": \"\", \"round\": \"\" }");
        JsonValue withPrice = after(text).root;
        FormulaNames names = new FormulaNames(withPrice);
        for (String open : names
                .undeclaredIn(JsonEdit.find(withPrice, List.of("prices", name)).orElseThrow())
                .stream()
                .filter(names::usesBaseOf)
                .toList()) {
            text = after(text).declareIndex(open);
        }
        return text;
    }

    private String declareIndex(String name) {
        return after(remove(List.of("values", name)))
                .json
                .set(
                        List.of("indices", name),
                        NEW_INDEX.formatted(new FormulaNames(root).usesBaseOf(name) ? NEEDS_BASE : ""));
    }

    private String addCheck(JsonNode edit) {
        String price = edit.path("price").asText();
        String expected = Stream.of("net", "gross")
                .filter(part -> !edit.path(part).asText().isBlank())
                .map(part -> {
                    String typed = edit.path(part).asText();
                    Amount amount = DecimalSign.parseTyped(typed)
                            .orElseThrow(() -> Refusal.of(Diagnostic.quote(typed) + " is not a number"));
                    return JsonEdit.quote(part.equals("net") ? price : price + ".gross") + ": "
                            + JsonEdit.quote(amount.plain());
                })
                .collect(Collectors.joining(", "));
        if (expected.isEmpty()) {
            throw Refusal.of("type the published net or gross price first");
        }
        LocalDate day = Dates.require(edit.path("on").asText(), null);
        return json.append(
                List.of("checks"),
                "{ \"name\": " + JsonEdit.quote(price + ", " + day) + ", \"on\": \"" + day + "\", \"expect\": { "
                        + expected + " } }");
    }
}

package gleitwerk.web.editor;

import gleitwerk.json.JsonEdit;
import gleitwerk.json.JsonValue;
import gleitwerk.number.Amount;
import gleitwerk.number.DecimalSign;
import gleitwerk.period.Dates;
import gleitwerk.presentation.Formats;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A key of the contract that the form has a field for.
 *
 * @param required an emptied field then stays in the file as empty text; any other is removed
 * @param choices the id of a list of suggestions, or empty
 */
record Field(String key, Kind kind, boolean required, String choices) {

    /** How what is typed becomes JSON. */
    enum Kind {
        TEXT,
        FORMULA,
        DATE,
        NUMBER,
        /** Texts separated by commas. */
        LIST
    }

    static final Field VALUE = new Field("value", Kind.NUMBER, true, "");

    private static final Field LABEL = optional("label", Kind.TEXT, "");
    private static final Field FORMULA = new Field("formula", Kind.FORMULA, true, "");
    private static final Field ROUND = optional("round", Kind.NUMBER, "");
    private static final Field BASE = optional("base", Kind.NUMBER, "");

    /** By section; the contract's own keys are under the empty name. */
    static final Map<String, List<Field>> BY_SECTION = Map.of(
            "",
                    List.of(
                            optional("title", Kind.TEXT, ""),
                            optional("source", Kind.TEXT, ""),
                            new Field("start", Kind.DATE, true, ""),
                            optional("adjusts", Kind.LIST, "adjustments"),
                            optional("rebasing", Kind.TEXT, "rebasings")),
            "prices",
                    List.of(
                            FORMULA,
                            LABEL,
                            BASE,
                            new Field("unit", Kind.TEXT, true, "units"),
                            new Field("round", Kind.NUMBER, true, ""),
                            optional("grossRound", Kind.NUMBER, "")),
            "terms", List.of(FORMULA, LABEL, ROUND),
            "indices",
                    List.of(
                            new Field("series", Kind.TEXT, true, "series"),
                            optional("baseYear", Kind.NUMBER, ""),
                            new Field("window", Kind.TEXT, true, "windows"),
                            BASE,
                            optional("basePeriod", Kind.TEXT, ""),
                            ROUND,
                            LABEL,
                            optional("role", Kind.LIST, "roles"),
                            optional("source", Kind.TEXT, "")));

    private static Field optional(String key, Kind kind, String choices) {
        return new Field(key, kind, false, choices);
    }

    static Optional<Field> at(List<String> path) {
        if (path.size() == 2 && path.get(0).equals("values")) {
            return Optional.of(VALUE);
        }
        return path.size() != 1 && path.size() != 3
                ? Optional.empty()
                : BY_SECTION.getOrDefault(path.size() == 1 ? "" : path.get(0), List.of()).stream()
                        .filter(field -> field.key.equals(path.get(path.size() - 1)))
                        .findFirst();
    }

    /** What is not yet a number is kept as text, so that the loader can point at it. */
    String toJson(String typed) {
        return switch (kind) {
            case NUMBER -> DecimalSign.parseTyped(typed).map(Amount::plain).orElse(JsonEdit.quote(typed));
            case LIST ->
                Arrays.stream(typed.split("[,;\\s]+", -1))
                        .filter(part -> !part.isEmpty())
                        .map(JsonEdit::quote)
                        .collect(Collectors.joining(", ", "[", "]"));
            default -> JsonEdit.quote(typed);
        };
    }

    /** Nothing for a value that this field cannot hold, such as a rounding with a mode. */
    Optional<String> show(JsonValue json, Formats formats) {
        if (kind == Kind.LIST && json.isList() && json.children().stream().allMatch(JsonValue::isText)) {
            return Optional.of(json.children().stream().map(JsonValue::text).collect(Collectors.joining(", ")));
        }
        if (json.isObject() || json.isList()) {
            return Optional.empty();
        }
        return Optional.of(
                switch (kind) {
                    case NUMBER ->
                        json.isText()
                                ? json.text()
                                : DecimalSign.parseTyped(json.text())
                                        .map(formats::typed)
                                        .orElse(json.text());
                    case DATE ->
                        Dates.parse(json.text()).map(LocalDate::toString).orElse("");
                    default -> json.text();
                });
    }
}

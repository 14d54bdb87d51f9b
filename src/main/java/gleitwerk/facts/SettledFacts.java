package gleitwerk.facts;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.json.Fields;
import gleitwerk.json.JsonValue;
import gleitwerk.message.Text;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * How prices stood when they were settled, as the key {@code settled} of a check stores it.
 *
 * @param prices what must stay as it is: all that the day's prices and bills are made of
 * @param inputs what lies behind them, by which a later move is traced to its cause
 * @param form 1 for a check without that key, which knows only paid prices, units and the limits of tiers
 */
public record SettledFacts(Facts prices, Facts inputs, int form) {
    public static final int FORM = 2;

    /** Of both forms. */
    private static final List<String> KEYS = List.of("form", "prices", "inputs", "paid");

    public static final String NAME = "name";
    public static final String ON = "adjustment";

    private static final List<String> ENTRY_KEYS = Stream.concat(
                    Stream.of(NAME, ON), Arrays.stream(Aspect.values()).map(Aspect::key))
            .toList();

    public static SettledFacts read(JsonValue json, Faults faults) {
        Fields fields = new Fields(json, Text.of(Diagnostic.quote(json.key())), KEYS, faults);
        if (!fields.has("form")) {
            return FirstSettledForm.read(fields);
        }
        return new SettledFacts(
                fields.required("prices", entries -> facts(entries, faults)).orElseGet(Facts::new),
                fields.optional("inputs", entries -> facts(entries, faults)).orElseGet(Facts::new),
                fields.required("form", form -> form.asWhole(FORM, FORM)).orElse(FORM));
    }

    private static Facts facts(JsonValue entries, Faults faults) {
        Facts facts = new Facts();
        for (JsonValue entry : entries.elements()) {
            Fields fields = new Fields(entry, Text.of(Diagnostic.quote(entries.key())), ENTRY_KEYS, faults);
            LocalDate on = fields.optional(ON, JsonValue::asDate).orElse(null);
            for (Aspect aspect : Aspect.values()) {
                entry.member(aspect.key())
                        .ifPresent(value -> add(new Fact.Key(fields.text(NAME), on, aspect, ""), value, facts));
            }
        }
        return facts;
    }

    /** An object holds the parts of an aspect, and a list the several values of one fact. */
    private static void add(Fact.Key key, JsonValue json, Facts facts) {
        if (json.isObject()) {
            json.members().forEach(part -> add(key.part(part.key()), part, facts));
        } else {
            (json.isList() ? json.elements() : List.of(json))
                    .forEach(value -> facts.add(key, value.asTextOrNumber(), null));
        }
    }

    /** Whether a check of this form would have stored a fact of that key among the prices. */
    public boolean covers(Fact.Key key) {
        boolean isLimitOfATier =
                key.aspect() == Aspect.ROW_UP_TO && prices.has(Fact.Key.of(key.name() + "[1]", Aspect.PAID));
        return form == FORM || key.aspect() == Aspect.PAID || isLimitOfATier || prices.has(key);
    }
}

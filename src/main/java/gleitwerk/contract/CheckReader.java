package gleitwerk.contract;

import static gleitwerk.message.Message.say;
import static java.util.Objects.requireNonNull;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Suggestions;
import gleitwerk.facts.SettledFacts;
import gleitwerk.json.Fields;
import gleitwerk.json.JsonEdit;
import gleitwerk.json.JsonValue;
import gleitwerk.message.Text;
import gleitwerk.number.Amount;
import gleitwerk.period.Dates;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;

/** Reads the figures that a contract holds its clause against: its checks, and the prices really charged. */
final class CheckReader {
    private static final String START = "start";
    private static final List<String> PARTS = List.of("net", "gross", "base");

    private final NavigableMap<LocalDate, Clause> clauses;
    private final Faults faults;

    CheckReader(NavigableMap<LocalDate, Clause> clauses, Faults faults) {
        this.clauses = clauses;
        this.faults = faults;
    }

    NavigableMap<LocalDate, Map<String, Amount>> charged(JsonValue json) {
        NavigableMap<LocalDate, Map<String, Amount>> charged = new TreeMap<>();
        json.byDate(faults)
                .forEach((from, prices) -> faults.attempt(() -> {
                    if (from.isBefore(clauses.firstKey())) {
                        throw prices.keyFault(say("contract.chargedBeforeStart", clauses.firstKey()))
                                .refusal();
                    }
                    charged.put(from, amounts(prices.members(), price -> chargedName(price, clauseOn(from))));
                }));
        return Collections.unmodifiableNavigableMap(charged);
    }

    List<Check> checks(JsonValue list) {
        List<Check> checks = new ArrayList<>();
        list.elements().forEach(json -> faults.attempt(() -> checks.add(check(json))));
        return List.copyOf(checks);
    }

    private Check check(JsonValue json) {
        Fields fields = new Fields(json, say("contract.aCheck"), ContractKeys.CHECK, faults);
        LocalDate on = fields.required("on", JsonValue::asDate).orElse(clauses.firstKey());
        Clause clause = clauseOn(on);
        if (fields.has("expect") == fields.has("expectError")) {
            faults.add(Diagnostic.at(json.location(), say("contract.expectEither")));
        }
        return new Check(
                fields.optional("name", name -> Text.of(name.asText())).orElse(say("contract.checkOn", on)),
                json.location(),
                on,
                fields.optional("asOf", JsonValue::asDate).orElse(null),
                JsonEdit.find(json, List.of("given", START))
                        .map(JsonValue::asDate)
                        .orElse(null),
                fields.optional("given", given -> overrides(given, clause)).orElse(Map.of()),
                fields.optional("expect", expect -> expectations(expect, clause))
                        .orElse(List.of()),
                fields.optional("expectError", JsonValue::asText).orElse(null),
                fields.optional("settled", stored -> SettledFacts.read(stored, faults))
                        .orElse(null));
    }

    /** The start is read apart. A quantity can be given whether or not the contract declares it. */
    private Map<String, Amount> overrides(JsonValue given, Clause clause) {
        return amounts(
                given.without(member -> member.key().equals(START)).members(),
                member ->
                        Contract.QUANTITIES.contains(member.key()) ? member.key() : key(member, member.key(), clause));
    }

    private List<Check.Expectation> expectations(JsonValue json, Clause clause) {
        if (json.members().isEmpty()) {
            throw json.mustBe(say("contract.aFigure"));
        }
        return json.members().stream()
                .flatMap(member -> faults.get(() -> expectation(member, clause)).stream())
                .toList();
    }

    private static Check.Expectation expectation(JsonValue json, Clause clause) {
        int dot = json.key().indexOf('.');
        String written = dot < 0 ? json.key() : json.key().substring(0, dot);
        String part = dot < 0 ? "net" : json.key().substring(dot + 1);
        String name = switch (part) {
            case "net" -> key(json, written, clause);
            case "gross" -> priceName(json, written, clause);
            case "base" -> key(json, ClauseNames.baseName(written), clause);
            default ->
                throw json.keyFault(say("contract.unknownPart", Diagnostic.quote(part)))
                        .withHint(Suggestions.hint(part, PARTS))
                        .refusal();
        };
        return new Check.Expectation(json.key(), json.location(), name, part.equals("gross"), json.asAmount());
    }

    private Map<String, Amount> amounts(List<JsonValue> members, Function<JsonValue, String> naming) {
        Map<String, Amount> amounts = new LinkedHashMap<>();
        for (JsonValue member : members) {
            faults.attempt(() -> {
                String name = naming.apply(member);
                if (amounts.put(name, member.asAmount()) != null) {
                    throw member.keyFault(say("common.givenTwice", name)).refusal();
                }
            });
        }
        return Collections.unmodifiableMap(amounts);
    }

    private static String key(JsonValue json, String written, Clause clause) {
        return Settings.name(json, written, clause.names().resolveKey(written), clause.names());
    }

    private static String chargedName(JsonValue json, Clause clause) {
        String name = priceName(json, json.key(), clause);
        clause.hintIfTiered(name).ifPresent(hint -> {
            throw json.keyFault(hint).refusal();
        });
        return name;
    }

    private static String priceName(JsonValue json, String written, Clause clause) {
        String name = key(json, written, clause);
        // A declared name without a definition is a price whose own fault has been reported.
        boolean other = clause.find(name)
                .map(found -> !(found instanceof Price))
                .orElse(clause.ownerOfBase(name).isPresent()
                        || !clause.names().offered().contains(name));
        if (other) {
            throw json.keyFault(say("contract.notAPrice", name)).refusal();
        }
        return name;
    }

    private Clause clauseOn(LocalDate day) {
        return requireNonNull(clauses.floorEntry(Dates.later(day, clauses.firstKey())))
                .getValue();
    }
}

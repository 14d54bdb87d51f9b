package gleitwerk.contract;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.json.Fields;
import gleitwerk.json.JsonValue;
import gleitwerk.message.Text;
import gleitwerk.period.Dates;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.TreeSet;

/** Fits a parent's amendments to a variant. An amendment replaces whole definitions, and so could undo the variant. */
final class InheritedAmendments {
    private static final String KEY = "amendments";

    private final Faults faults;
    /** By name, where the variant last departed from its parent. */
    private final Map<String, Declared> departures = new HashMap<>();

    private InheritedAmendments(Faults faults) {
        this.faults = faults;
    }

    /** The parent for a variant that starts on that day: the amendments until then have become its first clause. */
    static JsonValue inForceOn(LocalDate start, JsonValue parent, Faults faults) {
        NavigableMap<LocalDate, JsonValue> amendments = amendmentsOf(parent, faults);
        JsonValue clause = parent;
        for (JsonValue past : amendments.headMap(start, true).values()) {
            new Fields(past, say("contract.theAmendment", dayAsWritten(past.key())), ContractKeys.AMENDMENT, faults);
            for (Declared declared : Declared.in(past)) {
                clause = declared.appliedTo(clause);
            }
            clause = past.member(ContractKeys.DESCRIPTION).map(clause::with).orElse(clause);
        }
        return withAmendments(
                clause, List.copyOf(amendments.tailMap(start, false).values()));
    }

    /** The parent, with amendments that bring back nothing that the variant removed, and undo none of its changes unasked. */
    static JsonValue fittedTo(JsonValue variant, JsonValue parent, Faults faults) {
        NavigableMap<LocalDate, JsonValue> inherited = amendmentsOf(parent, faults);
        NavigableMap<LocalDate, JsonValue> own = amendmentsOf(variant, faults);
        TreeSet<LocalDate> days = new TreeSet<>(inherited.keySet());
        days.addAll(own.keySet());

        InheritedAmendments fitting = new InheritedAmendments(faults);
        fitting.note(Declared.over(parent, variant), List.of());
        List<JsonValue> fitted = new ArrayList<>();
        for (LocalDate day : days) {
            JsonValue theirs = inherited.get(day);
            JsonValue ours = own.get(day);
            if (theirs == null) {
                fitting.note(ours == null ? List.of() : Declared.in(ours), List.of());
            } else if (dropsAll(variant) || (ours != null && ours.isNull())) {
                fitted.add(theirs);
            } else {
                List<Declared> stated = ours == null ? List.of() : Declared.over(theirs, ours);
                fitted.add(fitting.fit(theirs, stated));
                fitting.note(stated, Declared.in(theirs));
            }
        }
        return withAmendments(parent, fitted);
    }

    private JsonValue fit(JsonValue amendment, List<Declared> stated) {
        JsonValue fitted = amendment;
        for (Declared replacement : Declared.in(amendment)) {
            Declared departure = departures.get(replacement.name());
            if (departure == null || stated.stream().anyMatch(replacement::hasNameOf)) {
                continue;
            }
            if (departure.json().isNull()) {
                fitted = replacement.removedFrom(fitted);
            } else if (replacement.json().isNull()) {
                departures.remove(replacement.name());
            } else {
                faults.add(undone(departure, replacement, amendment.key()));
            }
        }
        return fitted;
    }

    private void note(List<Declared> stated, List<Declared> inherited) {
        for (Declared own : stated) {
            boolean removal = own.json().isNull();
            boolean declinesReplacement = removal && inherited.stream().anyMatch(own::hasNameOf);
            boolean movesSection = removal
                    && stated.stream()
                            .anyMatch(other ->
                                    other.hasNameOf(own) && !other.json().isNull());
            if (own.json().isObject() && own.json().members().isEmpty()) {
                departures.remove(own.name());
            } else if (!declinesReplacement && !movesSection) {
                departures.put(own.name(), own);
            }
        }
    }

    private static Diagnostic undone(Declared change, Declared replacement, String day) {
        return change.json()
                .keyFault(say(
                        "contract.undone",
                        change.json().key(),
                        dayAsWritten(day),
                        replacement.json().location(),
                        Diagnostic.quote(day),
                        replacement.written("…")));
    }

    /** The plain voice repeats the file's own spelling. */
    private static Text dayAsWritten(String key) {
        return voice ->
                voice.isPlain() ? key : Dates.parse(key).map(voice::date).orElse(key);
    }

    private static boolean dropsAll(JsonValue variant) {
        return variant.member(KEY).filter(JsonValue::isNull).isPresent();
    }

    private static NavigableMap<LocalDate, JsonValue> amendmentsOf(JsonValue contract, Faults faults) {
        return contract.member(KEY)
                .filter(all -> !all.isNull())
                .map(all -> all.byDate(faults))
                .orElseGet(TreeMap::new);
    }

    private static JsonValue withAmendments(JsonValue contract, List<JsonValue> amendments) {
        return contract.member(KEY)
                .map(all -> contract.with(all.holding(amendments)))
                .orElse(contract);
    }
}

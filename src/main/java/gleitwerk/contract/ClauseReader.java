package gleitwerk.contract;

import static java.util.Objects.requireNonNull;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.formula.Names;
import gleitwerk.json.JsonValue;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads a contract's clause, and then each amendment as changes to the clause before it. */
final class ClauseReader {
    private static final int MAX_NAMES = 1000;

    /** A declaration that has not been read yet: formulas can be read only once all names are known. */
    record Entry(String section, JsonValue json, LocalDate since) {
        Names.Kind kind() {
            return switch (section) {
                case "indices" -> Names.Kind.INDEX;
                case "prices" -> Names.Kind.PRICE;
                default -> Names.Kind.OTHER;
            };
        }
    }

    private final Schedule schedule;
    private final Charging.ProRata proRata;
    private final Faults faults;
    private final Map<String, Entry> entries = new LinkedHashMap<>();

    ClauseReader(Schedule schedule, Charging.ProRata proRata, Faults faults) {
        this.schedule = schedule;
        this.proRata = proRata;
        this.faults = faults;
    }

    Clause read(LocalDate from, JsonValue json) {
        Map<String, JsonValue> declared = new HashMap<>();
        for (String section : ContractKeys.SECTIONS) {
            json.member(section)
                    .flatMap(object -> faults.get(object::members))
                    .orElse(List.of())
                    .forEach(member -> faults.attempt(() -> declare(new Entry(section, member, from), declared)));
        }
        if (entries.size() > MAX_NAMES) {
            throw Diagnostic.at(json.location(), "more than " + MAX_NAMES + " names")
                    .refusal();
        }
        if (json.member("prices").isPresent()
                && entries.values().stream().noneMatch(entry -> entry.section.equals("prices"))) {
            faults.add(json.member("prices").orElseThrow().keyFault("there must be at least one price"));
        }
        ClauseNames names = names();
        Doubts doubts = new Doubts();
        Map<String, Definition> definitions = new LinkedHashMap<>();
        entries.forEach((name, entry) -> {
            DefinitionReader reader = new DefinitionReader(names, schedule, proRata, faults, doubts.about(name));
            faults.attempt(() -> reader.read(entry).ifPresent(read -> definitions.put(name, read)));
        });
        Clause unjudged = new Clause(definitions, names, Map.of());
        faults.attempt(() -> Cycles.refuseAny(unjudged));
        doubts.requireOwnUnits(unjudged, faults);
        return new Clause(definitions, names, doubts.byName(unjudged));
    }

    private ClauseNames names() {
        Map<String, Names.Kind> kinds = new LinkedHashMap<>();
        entries.forEach((name, entry) -> kinds.put(name, entry.kind()));
        return new ClauseNames(
                kinds, entries.keySet().stream().filter(this::hasBase).toList());
    }

    private void declare(Entry entry, Map<String, JsonValue> declared) {
        JsonValue json = entry.json;
        if (!Names.isName(json.key())) {
            throw json.keyFault(Diagnostic.quote(json.key()) + " cannot be a name")
                    .withHint(
                            "A name starts with a letter, followed by letters, digits or _, with single spaces or hyphens between its words.")
                    .refusal();
        }
        JsonValue first = declared.putIfAbsent(Names.plain(json.key()), json);
        if (first != null) {
            throw json.keyFault("the name " + Diagnostic.quote(json.key()) + " is already declared on line "
                            + first.location().line())
                    .refusal();
        }
        if (json.isNull() && entries.containsKey(json.key())) {
            entries.remove(json.key());
        } else {
            entries.put(json.key(), entry);
        }
    }

    private boolean hasBase(String name) {
        Entry entry = requireNonNull(entries.get(name));
        return !entry.section.equals("values")
                && entry.json.isObject()
                && (entry.json.member("base").isPresent()
                        || entry.json.member("basePeriod").isPresent());
    }
}

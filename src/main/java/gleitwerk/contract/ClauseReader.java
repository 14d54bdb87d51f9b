package gleitwerk.contract;

import static gleitwerk.message.Message.say;
import static java.util.Objects.requireNonNull;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.formula.Names;
import gleitwerk.json.JsonValue;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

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

    private final Heritage heritage;
    private final Schedule schedule;
    private final Charging.ProRata proRata;
    private final Faults faults;
    private final ProseReader prose;
    private final Map<String, Entry> entries = new LinkedHashMap<>();

    ClauseReader(Schedule schedule, Charging.ProRata proRata, Heritage heritage, Faults faults) {
        this.heritage = heritage;
        this.schedule = schedule;
        this.proRata = proRata;
        this.faults = faults;
        this.prose = new ProseReader(faults);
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
            throw Diagnostic.at(json.location(), say("contract.tooManyNames", MAX_NAMES))
                    .refusal();
        }
        if (json.member("prices").isPresent()
                && entries.values().stream().noneMatch(entry -> entry.section.equals("prices"))) {
            faults.add(json.member("prices").orElseThrow().keyFault(say("contract.noPrice")));
        }
        Doubts doubts = new Doubts();
        Map<String, Entry> inForce = withOneBaseEach(doubts);
        Map<String, Value> quantities = undeclaredQuantities();
        ClauseNames names = names(inForce, quantities.keySet());
        Map<String, Definition> definitions = new LinkedHashMap<>(quantities);
        inForce.forEach((name, entry) -> {
            DefinitionReader reader = new DefinitionReader(names, schedule, proRata, faults, doubts.about(name));
            faults.attempt(() ->
                    reader.read(entry).ifPresent(read -> definitions.put(name, withDepartures(read, inForce))));
        });
        Clause written = new Clause(definitions, names);
        Clause unjudged = withTiers(written, doubts);
        faults.attempt(() -> Cycles.refuseAny(unjudged));
        doubts.requireOwnUnits(written, faults);
        return unjudged.with(doubts.byName(unjudged), prose.read(json, entries.values()));
    }

    private Definition withDepartures(Definition read, Map<String, Entry> inForce) {
        if (!(read instanceof Index index)) {
            return read;
        }
        Optional<JsonValue> declaredBase = Optional.ofNullable(inForce.get(ClauseNames.baseName(index.name())))
                .filter(entry -> entry.section.equals("values"))
                .map(Entry::json);
        return index.with(heritage.departures(requireNonNull(inForce.get(index.name())).json, declaredBase));
    }

    private Map<String, Entry> withOneBaseEach(Doubts doubts) {
        Map<String, Entry> inForce = new LinkedHashMap<>(entries);
        for (TwoBases both : TwoBases.among(entries, heritage)) {
            if (both.keyIsLater()) {
                inForce.remove(both.valueName());
            }
            both.doubt().ifPresent(doubts.about(both.valueName())::doubt);
        }
        inForce.forEach((name, entry) -> heritage.doubtAbout(entry.json).ifPresent(doubts.about(name)::doubt));
        return inForce;
    }

    /** Tiers can be by a quantity that every customer brings along, without the contract stating one. */
    private Map<String, Value> undeclaredQuantities() {
        Map<String, Value> values = new LinkedHashMap<>();
        tiered().forEach(entry -> entry.json
                .member("by")
                .filter(by ->
                        Contract.QUANTITIES.contains(by.text()) || by.text().equals(Contract.CONSUMPTION))
                .filter(by -> !entries.containsKey(by.text()))
                .ifPresent(by -> values.putIfAbsent(
                        by.text(), new Value(by.text(), by.location(), entry.since, Collections.emptyNavigableMap()))));
        return values;
    }

    private List<Entry> tiered() {
        return entries.values().stream()
                .filter(entry -> entry.section.equals("prices") && TierReader.hasTiers(entry.json))
                .toList();
    }

    private Clause withTiers(Clause written, Doubts doubts) {
        if (tiered().isEmpty()) {
            return written;
        }
        Map<String, Definition> definitions = new LinkedHashMap<>();
        Set<Definition> copied = new HashSet<>();
        for (Definition definition : written.definitions()) {
            definitions.put(definition.name(), definition);
            Entry entry = entries.get(definition.name());
            if (definition instanceof Price price && TierReader.hasTiers(requireNonNull(entry).json)) {
                TierReader reader = new TierReader(entry.json, written, price, faults, doubts.about(price.name()));
                faults.attempt(() -> {
                    reader.read().forEach(part -> definitions.put(part.name(), part));
                    copied.addAll(reader.ownTerms());
                });
            }
        }
        Clause all = new Clause(definitions, written.names());
        for (Calculated formula : all.formulas()) {
            if (!copied.contains(formula)) {
                copied.removeAll(all.uses(formula).definitions());
            }
        }
        all.prices()
                .forEach(price -> copied.removeIf(
                        term -> term.name().equals(price.charging().quantity())));
        // A term that lives on only in its copies would count as unused.
        copied.forEach(term -> definitions.remove(term.name()));
        return new Clause(definitions, written.names().withTiers(all.prices()));
    }

    private ClauseNames names(Map<String, Entry> inForce, Set<String> quantities) {
        Map<String, Names.Kind> kinds = new LinkedHashMap<>();
        inForce.forEach((name, entry) -> kinds.put(name, entry.kind()));
        quantities.forEach(name -> kinds.put(name, Names.Kind.OTHER));
        return new ClauseNames(
                kinds, inForce.keySet().stream().filter(this::hasBase).toList());
    }

    private void declare(Entry entry, Map<String, JsonValue> declared) {
        JsonValue json = entry.json;
        if (!Names.isName(json.key())) {
            throw json.keyFault(say("contract.notAName", Diagnostic.quote(json.key())))
                    .refusal();
        }
        JsonValue first = declared.putIfAbsent(Names.plain(json.key()), json);
        if (first != null) {
            throw json.keyFault(say(
                            "contract.nameTwice",
                            Diagnostic.quote(json.key()),
                            first.location().line()))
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
                        || (entry.section.equals("prices") && TierReader.hasTiers(entry.json))
                        || entry.json.member("basePeriod").isPresent());
    }
}

package gleitwerk.contract;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Location;
import gleitwerk.json.JsonValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What merging a variant's files has turned up, which the merged text no longer shows. */
final class Heritage {
    private static final List<String> INDEX_KEYS = List.of("series", "baseYear", "window", "basePeriod", "base");

    private final List<String> lineage;
    private final Map<Location, Diagnostic> doubtfulValues = new HashMap<>();
    private final Map<Location, Location> firstStatements = new HashMap<>();

    /** {@code lineage} is the contract's id, and then those of the contracts that it is based on. */
    Heritage(List<String> lineage) {
        this.lineage = lineage;
    }

    /** How many files up from the contract's own the value lies. */
    int levelOf(JsonValue json) {
        return ContractReader.levelOf(json.location(), lineage);
    }

    /** The warning lapses if a later file or an amendment replaces the value. */
    void doubt(JsonValue inherited, Diagnostic warning) {
        doubtfulValues.put(inherited.location(), warning);
    }

    Optional<Diagnostic> doubtAbout(JsonValue value) {
        return Optional.ofNullable(doubtfulValues.get(value.location()));
    }

    void noteIfRepeated(JsonValue inherited, JsonValue own) {
        if (!own.isObject() && !own.isList() && own.text().equals(inherited.text())) {
            firstStatements.put(own.location(), firstStatement(inherited));
        }
    }

    /** {@code declaredBase} is the index's value {@code X0}, if it has one. */
    List<Departure> departures(JsonValue index, Optional<JsonValue> declaredBase) {
        List<Departure> departures = new ArrayList<>();
        for (String key : INDEX_KEYS) {
            declaredBase
                    .filter(value -> key.equals("base"))
                    .or(() -> index.member(key))
                    .flatMap(json -> departure(key, json))
                    .ifPresent(departures::add);
        }
        return List.copyOf(departures);
    }

    private Optional<Departure> departure(String key, JsonValue json) {
        Location place = firstStatement(json);
        List<String> ancestors = lineage.subList(ContractReader.levelOf(place, lineage) + 1, lineage.size());
        return ancestors.isEmpty() ? Optional.empty() : Optional.of(new Departure(key, json.text(), place, ancestors));
    }

    private Location firstStatement(JsonValue json) {
        return firstStatements.getOrDefault(json.location(), json.location());
    }
}

package gleitwerk.rules;

import gleitwerk.contract.Clause;
import gleitwerk.contract.Contract;
import gleitwerk.contract.Index;
import gleitwerk.series.SeriesStore;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What a workspace has to put between a sentence's quotes. */
public final class KnownNames {
    /** By the name of the gap, each value with its label, which may be empty. */
    private final Map<String, Map<String, String>> byGap = new HashMap<>();

    public KnownNames(List<Contract> contracts, SeriesStore store) {
        store.codes()
                .forEach(code -> add("series", code, store.catalog().entry(code).label()));
        Stream.of(Index.Role.values()).forEach(role -> add("role", role.key(), ""));
        Stream.of("link", "restate", "neutral").forEach(method -> add("rebasing", method, ""));
        for (Contract contract : contracts) {
            add("contract", contract.id(), contract.title());
            add("rebasing", contract.rebasing(), "");
            contract.clauses().values().forEach(this::add);
        }
    }

    private void add(Clause clause) {
        clause.prices().forEach(price -> add("unit", price.unit(), ""));
        for (Index index : clause.indices()) {
            add("index", index.name(), "");
            add("series", index.series().code(), "");
            add("window", index.window(), "");
        }
    }

    private void add(String gap, String value, String label) {
        if (!value.isEmpty()) {
            byGap.computeIfAbsent(gap, any -> new TreeMap<>()).putIfAbsent(value, label);
        }
    }

    Map<String, String> of(String gap) {
        return byGap.getOrDefault(gap.equals("other") ? "series" : gap, Map.of());
    }
}

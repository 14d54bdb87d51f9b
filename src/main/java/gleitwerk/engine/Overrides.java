package gleitwerk.engine;

import static gleitwerk.message.Message.say;
import static java.util.Objects.requireNonNull;

import gleitwerk.contract.Clause;
import gleitwerk.contract.Contract;
import gleitwerk.contract.Definition;
import gleitwerk.contract.Value;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.message.Text;
import gleitwerk.period.Dates;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What each name that a customer overrides stands for. All customers who override the same names share one. */
final class Overrides {
    private final Map<String, Given> byKey;
    private final List<Given> all;
    private final int hash;

    private Overrides(Map<String, Given> byKey) {
        this.byKey = byKey;
        this.all = List.copyOf(byKey.values());
        this.hash = all.hashCode();
    }

    /** {@code day} is the one asked about: a name means what it does in the clause of that day. */
    static Overrides of(Contract contract, Customer customer, LocalDate start, LocalDate day) {
        Map<String, Given> byKey = new LinkedHashMap<>();
        for (int slot = 0; slot < customer.names().size(); slot++) {
            String key = customer.names().get(slot);
            Given given = key.equals(customer.supplied())
                    ? new Given.Supplied(key, slot)
                    : classify(contract, key, slot, start, day);
            if (byKey.put(key, given) != null) {
                throw Refusal.of(say("common.givenTwice", key));
            }
        }
        return new Overrides(byKey);
    }

    private static Given classify(Contract contract, String key, int slot, LocalDate start, LocalDate day) {
        Clause clause = Stream.concat(Stream.of(contract.clauseOn(day)), contract.clauses().values().stream())
                .filter(one -> one.names().resolveKey(key).filter(key::equals).isPresent())
                .findFirst()
                .orElse(null);
        if (clause == null
                || (clause.find(key).orElse(null) instanceof Value
                        && clause.baseOwner(key).isEmpty())) {
            return new Given.OwnValue(key, slot);
        }
        clause.hintIfTiered(key).ifPresent(hint -> {
            throw Refusal.of(Text.of(hint));
        });
        return clause.baseOwner(key)
                .<Given>map(owner -> new Given.OwnBase(key, slot, owner.name(), firstWith(contract, owner, start)))
                .orElse(new Given.WhatIf(key, slot));
    }

    /** The clause in force at the start or, for a price or index that comes only later, the one that brings it. */
    private static LocalDate firstWith(Contract contract, Definition owner, LocalDate start) {
        LocalDate first = requireNonNull(contract.clauses().floorKey(Dates.later(start, contract.start())));
        return contract.clauses().tailMap(first, true).entrySet().stream()
                .filter(clause -> clause.getValue().find(owner.name()).isPresent())
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(owner.since());
    }

    @Nullable
    Given find(String key) {
        return byKey.get(key);
    }

    /** Whether a figure is given for that name itself, rather than as the base from which it is worked out. */
    boolean mayReplace(String key) {
        return byKey.containsKey(key) && !(byKey.get(key) instanceof Given.OwnBase);
    }

    List<Given> all() {
        return all;
    }

    Overrides with(Given instead) {
        Map<String, Given> changed = new LinkedHashMap<>(byKey);
        changed.put(instead.key(), instead);
        return new Overrides(changed);
    }

    /** Without bases and what-ifs. */
    Overrides valuesOnly() {
        Map<String, Given> values = new LinkedHashMap<>(byKey);
        values.values().removeIf(given -> given instanceof Given.OwnBase || given instanceof Given.WhatIf);
        return new Overrides(values);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Overrides overrides && all.equals(overrides.all));
    }

    @Override
    public int hashCode() {
        return hash;
    }
}

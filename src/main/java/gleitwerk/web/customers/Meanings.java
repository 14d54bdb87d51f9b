package gleitwerk.web.customers;

import static gleitwerk.message.Message.say;

import gleitwerk.batch.ListPreview;
import gleitwerk.batch.Ownership;
import gleitwerk.contract.Clause;
import gleitwerk.contract.Contract;
import gleitwerk.contract.Definition;
import gleitwerk.contract.Price;
import gleitwerk.contract.Value;
import gleitwerk.message.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** What a column can be read as, in words, each under the value that {@link ColumnUses} takes. */
final class Meanings {
    private static final List<String> MEASURES = List.of("kWh", "MWh", "GWh", "kW", "MW", "GW");

    private final Map<String, Text> all = new LinkedHashMap<>();

    /** In a comparison, the contracts are the old and the new one. */
    Meanings(List<Contract> contracts, boolean compared) {
        all.put("customer", say("customers.customer"));
        all.put("contract", say("customers.contract"));
        MEASURES.forEach(unit -> all.put(
                unit, unit.endsWith("h") ? say("customers.consumption", unit) : say("customers.capacity", unit)));
        all.put("start", say("customers.start"));
        all.put("end", say("customers.end"));
        all.put("from", say("customers.billedFrom"));
        all.put("to", say("customers.billedTo"));
        contracts.forEach(contract -> namesIn(contract).forEach(all::putIfAbsent));
        if (compared) {
            addSides(namesIn(contracts.get(0)), namesIn(contracts.get(1)));
        }
    }

    private void addSides(Map<String, Text> old, Map<String, Text> proposed) {
        for (String name : old.keySet().stream().filter(proposed::containsKey).toList()) {
            all.put(ColumnUses.BOTH + name, say("customers.underBoth", name));
            all.put("old." + name, say("customers.underOld", name));
            all.put("new." + name, say("customers.underNew", name));
        }
    }

    private static Map<String, Text> namesIn(Contract contract) {
        Map<String, Text> names = new TreeMap<>();
        contract.clauses()
                .values()
                .forEach(clause -> clause.names().offered().forEach(name -> names.put(name, describe(name, clause))));
        MEASURES.forEach(names::remove);
        return names;
    }

    private static Text describe(String name, Clause clause) {
        Definition owner = clause.baseOwner(name).orElse(null);
        if (owner != null) {
            return owner instanceof Price ? say("customers.ownBasePrice", name) : say("customers.ownBaseValue", name);
        }
        return clause.find(name).filter(Value.class::isInstance).isPresent()
                ? say("customers.ownValue", name)
                : say("customers.inPlaceOf", name);
    }

    /** The first, with an empty value, is what the reader makes of it, unless the user has chosen. */
    Map<String, Text> offeredFor(ListPreview.Entry column, boolean isChosen) {
        Map<String, Text> others = new LinkedHashMap<>();
        others.put(ColumnUses.IGNORE, say("customers.ignore"));
        others.put(ColumnUses.KEEP, say("customers.keep"));
        others.putAll(all);
        // The unit in a heading counts before one that is chosen.
        others.keySet()
                .removeIf(use -> MEASURES.contains(use)
                        && (column.measure().isEmpty() ? use.startsWith("G") : !use.equals(column.measure())));
        if (isChosen) {
            return others;
        }
        Text found = found(column);
        others.values().remove(found);
        Map<String, Text> offered = new LinkedHashMap<>(Map.of("", found));
        offered.putAll(others);
        return offered;
    }

    private Text found(ListPreview.Entry column) {
        String name = column.meaning();
        if (!column.faults().isEmpty()) {
            return say("customers.choose");
        }
        if (name.isEmpty()) {
            return say("customers.ignore");
        }
        if (name.equals(Contract.CONSUMPTION) && column.measure().isEmpty()) {
            return say("customers.consumptionWithoutUnit");
        }
        Optional<String> confined =
                Ownership.Confined.of(name).map(one -> (one.toOld() ? "old." : "new.") + one.name());
        return Optional.ofNullable(all.get(name))
                .or(() -> confined.map(all::get))
                .orElse(say("customers.ownValue", name));
    }
}

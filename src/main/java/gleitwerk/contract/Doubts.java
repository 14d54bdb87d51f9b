package gleitwerk.contract;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.formula.Expr;
import gleitwerk.formula.Remarks;
import gleitwerk.number.Units;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Judges the way in which the definitions of a clause are written, once all of them are read. */
final class Doubts {
    private final Map<String, Remarks> remarks = new LinkedHashMap<>();

    Remarks about(String name) {
        return remarks.computeIfAbsent(name, key -> new Remarks());
    }

    /** A term or table has no unit of its own, so one in its text must be that of every price that uses it. */
    void requireOwnUnits(Clause clause, Faults faults) {
        for (Calculated formula : clause.formulas()) {
            Remarks written = about(formula.name());
            if (written.hasUnits()) {
                clause.prices().stream()
                        .filter(price -> !price.unit().isEmpty() && goesInto(formula, price, clause))
                        .forEach(price -> written.requireUnit(price.name(), price.unit(), faults));
            }
        }
    }

    private static boolean goesInto(Calculated formula, Price price, Clause clause) {
        return formula instanceof Price
                ? formula.equals(price)
                : clause.uses(price).keys().contains(formula.name())
                        || clause.uses(price).keys().contains(Expr.Reference.previousKey(formula.name()))
                        || formula.name().equals(ClauseNames.baseName(price.name()));
    }

    Map<String, List<Diagnostic>> byName(Clause clause) {
        Set<String> quantities = new HashSet<>();
        remarks.values().forEach(written -> quantities.addAll(written.quantities()));
        Map<String, List<Diagnostic>> doubts = new HashMap<>();
        for (Definition definition : clause.definitions()) {
            String name = definition.name();
            boolean quantity = definition instanceof Value && (quantities.contains(name) || Units.isQuantity(name));
            doubts.put(name, about(TierReader.asWritten(name)).doubts(quantity));
        }
        doubts.values().removeIf(List::isEmpty);
        return Map.copyOf(doubts);
    }
}

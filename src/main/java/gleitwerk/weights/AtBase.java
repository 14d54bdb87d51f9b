package gleitwerk.weights;

import gleitwerk.contract.Calculated;
import gleitwerk.contract.CalendarName;
import gleitwerk.contract.Clause;
import gleitwerk.contract.ClauseNames;
import gleitwerk.contract.Definition;
import gleitwerk.contract.Index;
import gleitwerk.contract.Price;
import gleitwerk.contract.Term;
import gleitwerk.diagnostic.Faults;
import gleitwerk.engine.Derivation;
import gleitwerk.formula.Expr;
import gleitwerk.number.Rational;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Splits prices with every index at its base value. The engine says what the bases and values are, so no reading is needed.
 * A base that is not to be had gets a stand-in.
 */
final class AtBase {
    private final Derivation derivation;
    private final Clause clause;
    private final LocalDate day;
    private final int standIn;
    private final Rational level;
    private final Map<String, Parts> known = new HashMap<>();
    private final Set<String> underWay = new HashSet<>();
    private final Map<String, Rational> standIns = new LinkedHashMap<>();

    /** All indices stand at {@code level} times their base values, and did so at the adjustment before. */
    AtBase(Derivation derivation, Clause clause, LocalDate day, int standIn, Rational level) {
        this.derivation = derivation;
        this.clause = clause;
        this.day = day;
        this.standIn = standIn;
        this.level = level;
    }

    Parts of(Price price) {
        return split(price, price).unchained();
    }

    /** The prices so far that build on the adjustment before, in the branch that is taken. */
    Stream<Price> chains() {
        return clause.prices().stream()
                .filter(price -> known.containsKey(price.name())
                        && known.get(price.name()).chained());
    }

    /** The indices and prices whose base has got a stand-in. */
    Set<String> unknown() {
        return standIns.keySet();
    }

    private Parts split(Calculated definition, Price asker) {
        Parts parts = known.get(definition.name());
        if (parts == null) {
            underWay.add(definition.name());
            try {
                parts = Splitter.split(definition, name -> named(name, asker));
            } finally {
                underWay.remove(definition.name());
            }
            known.put(definition.name(), parts);
        }
        return parts;
    }

    private Parts named(Expr.Reference reference, Price asker) {
        String name = reference.name();
        if (!reference.previous()) {
            return named(name, asker);
        }
        return Parts.earlier(
                underWay.contains(name)
                        ? baseOf(name, asker)
                        : named(name, asker).value());
    }

    private Parts named(String name, Price asker) {
        Definition definition = clause.find(name).orElse(null);
        Definition owner = clause.baseOwner(name).orElse(null);
        if (owner instanceof Index || (owner != null && !(definition instanceof Term))) {
            return Parts.constant(baseOf(owner.name(), asker));
        }
        if (definition instanceof Index index) {
            return Parts.of(index, baseOf(name, asker).times(level));
        }
        if (underWay.contains(name)) {
            // It was reached through prev, so it is the figure that the chain starts from.
            return Parts.earlier(baseOf(name, asker));
        }
        if (definition instanceof Calculated formula) {
            return formula instanceof Price price ? of(price) : split(formula, asker);
        }
        boolean isYearsSinceStart = definition == null && name.equals(CalendarName.N.word());
        return Parts.constant(isYearsSinceStart ? Rational.ZERO : stated(name, asker));
    }

    /** Stand-ins differ, so that two unknown figures do not cancel out. */
    private Rational baseOf(String owner, Price asker) {
        String base = ClauseNames.baseName(owner);
        return clause.baseOwner(base)
                .flatMap(stated -> new Faults().get(() -> stated(base, asker)))
                .orElseGet(() -> standIns.computeIfAbsent(owner, name -> Rational.of(standIn + standIns.size())));
    }

    private Rational stated(String key, Price asker) {
        return derivation.figure(asker, day, key).amount().value();
    }
}

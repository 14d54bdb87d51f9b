package gleitwerk.plausibility;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import gleitwerk.contract.Calculated;
import gleitwerk.contract.CalendarName;
import gleitwerk.contract.Clause;
import gleitwerk.contract.ClauseNames;
import gleitwerk.contract.Definition;
import gleitwerk.contract.Index;
import gleitwerk.contract.Price;
import gleitwerk.contract.Term;
import gleitwerk.contract.Value;
import gleitwerk.formula.Evaluator;
import gleitwerk.formula.Expr;
import gleitwerk.formula.Formula;
import gleitwerk.number.Amount;
import gleitwerk.number.Rational;
import gleitwerk.number.Rounding;
import gleitwerk.period.Dates;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the parts of one price's or term's formula come to with every index at its base value, from the clause alone. A figure that
 * the clause does not state, such as a base value that is read from the series or another price, gets a stand-in.
 */
final class BaseValues {
    static final Rational STAND_IN = Rational.HUNDRED;
    static final Rational OTHER_STAND_IN = Rational.of(137);

    private final Clause clause;
    private final Calculated price;
    private final Rational standIn;
    private final LocalDate day;
    private final Map<String, Rational> known = new HashMap<>();
    private final List<Definition> unknown = new ArrayList<>();

    /** What comes out the same for two values of {@code standIn} does not depend on the unknown figures. */
    BaseValues(Clause clause, Calculated price, Rational standIn) {
        this.clause = clause;
        this.price = price;
        this.standIn = standIn;
        this.day =
                clause.uses(price).definitions().stream().map(Definition::since).reduce(price.since(), Dates::later);
    }

    Rational basePrice() {
        return valueOf(price.name());
    }

    Rational of(Expr expr) {
        return Evaluator.evaluate(expr, reference -> valueOf(reference.name()));
    }

    /** The indices and prices that have got a stand-in so far. */
    List<Definition> unknown() {
        return List.copyOf(unknown);
    }

    /** Whether it is the base price itself; in a chain that is the price before. */
    boolean isBasePrice(Expr expr) {
        return expr instanceof Expr.Reference reference && namesBasePrice(reference.name());
    }

    boolean holdsBasePrice(Expr expr) {
        return namesIn(expr).anyMatch(this::namesBasePrice);
    }

    /** Whether it rests on no index and no price. */
    boolean isConstant(Expr expr) {
        return namesIn(expr)
                .noneMatch(name -> namesBasePrice(name)
                        || clause.ownerOfBase(name).isPresent()
                        || clause.find(name)
                                .filter(found -> found instanceof Index || found instanceof Price)
                                .isPresent());
    }

    /** The term that it names, unless that is the base price. */
    Optional<Term> term(Expr expr) {
        return expr instanceof Expr.Reference reference && !isBasePrice(expr)
                ? clause.find(reference.name()).filter(Term.class::isInstance).map(Term.class::cast)
                : Optional.empty();
    }

    private boolean namesBasePrice(String name) {
        return name.equals(price.name())
                || (name.equals(ClauseNames.baseName(price.name()))
                        && (clause.find(name).isEmpty()
                                || clause.declaredBase(price).isPresent()));
    }

    private Stream<String> namesIn(Expr expr) {
        return Formula.of(expr).references().stream()
                .flatMap(reference -> term(reference)
                        .map(term -> clause.uses(term).keys().stream())
                        .orElseGet(() -> Stream.of(reference.key())))
                .map(key -> Expr.Reference.nameInPrevious(key).orElse(key));
    }

    private Rational valueOf(String name) {
        Rational value = known.get(name);
        if (value == null) {
            value = workOut(name);
            known.put(name, value);
        }
        return value;
    }

    private Rational workOut(String name) {
        Definition definition = clause.find(name).orElse(null);
        if (definition instanceof Value value) {
            return requireNonNull(requireNonNullElse(
                            value.amounts().floorEntry(day), value.amounts().firstEntry()))
                    .getValue()
                    .value();
        }
        if (definition instanceof Term term) {
            return Rounding.applyIfAny(term.rounding(), of(term.formula().root()))
                    .value();
        }
        if (definition != null) {
            return baseOf(definition);
        }
        return clause.ownerOfBase(name)
                .map(owner -> valueOf(owner.name()))
                .orElseGet(
                        () -> Rational.of(CalendarName.named(name).orElseThrow().at(day, day)));
    }

    private Rational baseOf(Definition owner) {
        // Another price may have added terms, so its base price does not tell where it stands.
        boolean standsAtBase = owner instanceof Index || owner.name().equals(price.name());
        Optional<Definition> declared = clause.declaredBase(owner);
        if (standsAtBase && declared.isPresent()) {
            return valueOf(declared.get().name());
        }
        Amount stated = owner instanceof Index index ? index.base() : ((Price) owner).base();
        if (standsAtBase && stated != null) {
            return stated.value();
        }
        // Stand-ins differ, so that two unknown figures do not cancel out.
        Rational value = standIn.plus(Rational.of(unknown.size()));
        unknown.add(owner);
        return value;
    }
}

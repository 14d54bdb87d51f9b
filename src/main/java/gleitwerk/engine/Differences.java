package gleitwerk.engine;

import gleitwerk.contract.Clause;
import gleitwerk.contract.Definition;
import gleitwerk.contract.Index;
import gleitwerk.contract.Price;
import gleitwerk.contract.Value;
import gleitwerk.diagnostic.Faults;
import gleitwerk.number.Rational;
import gleitwerk.period.Dates;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** Whether a customer really differs from the contract. A figure that is given, but is the contract's own, does not count. */
record Differences(Derivation derivation, Terms terms) {
    /** Whether the price at that moment depends on anything in which the customer differs. It needs no readings. */
    boolean behind(Moment moment) {
        return behind(moment, true, new HashSet<>());
    }

    /** The same without what-ifs, which are claims about the world rather than terms of the customer's. */
    boolean lastingBehind(Moment moment) {
        return behind(moment, false, new HashSet<>());
    }

    private boolean behind(Moment moment, boolean whatIfs, Set<Moment> seen) {
        if (!seen.add(moment)) {
            return false;
        }
        Scope scope = derivation.scope(moment);
        for (Cause cause : scope.causes(moment.price().name())) {
            boolean differs;
            if (cause instanceof Given.WhatIf whatIf) {
                differs = whatIfs && terms.replacing(whatIf.key(), moment) != null;
            } else if (cause instanceof Given.OwnBase base) {
                differs = terms.ownBase(base.key(), moment.clause()) != null && in(base);
            } else if (cause instanceof Given value) {
                differs = inValue(value);
            } else {
                differs = cause instanceof Cause.OwnStart
                        || leadsTo(cause, scope, moment)
                                .filter(next -> behind(next, whatIfs, seen))
                                .isPresent();
            }
            if (differs) {
                return true;
            }
        }
        return false;
    }

    private Optional<Moment> leadsTo(Cause cause, Scope scope, Moment moment) {
        if (cause instanceof Cause.NamedPrice named) {
            return moment.clause()
                    .find(named.name())
                    .map(other -> terms.timeline().named(moment, (Price) other));
        }
        return scope.lastNeutralChange()
                .filter(change -> change.isAfter(moment.since()))
                .map(change -> terms.timeline().movedTo(moment, change, View.EARLIER.undoing(change)));
    }

    private boolean inValue(Given given) {
        Rational own = terms.amount(given).value();
        return terms.timeline().contract().clauses().values().stream()
                .flatMap(clause -> clause.find(given.key()).stream())
                .anyMatch(named -> !(named instanceof Value value)
                        || value.amounts().values().stream()
                                .anyMatch(amount -> !amount.value().equals(own)));
    }

    /** Whether an own base is another than the one that the contract has for this customer at their start. */
    boolean in(Given.OwnBase own) {
        return new Faults()
                .get(() -> contractsBase(own))
                .flatMap(found -> found)
                .filter(base -> base.value().equals(terms.amount(own).value()))
                .isEmpty();
    }

    private Optional<Figure> contractsBase(Given.OwnBase own) {
        LocalDate day = terms.firstDay(own);
        Clause clause = terms.timeline().contract().clauseOn(day);
        Definition owner = clause.baseOwner(own.key()).filter(clause::hasBase).orElse(null);
        if (owner == null || (clause.declaredBase(owner).isPresent() && changesLater(own.key()))) {
            return Optional.empty();
        }
        return clause.prices().stream()
                .filter(price -> owner instanceof Index
                        ? clause.uses(price).keys().contains(own.key())
                        : price.name().equals(own.owner()))
                .findFirst()
                .map(price -> terms.timeline().of(clause, price, day, View.EARLIER))
                .map(first -> owner instanceof Index index
                        ? new Bases(derivation.withoutOwnBases().scope(first))
                                .baseValue(index)
                                .ofContractAt(day)
                        : derivation.withoutOwnBases().figure(first, own.key()));
    }

    /** A declared base can be dated or amended; an own one would then stay behind, even if it began as the contract's. */
    private boolean changesLater(String key) {
        Timeline timeline = terms.timeline();
        Clause last = timeline.contract().clauses().lastEntry().getValue();
        Moment end = timeline.of(last, last.prices().get(0), LocalDate.of(Dates.LAST_YEAR, 12, 31), View.EARLIER);
        return last.find(key)
                .filter(declared -> timeline.lastChange(end, declared).isAfter(timeline.start()))
                .isPresent();
    }
}

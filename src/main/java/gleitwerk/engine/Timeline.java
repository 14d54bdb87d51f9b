package gleitwerk.engine;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.Calculated;
import gleitwerk.contract.Clause;
import gleitwerk.contract.Contract;
import gleitwerk.contract.Definition;
import gleitwerk.contract.Index;
import gleitwerk.contract.Price;
import gleitwerk.contract.Value;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.period.Dates;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Which clause and which adjustment count on a day, for supply that began on {@code start}. */
record Timeline(Contract contract, LocalDate start) {
    boolean hasOwnStart() {
        return !start.equals(contract.start());
    }

    LocalDate since(Definition definition) {
        return contract.since(definition, start);
    }

    /** The price of that name on a day; nothing if the clause of that day has none. */
    Optional<Moment> find(String name, LocalDate day, View view) {
        Clause clause = contract.clauseOn(day);
        return clause.find(name).orElse(null) instanceof Price price
                ? Optional.of(of(clause, price, day, view))
                : Optional.empty();
    }

    Moment of(Clause clause, Price price, LocalDate day, View view) {
        LocalDate since = since(price);
        return new Moment(clause, price, since, day, price.schedule().lastBy(day, since), view);
    }

    /** Another price, or the same one, on a day on which {@code asker} needs it. */
    Moment of(Moment asker, String name, LocalDate day, View view) {
        return find(name, day, view)
                .orElseThrow(() -> Diagnostic.at(asker.price().location(), say("engine.noPreviousPrice", name, day))
                        .refusal());
    }

    /** The same price on another day. */
    Moment movedTo(Moment moment, LocalDate day, View view) {
        return of(moment, moment.price().name(), day, view);
    }

    /** A price follows the prices that it names. With adjustment days of its own, it keeps them as they then were. */
    Moment named(Moment asker, Price other) {
        View view = asker.view();
        if (!asker.price().ownSchedule()) {
            return of(asker, other.name(), asker.day(), view);
        }
        LocalDate stated = since(other);
        LocalDate day = stated.isAfter(asker.day()) ? asker.day() : Dates.later(asker.adjustment(), stated);
        View.Hold hold = view.hold();
        if (hold != null) {
            view = view.holding(hold.since(asker.price().schedule().lastBy(hold.eve(), asker.since())));
        }
        return of(asker, other.name(), day, view);
    }

    /** The moment itself, and those of the prices that it names, directly or not. */
    Collection<Moment> behind(Moment moment) {
        Set<Moment> found = new LinkedHashSet<>(List.of(moment));
        Deque<Moment> open = new ArrayDeque<>(found);
        while (!open.isEmpty()) {
            Moment asker = open.remove();
            for (Price other : pricesNamed(asker, asker.price())) {
                Moment next = named(asker, other);
                if (found.add(next)) {
                    open.add(next);
                }
            }
        }
        return found;
    }

    private static List<Price> pricesNamed(Moment moment, Calculated formula) {
        Clause.Uses uses = moment.clause().uses(formula);
        return moment.clause().prices().stream()
                .filter(price -> !moment.isAbout(price.name()) && uses.keys().contains(price.name()))
                .toList();
    }

    /** The last day on which anything changed that a definition names, found without any index value. */
    LocalDate lastChange(Moment moment, Definition definition) {
        LocalDate last = lastChangeWithin(moment, definition);
        if (definition instanceof Calculated formula) {
            for (Price other : pricesNamed(moment, formula)) {
                for (Moment named : behind(named(moment, other))) {
                    last = Dates.later(last, lastChangeWithin(named, named.price()));
                }
            }
        }
        return last;
    }

    private LocalDate lastChangeWithin(Moment moment, Definition definition) {
        List<Definition> used = new ArrayList<>(List.of(definition));
        if (definition instanceof Calculated formula) {
            used.addAll(moment.clause().uses(formula).definitions());
        }
        LocalDate last = start;
        for (Definition one : used) {
            last = Dates.later(last, since(one));
            if (one instanceof Value value) {
                last = Dates.later(
                        last, Objects.requireNonNullElse(value.amounts().floorKey(moment.day()), last));
            } else if (one instanceof Index || moment.isAbout(one.name())) {
                last = Dates.later(last, moment.adjustment());
            }
        }
        return last;
    }
}

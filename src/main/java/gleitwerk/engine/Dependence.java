package gleitwerk.engine;

import gleitwerk.contract.Calculated;
import gleitwerk.contract.CalendarName;
import gleitwerk.contract.Clause;
import gleitwerk.contract.ClauseNames;
import gleitwerk.contract.Definition;
import gleitwerk.contract.Index;
import gleitwerk.contract.Price;
import gleitwerk.formula.Expr;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** Traces a name back to the things in which a customer can differ from the contract. It looks at no figure. */
final class Dependence {
    private static final Cause OWN_START = new Cause.OwnStart();

    private final Timeline timeline;
    private final Overrides overrides;
    private final Moment moment;
    private final Tenure tenure;
    private final BooleanSupplier baseIsSolved;

    private final Set<Cause> found = new LinkedHashSet<>();
    private final Set<String> seen = new HashSet<>();

    private Dependence(Terms terms, Moment moment, Tenure tenure, BooleanSupplier baseIsSolved) {
        this.timeline = terms.timeline();
        this.overrides = terms.overrides();
        this.moment = moment;
        this.tenure = tenure;
        this.baseIsSolved = baseIsSolved;
    }

    /** None if the name has the contract's own figure for every customer with those overrides and that tenure. */
    static List<Cause> of(String key, Terms terms, Moment moment, Tenure tenure, BooleanSupplier baseIsSolved) {
        if (tenure == Tenure.APART) {
            return List.of(OWN_START);
        }
        if (terms.areTheContracts()) {
            return List.of();
        }
        Dependence dependence = new Dependence(terms, moment, tenure, baseIsSolved);
        dependence.trace(key);
        return List.copyOf(dependence.found);
    }

    private void trace(String key) {
        if (!seen.add(key)) {
            return;
        }
        givenAmong(Set.of(key)).forEach(found::add);
        Optional<String> previous = Expr.Reference.nameInPrevious(key);
        if (previous.isPresent()) {
            tracePrevious(previous.get());
            return;
        }
        if (key.equals(moment.baseName()) && mayDiffer(moment.price().name()) && baseIsSolved.getAsBoolean()) {
            found.add(new Cause.SolvedBase());
            lastingAmong(keysBehind(moment.price().name())).forEach(found::add);
        }
        if (key.equals(CalendarName.N.word())
                && tenure != Tenure.SAME
                && moment.clause().find(key).isEmpty()) {
            found.add(OWN_START);
        }
        moment.clause().find(key).ifPresent(this::trace);
    }

    private void trace(Definition definition) {
        if (definition instanceof Price && !moment.isAbout(definition.name())) {
            if (mayDiffer(definition.name())) {
                found.add(new Cause.NamedPrice(definition.name()));
            }
        } else if (moment.isOpening()
                && (definition instanceof Index
                        || (definition instanceof Price price && moment.clause().opensChain(price)))) {
            trace(ClauseNames.baseName(definition.name()));
        } else if (definition instanceof Calculated calculated) {
            calculated.formula().references().forEach(reference -> trace(reference.key()));
        }
    }

    private void tracePrevious(String name) {
        if (moment.isOpening()) {
            trace(name);
            return;
        }
        if (tenure == Tenure.RECENT) {
            found.add(OWN_START);
        }
        if (!(moment.clause().find(name).orElse(null) instanceof Index)) {
            Set<String> keys = keysBehind(name);
            lastingAmong(keys).forEach(found::add);
            if (timeline.hasOwnStart() && keys.stream().anyMatch(this::recallsStart)) {
                found.add(OWN_START);
            }
        }
    }

    /** Whether a name at an earlier adjustment may still show when supply began. */
    private boolean recallsStart(String key) {
        if (moment.isAbout(key)
                || key.equals(moment.baseName())
                || key.equals(CalendarName.N.word())
                || Expr.Reference.nameInPrevious(key).isPresent()) {
            return tenure != Tenure.SAME;
        }
        return timeline.contract().clauses().values().stream()
                .anyMatch(clause -> clause.find(key).orElse(null) instanceof Price);
    }

    private boolean mayDiffer(String price) {
        return timeline.hasOwnStart() || givenAmong(keysBehind(price)).findAny().isPresent();
    }

    private Stream<Given> givenAmong(Set<String> keys) {
        return moment.view().asked()
                ? overrides.all().stream().filter(given -> keys.contains(given.key()))
                : lastingAmong(keys);
    }

    private Stream<Given> lastingAmong(Set<String> keys) {
        return overrides.all().stream().filter(given -> keys.contains(given.key()) && !(given instanceof Given.WhatIf));
    }

    /** All that a name rests on under any of the contract's clauses, since a chain runs through several. */
    private Set<String> keysBehind(String name) {
        Set<String> keys = new HashSet<>(List.of(name));
        Deque<String> open = new ArrayDeque<>(keys);
        while (!open.isEmpty()) {
            for (String next : namedBy(open.remove())) {
                if (keys.add(next)) {
                    open.add(next);
                }
            }
        }
        return keys;
    }

    private List<String> namedBy(String key) {
        List<String> named = new ArrayList<>();
        Expr.Reference.nameInPrevious(key).ifPresent(named::add);
        for (Clause clause : timeline.contract().clauses().values()) {
            Definition definition = clause.find(key).orElse(null);
            if (definition instanceof Index || definition instanceof Price) {
                named.add(ClauseNames.baseName(key));
            }
            if (definition instanceof Calculated calculated) {
                calculated.formula().references().forEach(reference -> named.add(reference.key()));
            }
        }
        return named;
    }
}

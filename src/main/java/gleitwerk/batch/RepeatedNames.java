package gleitwerk.batch;

import gleitwerk.contract.Clause;
import gleitwerk.contract.Contract;
import gleitwerk.contract.Definition;
import gleitwerk.contract.Price;
import gleitwerk.contract.Value;
import gleitwerk.engine.Tariff;
import gleitwerk.engine.Tracer;
import gleitwerk.formula.Expr;
import gleitwerk.period.Dates;
import gleitwerk.pricing.Query;
import gleitwerk.trace.Dependencies;
import gleitwerk.trace.DependencyComparer;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds out whether a new contract repeats what a name stands for in an old one, by tracing both over the days compared. */
public record RepeatedNames(Tariff old, Tariff proposed, LocalDate from, LocalDate to) {
    boolean areTheSame(String oldKey, String newKey) {
        Tracer first = old.tracer();
        Tracer second = proposed.tracer();
        DependencyComparer comparer = new DependencyComparer();
        return Stream.of(old, proposed)
                .flatMap(tariff -> tariff.daysOfChange(from, to).stream())
                .distinct()
                .allMatch(day -> {
                    List<Dependencies> was = behind(oldKey, old.contract(), first, day);
                    List<Dependencies> is = behind(newKey, proposed.contract(), second, day);
                    return was.size() == is.size()
                            && IntStream.range(0, was.size())
                                    .allMatch(i -> comparer.areStatedAlike(was.get(i), is.get(i)));
                });
    }

    /** A base price means what its price makes of it, and so does a base under a name of its own, such as P0. */
    private List<Dependencies> behind(String key, Contract contract, Tracer tracer, LocalDate day) {
        Clause clause = contract.clauseOn(day);
        String name = Expr.Reference.nameInPrevious(key).orElse(key);
        Definition named = clause.baseOwner(name).or(() -> clause.find(name)).orElse(null);
        List<Price> users = clause.prices().stream()
                .filter(price -> clause.uses(price).keys().contains(key))
                .sorted(Comparator.comparing(Price::name))
                .toList();
        if (named instanceof Price || (named instanceof Value && name.endsWith("0"))) {
            return (named instanceof Price own ? List.of(own) : users)
                    .stream().map(price -> tracer.ofNetPrice(price, day)).toList();
        }
        Price user = users.isEmpty() ? clause.prices().get(0) : users.get(0);
        return named == null
                ? List.of()
                : List.of(tracer.forCustomer(suppliedBeforeBothStart()).ofName(user, day, key));
    }

    /** An index is the same although one contract begins later, and so has it at its base value for a while. */
    private Query suppliedBeforeBothStart() {
        LocalDate first = Collections.min(
                List.of(old.contract().start(), proposed.contract().start(), from));
        return Query.on(from).startingOn(Dates.later(first.minusYears(1), LocalDate.of(Dates.FIRST_YEAR, 1, 1)));
    }
}

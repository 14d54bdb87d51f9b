package gleitwerk.batch;

import gleitwerk.contract.Calculated;
import gleitwerk.contract.Clause;
import gleitwerk.contract.Contract;
import gleitwerk.contract.Definition;
import gleitwerk.contract.Index;
import gleitwerk.contract.Price;
import gleitwerk.contract.Value;
import gleitwerk.formula.Expr;
import gleitwerk.number.Amount;
import gleitwerk.number.Rational;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a name stands for in a contract, in a form that is equal where a second contract repeats it word for word. */
final class Substance {
    private Substance() {}

    static Set<Object> of(Contract contract, String key) {
        String name = Expr.Reference.nameInPrevious(key).orElse(key);
        Set<Object> substance = new HashSet<>();
        for (Clause clause : contract.clauses().values()) {
            clause.baseOwner(name)
                    .or(() -> clause.find(name))
                    .ifPresent(named -> withAllBehind(named, name, clause).forEach(one -> substance.add(of(one))));
        }
        return substance;
    }

    private static Stream<Definition> withAllBehind(Definition named, String name, Clause clause) {
        if (named instanceof Calculated formula) {
            return behind(formula, clause);
        }
        // A base under a name of its own means what the prices make of it.
        Stream<Definition> users = named instanceof Value && name.endsWith("0")
                ? clause.prices().stream()
                        .filter(price -> clause.uses(price).keys().contains(name))
                        .flatMap(price -> behind(price, clause))
                : clause.declaredBase(named).stream();
        return Stream.concat(Stream.of(named), users);
    }

    private static Stream<Definition> behind(Calculated formula, Clause clause) {
        Stream<Definition> used = formula instanceof Price price
                ? clause.behind(price).stream()
                : clause.uses(formula).definitions().stream();
        return Stream.concat(Stream.of(formula), used)
                .flatMap(one -> Stream.concat(Stream.of(one), clause.declaredBase(one).stream()));
    }

    /** A base price holds from a day, so a price that begins on another is not the same. */
    private static List<@Nullable Object> of(Definition definition) {
        if (definition instanceof Price price) {
            return Arrays.asList(
                    price.name(),
                    price.formula().toString(),
                    price.unit(),
                    exact(price.base()),
                    price.since(),
                    price.tier());
        }
        if (definition instanceof Index index) {
            return Arrays.asList(index.name(), index.series(), index.window(), exact(index.base()), index.basePeriod());
        }
        if (definition instanceof Value value) {
            Map<LocalDate, Rational> amounts = new HashMap<>();
            value.amounts().forEach((day, amount) -> amounts.put(day, amount.value()));
            return Arrays.asList(value.name(), amounts);
        }
        return Arrays.asList(
                definition.name(), ((Calculated) definition).formula().toString());
    }

    private static @Nullable Rational exact(@Nullable Amount amount) {
        return amount == null ? null : amount.value();
    }
}

package gleitwerk.diff;

import gleitwerk.contract.Calculated;
import gleitwerk.contract.Clause;
import gleitwerk.contract.ClauseNames;
import gleitwerk.contract.Definition;
import gleitwerk.contract.Index;
import gleitwerk.contract.Price;
import gleitwerk.contract.Term;
import gleitwerk.contract.Value;
import gleitwerk.formula.Expr;
import gleitwerk.trace.Forms;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The names that a price, or the quantity on which it is billed, uses directly or through terms.
 *
 * @param ofWholePrice false for a quantity
 * @param keys such as {@code G}, {@code G0} and {@code prev(G)}
 */
record Inputs(Price price, Clause clause, boolean ofWholePrice, Collection<Definition> definitions, Set<String> keys) {

    static Inputs of(Price price, Clause clause) {
        Set<String> keys = new LinkedHashSet<>(clause.uses(price).keys());
        if (clause.opensChain(price)) {
            keys.add(ClauseNames.baseName(price.name()));
        }
        return reach(price, clause, true, keys);
    }

    static Inputs ofName(String name, Price price, Clause clause) {
        return reach(price, clause, false, Set.of(name));
    }

    /** A base that is declared beside its index counts even where no formula names it: it may open the first period. */
    private static Inputs reach(Price price, Clause clause, boolean whole, Set<String> named) {
        Map<String, Definition> definitions = new LinkedHashMap<>();
        Set<String> keys = new LinkedHashSet<>();
        Deque<String> open = new ArrayDeque<>(named);
        while (!open.isEmpty()) {
            String key = open.remove();
            String name = Expr.Reference.nameInPrevious(key).orElse(key);
            Definition found =
                    clause.find(name).or(() -> clause.ownerOfBase(name)).orElse(null);
            if (keys.add(key) && found != null && definitions.putIfAbsent(found.name(), found) == null) {
                if (found instanceof Term term) {
                    term.formula().references().forEach(reference -> open.add(reference.key()));
                } else if (found instanceof Index index && clause.opensAtBase(price, index)) {
                    clause.declaredBase(index).ifPresent(base -> open.add(base.name()));
                }
            }
        }
        return new Inputs(price, clause, whole, definitions.values(), keys);
    }

    <T extends Definition> List<T> only(Class<T> kind) {
        return definitions.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** The price's own, and those of the terms that its {@link Form} only names. */
    List<Calculated> formulas() {
        Stream<Term> named = only(Term.class).stream()
                .filter(term -> Forms.isBase(term, clause) || keys.contains(Expr.Reference.previousKey(term.name())));
        return Stream.<Calculated>concat(ofWholePrice ? Stream.of(price) : Stream.empty(), named)
                .toList();
    }

    boolean chained() {
        return keys.stream().anyMatch(key -> Expr.Reference.nameInPrevious(key).isPresent());
    }

    /** Whether it matters when the price starts and when it is adjusted. */
    boolean followTheCalendar() {
        return keys.stream()
                .map(key -> clause.find(key).orElse(null))
                .anyMatch(found -> !(found instanceof Value || found instanceof Term));
    }

    boolean holdsPrices() {
        return price.ownSchedule()
                && only(Price.class).stream().anyMatch(other -> !other.name().equals(price.name()));
    }

    boolean usesBase(Index index) {
        return keys.contains(ClauseNames.baseName(index.name()));
    }

    boolean readsAtStart(Index index) {
        return !(ofWholePrice && clause.opensChain(price)) && !clause.opensAtBase(price, index);
    }
}

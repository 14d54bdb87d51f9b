package gleitwerk.facts;

import gleitwerk.diagnostic.Location;
import gleitwerk.message.Text;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A collection of facts, each key once and in the order in which they were added. */
public final class Facts {
    private final Map<Fact.Key, Fact> byKey = new LinkedHashMap<>();

    /** Nothing is added for a value that is absent or empty. */
    public Facts add(Fact.Key key, @Nullable Object value, @Nullable Location location) {
        return addDecided(key, value, location, null);
    }

    public Facts addDecided(Fact.Key key, @Nullable Object value, @Nullable Location location, @Nullable Text rule) {
        String written = Notation.write(value);
        return written.isEmpty() ? this : add(new Fact(key, List.of(written), location, rule));
    }

    /** A second fact of one key adds its values to the first. */
    public Facts add(Fact fact) {
        byKey.merge(
                fact.key(),
                fact,
                (first, next) -> new Fact(
                        first.key(),
                        Stream.concat(first.values().stream(), next.values().stream())
                                .distinct()
                                .toList(),
                        first.location(),
                        first.rule()));
        return this;
    }

    public Facts addAll(Facts others) {
        others.all().forEach(this::add);
        return this;
    }

    public Collection<Fact> all() {
        return Collections.unmodifiableCollection(byKey.values());
    }

    public boolean has(Fact.Key key) {
        return byKey.containsKey(key);
    }

    public Facts only(Predicate<Fact.Key> wanted) {
        Facts kept = new Facts();
        all().stream().filter(fact -> wanted.test(fact.key())).forEach(kept::add);
        return kept;
    }

    /** Every fact that the others have otherwise, lack or add. */
    public List<FactChange> changesTo(Facts now) {
        return Stream.concat(now.byKey.keySet().stream(), byKey.keySet().stream())
                .distinct()
                .map(key -> new FactChange(get(key), now.get(key)))
                .filter(change -> !change.was().meansTheSameAs(change.now()))
                .toList();
    }

    /**
     * The same without the changes that only follow from others: all about an index is new where a formula has come to name
     * it, and another window brings other periods.
     */
    public List<FactChange> causesOfChangeTo(Facts now) {
        Set<List<Object>> shared = subjects();
        shared.retainAll(now.subjects());
        return changesTo(now).stream()
                .filter(change -> change.key().name().isEmpty() || shared.contains(subjectOf(change.key())))
                .toList();
    }

    private Set<List<Object>> subjects() {
        return byKey.keySet().stream().map(Facts::subjectOf).collect(Collectors.toCollection(HashSet::new));
    }

    private static List<Object> subjectOf(Fact.Key key) {
        return key.aspect() == Aspect.INDEX_VALUE ? List.of(key) : List.of(key.name(), Optional.ofNullable(key.on()));
    }

    private Fact get(Fact.Key key) {
        return Objects.requireNonNullElseGet(byKey.get(key), () -> Fact.usual(key));
    }
}

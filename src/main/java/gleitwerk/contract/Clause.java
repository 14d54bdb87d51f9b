package gleitwerk.contract;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.formula.Expr;
import gleitwerk.memo.Lazy;
import gleitwerk.message.Text;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Everything that is defined from one day on: from the contract's start, or from an amendment. */
public final class Clause {
    /**
     * What a price's formula uses, directly or through terms.
     *
     * @param definitions for a base value, the index or price that it belongs to
     * @param keys such as {@code G}, {@code G0} and {@code prev(G)}
     * @param chained whether it builds on the adjustment before
     * @param depth at most how many levels of formula trees lie between the price and its inputs
     */
    public record Uses(List<Definition> definitions, Set<String> keys, boolean chained, int depth) {
        public List<Index> indices() {
            return only(Index.class, definitions);
        }
    }

    private final Map<String, Definition> definitions;
    private final ClauseNames names;
    private final Map<String, List<Diagnostic>> doubts;
    private final Prose prose;
    private final List<Price> prices;
    private final List<Index> indices;
    private final Lazy<Map<String, Definition>> baseOwners = Lazy.of(this::findBaseOwners);
    private final Map<String, Uses> uses = new ConcurrentHashMap<>();

    Clause(Map<String, Definition> definitions, ClauseNames names) {
        this(definitions, names, Map.of(), Prose.NONE);
    }

    private Clause(
            Map<String, Definition> definitions, ClauseNames names, Map<String, List<Diagnostic>> doubts, Prose prose) {
        this.prose = prose;
        this.doubts = doubts;
        this.definitions = Collections.unmodifiableMap(definitions);
        this.names = names;
        this.prices = only(Price.class, definitions.values());
        this.indices = only(Index.class, definitions.values());
    }

    Clause with(Map<String, List<Diagnostic>> found, Prose words) {
        return new Clause(definitions, names, found, words);
    }

    public Prose prose() {
        return prose;
    }

    /** A price with tiers has no figure of its own that could be replaced: a bill charges its tiers. */
    public Optional<Text> hintIfTiered(String key) {
        String name = Expr.Reference.nameInPrevious(key).orElse(key);
        return baseOwner(name)
                .or(() -> find(name))
                .filter(named -> named instanceof Price price && price.tiers() != null)
                .map(price -> say("contract.nameATier", price.name(), key.replace(price.name(), price.name() + "[1]")));
    }

    public ClauseNames names() {
        return names;
    }

    public Collection<Definition> definitions() {
        return definitions.values();
    }

    public List<Price> prices() {
        return prices;
    }

    public List<Index> indices() {
        return indices;
    }

    public List<Calculated> formulas() {
        return only(Calculated.class, definitions.values());
    }

    public Optional<Definition> find(String name) {
        return Optional.ofNullable(definitions.get(name));
    }

    /**
     * The price here that one from another clause is set against, be that an earlier clause or another contract's: the one of
     * its name or, for a tier, the one with its limits, whatever number that has.
     */
    public Optional<Price> counterpartOf(Price other) {
        Tier wanted = other.tier();
        return prices.stream()
                .filter(price -> wanted == null ? price.name().equals(other.name()) : wanted.hasRangeOf(price.tier()))
                .findFirst();
    }

    /** Warnings about the way in which a definition is written. */
    public List<Diagnostic> doubtsAbout(Definition definition) {
        return doubts.getOrDefault(definition.name(), List.of());
    }

    /**
     * The value, term or table {@code X0} that is the base of the index or price {@code X}. One that moves with the
     * adjustments is no base, and a term gives way to a {@code base} that {@code X} states itself.
     */
    public Optional<Definition> declaredBase(Definition owner) {
        Definition declared = definitions.get(ClauseNames.baseName(owner.name()));
        boolean isBase = declared instanceof Value
                || (declared instanceof Term term
                        && !statesBase(owner)
                        && !uses(term).chained()
                        && (owner instanceof Price
                                || uses(term).definitions().stream()
                                        .allMatch(used -> used instanceof Value || used instanceof Term)));
        return isBase && (owner instanceof Index || owner instanceof Price)
                ? Optional.ofNullable(declared)
                : Optional.empty();
    }

    private static boolean statesBase(Definition owner) {
        return owner instanceof Index index ? index.hasBase() : owner instanceof Price price && price.base() != null;
    }

    /** Whether an index or price has a base, be it stated with it or declared beside it. */
    public boolean hasBase(Definition owner) {
        return statesBase(owner) || declaredBase(owner).isPresent();
    }

    /**
     * Whether a change of series converts the index's base value. One number does so, however it is stated. Whoever dates a
     * declared one, amends it by itself or works it out, keeps it in step with the series on their own.
     */
    public boolean convertsBase(Index index) {
        return declaredBase(index)
                .map(declared -> declared instanceof Value value
                        && value.isConstant()
                        && !value.since().isAfter(index.since()))
                .orElse(index.hasBase());
    }

    /** Whether the price is its base price until the first adjustment, with no formula worked out. */
    public boolean opensChain(Price price) {
        return uses(price).chained() && hasBase(price);
    }

    /** Whether the index stands at its base value until the price's first adjustment, rather than being read. */
    public boolean opensAtBase(Price price, Index index) {
        if (price.firstPeriod() != null) {
            return price.firstPeriod() == Price.FirstPeriod.BASE && hasBase(index);
        }
        // In format 1, a price with a "base" reads an index whose base value is only declared, and that gets a warning.
        return price.base() != null ? index.hasBase() : hasBase(price) && hasBase(index);
    }

    /** Whether the index would stand at its base value until the first adjustment, if that were its {@code base}. */
    public boolean readsOnlyBecauseBaseIsDeclared(Price price, Index index) {
        return price.firstPeriod() == null && hasBase(price) && hasBase(index) && !opensAtBase(price, index);
    }

    /** The index or price of which the name is the base value. */
    public Optional<Definition> ownerOfBase(String name) {
        return name.endsWith("0") && !definitions.containsKey(name)
                ? find(name.substring(0, name.length() - 1))
                : Optional.empty();
    }

    /** The same, also for a name that the clause {@linkplain #declaredBase declares} as the base. */
    public Optional<Definition> baseOwner(String name) {
        return Optional.ofNullable(baseOwners.get().get(name));
    }

    private Map<String, Definition> findBaseOwners() {
        Map<String, Definition> owners = new HashMap<>();
        for (Definition owner : definitions.values()) {
            String name = ClauseNames.baseName(owner.name());
            if (definitions.containsKey(name) ? declaredBase(owner).isPresent() : statesBase(owner)) {
                owners.put(name, owner);
            }
        }
        return owners;
    }

    public Uses uses(Calculated formula) {
        Uses known = uses.get(formula.name());
        return known != null ? known : uses.computeIfAbsent(formula.name(), name -> trace(formula));
    }

    /** Everything that a price rests on, through other prices too. */
    public Collection<Definition> behind(Price price) {
        Map<String, Definition> found = new LinkedHashMap<>();
        Deque<Price> open = new ArrayDeque<>(List.of(price));
        while (!open.isEmpty()) {
            for (Definition definition : uses(open.remove()).definitions()) {
                if (found.putIfAbsent(definition.name(), definition) == null && definition instanceof Price other) {
                    open.add(other);
                }
            }
        }
        return found.values();
    }

    private Uses trace(Calculated start) {
        Map<String, Definition> reached = new LinkedHashMap<>();
        Set<String> keys = new LinkedHashSet<>();
        boolean chained = false;
        int depth = start.formula().depth() + Cycles.LEVELS_PER_NAME;
        Deque<Expr.Reference> open = new ArrayDeque<>(start.formula().references());
        while (!open.isEmpty()) {
            Expr.Reference reference = open.remove();
            keys.add(reference.key());
            chained |= reference.previous();
            Definition target = find(reference.name())
                    .or(() -> ownerOfBase(reference.name()))
                    .orElse(null);
            if (target != null && reached.putIfAbsent(target.name(), target) == null && target instanceof Term term) {
                open.addAll(term.formula().references());
                depth += term.formula().depth() + Cycles.LEVELS_PER_NAME;
            }
        }
        return new Uses(List.copyOf(reached.values()), Collections.unmodifiableSet(keys), chained, depth);
    }

    private static <T> List<T> only(Class<T> kind, Collection<Definition> all) {
        return all.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}

package gleitwerk.trace;

import gleitwerk.facts.Aspect;
import gleitwerk.facts.Fact;
import gleitwerk.facts.FactChange;
import gleitwerk.facts.Facts;
import gleitwerk.memo.Lazy;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Decides whether a price or bill rests on the same in two contracts, or two states of one, and says what differs. */
public final class DependencyComparer {
    private static final Set<Aspect> OF_A_FORMULA = EnumSet.range(Aspect.FORMULA, Aspect.BAND_FLAT);

    private final Fingerprints fingerprints = new Fingerprints();

    /** Whether no customer with that start and those bases could tell them apart, whatever their own values. */
    public boolean areAlike(Dependencies old, Dependencies now) {
        return old.conditions().causesOfChangeTo(now.conditions()).isEmpty()
                && old.figures().entrySet().stream().allMatch(figure -> {
                    Trace other = now.figures().get(figure.getKey());
                    return other == null || fingerprints.ofName(figure.getValue()) == fingerprints.ofName(other);
                });
    }

    /** Whether contracts and rules also say the same, but for the spelling of formulas, so that no index values could part them. */
    public boolean areStatedAlike(Dependencies old, Dependencies now) {
        Predicate<Fact.Key> isStated = key -> key.aspect().source() != Aspect.Source.INDEX
                && (key.aspect() == Aspect.ROUND || !OF_A_FORMULA.contains(key.aspect()));
        return areAlike(old, now)
                && old.describe()
                        .only(isStated)
                        .causesOfChangeTo(now.describe().only(isStated))
                        .isEmpty();
    }

    /** The facts that differ, without those behind figures that agree, and without formulas that are only spelled otherwise. */
    public List<FactChange> causes(Dependencies old, Dependencies now) {
        List<Trace> before = Trace.behind(old.figures().values());
        List<Trace> after = Trace.behind(now.figures().values());
        Set<List<Object>> agreeing = before.stream().map(this::identity).collect(Collectors.toCollection(HashSet::new));
        agreeing.retainAll(after.stream().map(this::identity).collect(Collectors.toSet()));
        Predicate<Trace> agrees = trace -> agreeing.contains(identity(trace));

        Map<String, Set<Integer>> oldForms = forms(before);
        Map<String, Set<Integer>> newForms = forms(after);
        Predicate<Fact.Key> isRespelled = key -> OF_A_FORMULA.contains(key.aspect())
                && oldForms.containsKey(key.name())
                && oldForms.get(key.name()).equals(newForms.get(key.name()));
        Facts was = old.describe(agrees);
        Facts is = now.describe(agrees);
        // What one side seems to lack may only lie behind a figure that agrees.
        Lazy<Set<Fact.Key>> changedAnywhere = Lazy.of(() -> old.describe().changesTo(now.describe()).stream()
                .map(FactChange::key)
                .collect(Collectors.toSet()));
        return was.causesOfChangeTo(is).stream()
                .filter(change -> !isRespelled.test(change.key()))
                .filter(change -> (was.has(change.key()) && is.has(change.key()))
                        || changedAnywhere.get().contains(change.key()))
                .toList();
    }

    private List<Object> identity(Trace trace) {
        return List.of(trace.name(), fingerprints.of(trace));
    }

    private Map<String, Set<Integer>> forms(List<Trace> traces) {
        return traces.stream()
                .filter(trace -> trace.formula() != null)
                .collect(Collectors.groupingBy(
                        Trace::name, Collectors.mapping(fingerprints::formOf, Collectors.toSet())));
    }
}

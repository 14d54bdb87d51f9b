package gleitwerk.diff;

import static java.util.Objects.requireNonNull;

import gleitwerk.diff.Difference.Kind;
import gleitwerk.diff.Difference.Outcome;
import gleitwerk.engine.Engine;
import gleitwerk.engine.Tariff;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds why a price differs, by experiment: contract, rules and index values are each exchanged alone between the sides. */
final class Causes {
    private final @Nullable Tariff before;
    private final @Nullable Tariff after;
    private final Map<List<Object>, Tariff> blends = new HashMap<>();

    Causes(@Nullable Tariff before, @Nullable Tariff after) {
        this.before = before;
        this.after = after;
    }

    List<Difference.Cause> of(String price, LocalDate day, Outcome old, Outcome edited) {
        if (before == null || after == null) {
            return List.of(new Difference.Cause(Kind.CONTRACT, List.of(before == null ? "added" : "removed")));
        }
        Tariff one = before;
        Tariff other = after;
        Map<Kind, Map<String, String>> was = Facts.of(one, price, day, old);
        Map<Kind, Map<String, String>> now = Facts.of(other, price, day, edited);
        List<Difference.Cause> all = Arrays.stream(Kind.values())
                .map(kind -> new Difference.Cause(
                        kind, details(kind, requireNonNull(was.get(kind)), requireNonNull(now.get(kind)))))
                .toList();
        List<Difference.Cause> effective = all.stream()
                .filter(cause -> !Outcome.of(blend(one, other, cause.kind()), price, day)
                                .figures()
                                .equals(old.figures())
                        || !Outcome.of(blend(other, one, cause.kind()), price, day)
                                .figures()
                                .equals(edited.figures()))
                .toList();
        return effective.isEmpty()
                ? all.stream().filter(cause -> !cause.details().isEmpty()).toList()
                : effective;
    }

    /** One side, with that one thing taken from the other. */
    private Tariff blend(Tariff side, Tariff donor, Kind kind) {
        return blends.computeIfAbsent(
                List.of(side, kind),
                key -> new Engine(
                                (kind == Kind.INDEX ? donor : side).store(), (kind == Kind.RULE ? donor : side).rules())
                        .tariff((kind == Kind.CONTRACT ? donor : side).contract()));
    }

    /** Index values and plans that only one side read follow from some other edit, so they are no cause. */
    private static List<String> details(Kind kind, Map<String, String> was, Map<String, String> now) {
        return Stream.concat(now.keySet().stream(), was.keySet().stream())
                .distinct()
                .filter(key -> !Objects.equals(was.get(key), now.get(key))
                        && (kind == Kind.CONTRACT || (was.containsKey(key) && now.containsKey(key))))
                .map(key -> key + ": " + was.getOrDefault(key, "none") + " → " + now.getOrDefault(key, "none"))
                .toList();
    }
}

package gleitwerk.diff;

import static gleitwerk.message.Message.say;
import static java.util.Objects.requireNonNull;

import gleitwerk.engine.Engine;
import gleitwerk.engine.Tariff;
import gleitwerk.facts.Aspect.Source;
import gleitwerk.message.Text;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

    /** {@code edits} are those that the price can feel on that day. */
    List<Difference.Cause> of(String price, LocalDate day, List<Edit> edits) {
        if (before == null || after == null) {
            return onlyOneSide(before == null);
        }
        Tariff one = before;
        Tariff other = after;
        List<Difference.Cause> effective = Arrays.stream(Source.values())
                .filter(kind -> moves(one, blend(one, other, kind), price, day)
                        || moves(other, blend(other, one, kind), price, day))
                .map(kind -> cause(kind, edits))
                .toList();
        return effective.isEmpty() ? listed(edits) : effective;
    }

    static List<Difference.Cause> onlyOneSide(boolean added) {
        return List.of(new Difference.Cause(
                Source.CONTRACT, List.of(added ? say("diffText.added") : say("diffText.removed"))));
    }

    /** Whatever was edited, without an experiment.  */
    static List<Difference.Cause> listed(List<Edit> edits) {
        return Arrays.stream(Source.values())
                .map(kind -> cause(kind, edits))
                .filter(cause -> !cause.details().isEmpty())
                .toList();
    }

    private static Difference.Cause cause(Source kind, List<Edit> edits) {
        return new Difference.Cause(
                kind,
                edits.stream()
                        .filter(edit -> edit.isOf(kind))
                        .<Text>map(edit -> requireNonNull(edit.change()))
                        .distinct()
                        .toList());
    }

    private static boolean moves(Tariff side, Tariff blend, String price, LocalDate day) {
        Witness own = Witness.ofContract(day);
        return !Outcome.ofPrice(side, price, own)
                .figures()
                .equals(Outcome.ofPrice(blend, price, own).figures());
    }

    /** One side, with that one thing taken from the other. */
    private Tariff blend(Tariff side, Tariff donor, Source kind) {
        return blends.computeIfAbsent(
                List.of(side, kind),
                key -> new Engine(
                                (kind == Source.INDEX ? donor : side).store(),
                                (kind == Source.RULE ? donor : side).rules())
                        .tariff((kind == Source.CONTRACT ? donor : side).contract()));
    }
}

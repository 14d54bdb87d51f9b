package gleitwerk.facts;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Location;
import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a price rests on, such as the base value of G, or the value of a series for a month.
 *
 * @param values in the aspect's {@link Notation}. There are several if a chain meets several, and none for a value that is
 *     not stored
 * @param location the place that states it, if one does
 * @param rule the one that decided it, if any
 */
public record Fact(
        Key key,
        List<String> values,
        @Nullable Location location,
        @Nullable Text rule) implements Text {
    /**
     * Names a fact alike in any state of a workspace.
     *
     * @param name of a definition or series; empty for the contract as a whole
     * @param on the adjustment, for a fact that each has of its own
     * @param part the row, period or index within the aspect; mostly empty
     */
    public record Key(String name, @Nullable LocalDate on, Aspect aspect, String part) implements Text {
        public static Key of(String name, Aspect aspect) {
            return new Key(name, null, aspect, "");
        }

        public Key on(LocalDate adjustment) {
            return new Key(name, adjustment, aspect, part);
        }

        public Key part(Object within) {
            return new Key(name, on, aspect, Notation.write(within));
        }

        @Override
        public String in(Voice voice) {
            return FactWords.subject(this).in(voice);
        }
    }

    /** What holds where nothing is said. */
    static Fact usual(Key key) {
        return new Fact(key, key.aspect.usual(), null, null);
    }

    /** Whether it says no more than its absence would. */
    public boolean isUsual() {
        return values.equals(key.aspect.usual());
    }

    boolean meansTheSameAs(Fact other) {
        return values.equals(other.values) || meaning().equals(other.meaning());
    }

    private Set<Object> meaning() {
        return values.stream().map(key.aspect.notation()::meaning).collect(Collectors.toSet());
    }

    @Override
    public String in(Voice voice) {
        Text value = values.isEmpty()
                ? say("facts.none")
                : Text.join(
                        "; ", values.stream().map(key.aspect.notation()::read).toList());
        return Text.sentences(value, rule == null ? "" : say("facts.byRule", rule))
                .in(voice);
    }
}

package gleitwerk.diff;

import static gleitwerk.message.Message.say;

import gleitwerk.message.Text;
import gleitwerk.number.Amount;
import gleitwerk.period.Dates;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a price or bill rests on.
 *
 * @param key names it alike on both sides
 * @param meaning equal on both sides only if no customer could tell them apart by it
 * @param lines how the files state it
 * @param from the first day whose price it can move
 * @param until the last such day
 * @param reader for what is read from rules and series, the customer who needs the least other data to depend on it;
 *     absent for what the contract states
 */
record Ground(
        Object key,
        Object meaning,
        Supplier<List<Line>> lines,
        LocalDate from,
        LocalDate until,
        @Nullable Reader reader) {

    /** Such as "AP base" and "6.25". */
    record Line(Difference.Kind kind, Text subject, Text text) {
        static final Text NONE = say("grounds.none");

        static Line stated(Text subject, @Nullable Object text) {
            return new Line(Difference.Kind.CONTRACT, subject, text == null ? NONE : Text.of(text));
        }
    }

    /**
     * @param start of supply
     * @param onlyOwnStart whether a customer with the contract's start never reads it
     */
    record Reader(LocalDate start, boolean onlyOwnStart) {}

    /** Something that the contract states for a day. */
    static Ground stated(Text key, Object meaning, Supplier<List<Line>> lines, LocalDate day) {
        return new Ground(key, meaning, lines, day, day, null);
    }

    static Ground stated(Text key, Object meaning, @Nullable Object text, LocalDate day) {
        return stated(key, meaning, () -> List.of(Line.stated(key, text)), day);
    }

    static Ground stated(Text key, @Nullable Amount amount, LocalDate day) {
        return stated(key, Optional.ofNullable(amount).map(Amount::value), amount, day);
    }

    /** The same, felt at least up to that day. */
    Ground lasting(LocalDate last) {
        return new Ground(key, meaning, lines, from, Dates.later(until, last), reader);
    }

    /** The same, as a clause that begins on a later day looks back on it. */
    Ground seenFrom(LocalDate amendment) {
        return new Ground(List.of(key, amendment), meaning, lines, Dates.later(from, amendment), until, reader);
    }
}

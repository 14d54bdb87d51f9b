package gleitwerk.compare;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Refusal;
import gleitwerk.period.Dates;
import gleitwerk.pricing.Assumptions;
import gleitwerk.pricing.Query;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What to compare. Immutable; each method gives a new query. */
public final class CompareQuery {
    final LocalDate from;
    final LocalDate to;
    final Map<String, String> settings;
    final List<String> carried;
    final Assumptions assumptions;
    final @Nullable LocalDate asOf;

    private CompareQuery(
            LocalDate from,
            LocalDate to,
            Map<String, String> settings,
            List<String> carried,
            Assumptions assumptions,
            @Nullable LocalDate asOf) {
        this.from = from;
        this.to = to;
        this.settings = settings;
        this.carried = carried;
        this.assumptions = assumptions;
        this.asOf = asOf;
    }

    /** Both days are included. */
    public static CompareQuery over(LocalDate from, LocalDate to) {
        Dates.requireOrdered(from, to);
        return new CompareQuery(from, to, Map.of(), List.of(), Assumptions.last(), null);
    }

    /** As {@link Query#set(String, String)}. A name such as {@code new.AP0} or {@code old.start} is for one contract. */
    public CompareQuery set(String name, String value) {
        Map<String, String> all = new LinkedHashMap<>(settings);
        if (all.put(name, value) != null) {
            throw Refusal.of(say("common.givenTwice", name));
        }
        return new CompareQuery(from, to, all, carried, assumptions, asOf);
    }

    /** Lets a customer's own base, such as {@code AP0}, hold under the new contract too. */
    public CompareQuery carrying(String name) {
        List<String> all = Stream.concat(carried.stream(), Stream.of(name)).toList();
        return new CompareQuery(from, to, settings, all, assumptions, asOf);
    }

    public CompareQuery assuming(Assumptions others) {
        return new CompareQuery(from, to, settings, carried, others, asOf);
    }

    /** Only what was published by that day counts. */
    public CompareQuery asOf(LocalDate date) {
        return new CompareQuery(from, to, settings, carried, assumptions, date);
    }
}

package gleitwerk.web.series;

import static gleitwerk.message.Message.say;

import gleitwerk.message.Text;
import gleitwerk.period.Period;
import gleitwerk.series.Series;
import gleitwerk.series.SeriesId;
import gleitwerk.series.SeriesStore;
import gleitwerk.series.Window;
import gleitwerk.trace.Read;
import gleitwerk.web.site.Addresses;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The form in which values of one series are typed, for {@code series/values.html}. {@link TypedValues} reads it.
 *
 * @param key tells it from the page's other forms
 */
public record ValueForm(String key, String code, String base, String delivery, List<Slot> slots) {
    /**
     * One value.
     *
     * @param period as a file has it; empty if the user says which
     * @param asksDay whether the user says from which day it holds
     * @param needed the day on which it has to hold, or empty
     * @param calculated the calculation date of the adjustment that asks for it, or empty
     */
    record Slot(String period, Text label, boolean asksDay, Text suggestion, String needed, String calculated) {}

    /** More than so many are a job for a file. */
    private static final int MOST_SLOTS = 36;

    private static ValueForm of(String key, SeriesId id, List<Slot> slots) {
        return new ValueForm(
                Addresses.encode(key),
                id.code(),
                Objects.toString(id.baseYear(), ""),
                Objects.toString(id.delivery(), ""),
                slots);
    }

    static ValueForm forAnyPeriod(SeriesId id, SeriesStore store) {
        Optional<Period> last = lastPeriod(id, store);
        boolean byDay =
                last.filter(period -> period.length() == Period.Length.DAY).isPresent();
        Text next = last.<Text>map(Period::next).orElse(Text.NONE);
        return of("any", id, List.of(new Slot("", say("typedValues.value"), byDay, next, "", "")));
    }

    /** For what these reads of one series lack. Nothing for prices of trading days, which come in files. */
    public static Optional<ValueForm> forMissing(List<Read> reads, SeriesStore store) {
        Map<Text, Slot> slots = new LinkedHashMap<>();
        reads.stream().flatMap(read -> slots(read, store)).forEach(slot -> slots.putIfAbsent(slot.label, slot));
        return slots.isEmpty() || slots.size() > MOST_SLOTS
                ? Optional.empty()
                : Optional.of(of(keyOf(reads.get(0)), reads.get(0).series(), List.copyOf(slots.values())));
    }

    /** For the wage or levy that takes the place of the one that stands. */
    public static ValueForm forNextStep(Read read) {
        return of("step-" + keyOf(read), read.series(), List.of(step(read)));
    }

    private static String keyOf(Read read) {
        return read.index().name() + "-" + read.series().code() + "-"
                + Objects.toString(read.series().baseYear(), "")
                + Objects.toString(read.series().delivery(), "");
    }

    private static Stream<Slot> slots(Read read, SeriesStore store) {
        Optional<Period.Length> length = lastPeriod(read.series(), store).map(Period::length);
        boolean byDay = length.equals(Optional.of(Period.Length.DAY));
        if (read.window() instanceof Window.InForce inForce) {
            return Stream.of(
                    length.isEmpty() || byDay
                            ? step(read)
                            : slot(Period.containing(length.get(), inForce.day()), read));
        }
        boolean traded = byDay || read.series().delivery() != null || ((Window.Average) read.window()).day() != null;
        return traded ? Stream.empty() : read.missingPeriods(store).stream().map(period -> slot(period, read));
    }

    private static Slot slot(Period period, Read read) {
        return new Slot(
                period.toString(), period, false, Text.NONE, "", read.asOf().toString());
    }

    private static Slot step(Read read) {
        return new Slot(
                "",
                say("typedValues.value"),
                true,
                Text.NONE,
                read.window().from(),
                read.asOf().toString());
    }

    private static Optional<Period> lastPeriod(SeriesId id, SeriesStore store) {
        return store.find(id)
                .map(Series::latest)
                .filter(values -> !values.isEmpty())
                .map(values -> values.get(values.size() - 1).period());
    }
}

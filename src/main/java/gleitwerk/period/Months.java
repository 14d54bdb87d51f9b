package gleitwerk.period;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Location;
import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A run of whole months, both ends included. */
public record Months(YearMonth first, YearMonth last) implements Text {
    public static Months ofYear(int year) {
        return new Months(YearMonth.of(year, 1), YearMonth.of(year, 12));
    }

    /** Reads {@code 2015}, {@code 2015-Q1}, {@code 2015-01} or {@code 2014-10/2015-09}. */
    public static Months require(String text, @Nullable Location location) {
        int slash = text.indexOf('/');
        Optional<Period> from = wholeMonths(slash < 0 ? text : text.substring(0, slash));
        Optional<Period> to = wholeMonths(text.substring(slash + 1));
        if (from.isEmpty() || to.isEmpty() || to.get().end().isBefore(from.get().start())) {
            throw Diagnostic.at(location, say("period.notAPeriod", Diagnostic.quote(text)))
                    .refusal();
        }
        return new Months(
                YearMonth.from(from.get().start()), YearMonth.from(to.get().end()));
    }

    private static Optional<Period> wholeMonths(String text) {
        return Period.parse(text.strip()).filter(period -> period.length() != Period.Length.DAY);
    }

    /** The periods of that length that cover exactly these months; none if they would reach beyond them. */
    public List<Period> cutInto(Period.Length length) {
        Period period = Period.containing(length, first.atDay(1));
        LocalDate end = last.atEndOfMonth();
        List<Period> periods = new ArrayList<>();
        if (period.start().equals(first.atDay(1))
                && Period.containing(length, end).end().equals(end)) {
            for (; !period.start().isAfter(end); period = period.next()) {
                periods.add(period);
            }
        }
        return periods;
    }

    public List<YearMonth> each() {
        return Stream.iterate(first, month -> !month.isAfter(last), month -> month.plusMonths(1))
                .toList();
    }

    public boolean contains(Period period) {
        return !period.start().isBefore(first.atDay(1)) && !period.end().isAfter(last.atEndOfMonth());
    }

    /** {@link YearMonth} hashes its month into the top bits, which makes windows collide in a table. */
    @Override
    public int hashCode() {
        return (first.getYear() * 12 + first.getMonthValue()) * 1021 + last.getYear() * 12 + last.getMonthValue();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Months months && first.equals(months.first) && last.equals(months.last);
    }

    @Override
    public String in(Voice voice) {
        return first.equals(last) ? voice.month(first) : voice.say("common.span", first, last);
    }

    @Override
    public String toString() {
        return in(Voice.PLAIN);
    }
}

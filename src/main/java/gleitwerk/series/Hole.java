package gleitwerk.series;

import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import gleitwerk.period.Period;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Days without a price in a daily series, more than holidays explain. No exchange's calendar is known, so a few missing
 * days pass.
 */
public record Hole(LocalDate first, LocalDate last) implements Text {
    private static final Set<MonthDay> CLOSED = Set.of(
            MonthDay.of(12, 24), MonthDay.of(12, 25), MonthDay.of(12, 26), MonthDay.of(12, 31), MonthDay.of(1, 1));

    private static final int WEEK = 5;

    /** Easter closes an exchange on two weekdays in a row. */
    private static final int MORE_THAN_EASTER = 3;

    /** Of these, only Good Friday can be a month's last weekday. */
    private static final int MORE_THAN_GOOD_FRIDAY = 2;

    /** The holes that bear on a month's reading. {@code used} are the days taken from it, in order and at least one. */
    static List<Hole> in(YearMonth month, List<Observation> used, @Nullable TradingDay chosen) {
        LocalDate start = used.get(0).period().start();
        LocalDate afterEnd = used.get(used.size() - 1).period().start().plusDays(1);
        LocalDate nextMonth = month.plusMonths(1).atDay(1);
        if (chosen instanceof TradingDay.Last) {
            return ofAtLeast(MORE_THAN_GOOD_FRIDAY, afterEnd, nextMonth).stream()
                    .toList();
        }
        if (chosen != null) {
            return ofAtLeast(MORE_THAN_EASTER, chosen.earliestIn(month), start).stream()
                    .toList();
        }
        List<Hole> holes = new ArrayList<>();
        LocalDate from = month.atDay(1);
        for (Observation day : used) {
            ofAtLeast(WEEK, from, day.period().start()).ifPresent(holes::add);
            from = day.period().start().plusDays(1);
        }
        ofAtLeast(MORE_THAN_EASTER, afterEnd, nextMonth).ifPresent(holes::add);
        return holes;
    }

    private static Optional<Hole> ofAtLeast(int tradingDays, LocalDate from, LocalDate before) {
        List<LocalDate> days =
                from.datesUntil(before).filter(Hole::isUsuallyTraded).toList();
        return days.size() < tradingDays
                ? Optional.empty()
                : Optional.of(new Hole(days.get(0), days.get(days.size() - 1)));
    }

    /** Whether three trading days follow each other in some month. A weekly series, or a wage's steps, has no holes. */
    static boolean isDaily(Collection<Period> periods) {
        List<LocalDate> days = periods.stream()
                .filter(period -> period.length() == Period.Length.DAY)
                .map(Period::start)
                .toList();
        return IntStream.range(2, days.size()).anyMatch(i -> areInARow(days.get(i - 2), days.get(i)));
    }

    private static boolean areInARow(LocalDate first, LocalDate third) {
        return YearMonth.from(first).equals(YearMonth.from(third))
                && first.datesUntil(third).filter(Hole::isUsuallyTraded).count() <= 2;
    }

    static boolean isUsuallyTraded(LocalDate day) {
        return day.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0 && !CLOSED.contains(MonthDay.from(day));
    }

    @Override
    public String in(Voice voice) {
        return voice.say("series.hole", first, last);
    }
}

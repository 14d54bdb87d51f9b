package gleitwerk.series;

import gleitwerk.period.Period;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the periods of a window that a series leaves open.
 *
 * @param asOf the calculation date
 * @param present the first day whose trading may be still to come
 */
record OpenPeriods(Series series, LocalDate asOf, LocalDate present) {
    /** A value that is dated by a day is known to hold only up to {@code certainUntil}, unless a later one ends it. */
    List<Period> inForceOn(LocalDate day, LocalDate certainUntil) {
        Optional<Period> last = series.lastStartingBy(day);
        Period.Length length = last.map(Period::length).orElse(Period.Length.DAY);
        boolean published =
                new WindowReader(series, asOf).cover(new Window.InForce(day)).isComplete();
        boolean mayChange = length == Period.Length.DAY
                && day.isAfter(certainUntil)
                && series.latest().stream()
                        .allMatch(value -> value.period().start().isBefore(day));
        return published && !mayChange ? List.of() : List.of(Period.containing(length, day));
    }

    /** None if the series' periods cannot make up the window, so that it is refused as it always will be. */
    List<Period> in(Window.Average window) {
        WindowReader reader = new WindowReader(series, asOf);
        WindowReader.Cover cover = reader.cover(window);
        if (cover.isComplete()) {
            return cover.found().get(0).period().length() == Period.Length.DAY ? days(window) : List.of();
        }
        return lengthFor(window, reader.lengths(window))
                .map(length -> length == Period.Length.DAY
                        ? days(window)
                        : without(window.months().cutInto(length)))
                .orElse(List.of());
    }

    /** Of the lengths that fit, the one whose values reach furthest, and of those the finest. */
    private Optional<Period.Length> lengthFor(Window.Average window, List<Period.Length> allowed) {
        if (series.latest().isEmpty()) {
            return Optional.of(window.day() == null ? Period.Length.MONTH : Period.Length.DAY);
        }
        LocalDate end = window.months().last().atEndOfMonth();
        return series.latest().stream()
                .map(Observation::period)
                .filter(period -> allowed.contains(period.length()))
                .filter(period -> period.length() == Period.Length.DAY
                        || !window.months().cutInto(period.length()).isEmpty())
                .max(Comparator.comparing((Period period) -> period.end().isAfter(end) ? LocalDate.MIN : period.end())
                        .thenComparing(Period::length, Comparator.reverseOrder()))
                .map(Period::length);
    }

    private List<Period> without(List<Period> periods) {
        return periods.stream()
                .filter(period -> series.at(period, asOf).isEmpty())
                .toList();
    }

    private List<Period> days(Window.Average window) {
        List<LocalDate> stored = series.latest().stream()
                .map(Observation::period)
                .filter(period -> period.length() == Period.Length.DAY)
                .map(Period::start)
                .toList();
        return window.months().each().stream()
                .flatMap(month -> daysOf(month, window.day(), stored).stream())
                .map(day -> new Period(Period.Length.DAY, day))
                .toList();
    }

    private List<LocalDate> daysOf(YearMonth month, @Nullable TradingDay chosen, List<LocalDate> stored) {
        List<Observation> used = new TradingDays(series, asOf, chosen).usedIn(month);
        LocalDate from = chosen == null ? month.atDay(1) : chosen.earliestIn(month);
        LocalDate until = (chosen == null ? month.atEndOfMonth() : chosen.latestIn(month)).plusDays(1);
        if (!used.isEmpty()) {
            return restOf(month, used, chosen, stored);
        }
        List<LocalDate> days = traded(from, until, chosen);
        return chosen != null || series.isDaily() ? days : spread(days, usualCount(stored));
    }

    /** The days after the last stored one. A few that have passed without a price may have been holidays. */
    private List<LocalDate> restOf(
            YearMonth month, List<Observation> used, @Nullable TradingDay chosen, List<LocalDate> stored) {
        LocalDate last = stored.get(stored.size() - 1);
        if (!YearMonth.from(last).equals(month) || chosen instanceof TradingDay.FirstFrom) {
            return List.of();
        }
        List<LocalDate> rest = traded(last.plusDays(1), month.plusMonths(1).atDay(1), null);
        List<LocalDate> toCome =
                rest.stream().filter(day -> !day.isBefore(present)).toList();
        List<LocalDate> open;
        if (series.isDaily()) {
            boolean stopsEarly = Hole.in(month, used, chosen).stream()
                    .anyMatch(hole -> hole.first().isAfter(last));
            open = stopsEarly || !toCome.isEmpty() ? rest : List.of();
        } else {
            long inMonth = stored.stream()
                    .filter(day -> YearMonth.from(day).equals(month))
                    .count();
            open = toCome.isEmpty() ? toCome : spread(toCome, usualCount(stored) - (int) inMonth);
        }
        return chosen == null || open.isEmpty() ? open : List.of(chosen.among(open));
    }

    private static List<LocalDate> traded(LocalDate from, LocalDate until, @Nullable TradingDay chosen) {
        List<LocalDate> days =
                from.datesUntil(until).filter(Hole::isUsuallyTraded).toList();
        return chosen == null ? days : List.of(chosen.among(days));
    }

    /** A series of a few days a month gets as many in an open month, so that it weighs like the others. */
    private static int usualCount(List<LocalDate> stored) {
        NavigableMap<YearMonth, Long> counts =
                stored.stream().collect(Collectors.groupingBy(YearMonth::from, TreeMap::new, Collectors.counting()));
        // The last month may be incomplete.
        return counts.descendingMap().values().stream()
                .limit(2)
                .mapToInt(Long::intValue)
                .max()
                .orElse(1);
    }

    private static List<LocalDate> spread(List<LocalDate> days, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> days.get(i * days.size() / count))
                .distinct()
                .toList();
    }
}

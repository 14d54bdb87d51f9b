package gleitwerk.series;

import gleitwerk.period.Months;
import gleitwerk.period.Period;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Covers a window with daily values: all of each month's, or the one that is chosen. */
record TradingDays(Series series, LocalDate asOf, @Nullable TradingDay chosen) {
    /** Days that were published late are left out if every month has others. */
    WindowReader.Cover cover(Months months) {
        Map<YearMonth, List<Observation>> stored = new LinkedHashMap<>();
        months.each().forEach(month -> stored.put(month, candidates(month)));
        boolean knownSuffice =
                stored.values().stream().allMatch(days -> days.stream().anyMatch(this::isKnown));
        WindowReader.Cover cover =
                new WindowReader.Cover(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        stored.forEach((month, days) -> {
            if (days.isEmpty()) {
                cover.missing().add(Period.of(month));
                return;
            }
            List<Observation> used =
                    taken(knownSuffice ? days.stream().filter(this::isKnown).toList() : days);
            cover.found().addAll(used);
            taken(days).stream().filter(day -> knownSuffice && !isKnown(day)).forEach(cover.tooLate()::add);
            if (series.isDaily()) {
                // Days that are stored but came too late have a warning of their own.
                cover.holes().addAll(Hole.in(month, taken(days), chosen));
            }
        });
        return cover;
    }

    /** The stored days that the month is read from. */
    List<Observation> usedIn(YearMonth month) {
        List<Observation> days = candidates(month);
        return days.isEmpty() ? days : taken(days);
    }

    private List<Observation> candidates(YearMonth month) {
        LocalDate from = chosen == null ? month.atDay(1) : chosen.earliestIn(month);
        LocalDate to = chosen == null ? month.atEndOfMonth() : chosen.latestIn(month);
        return series.periods(from, to).stream()
                .filter(period -> period.length() == Period.Length.DAY)
                .flatMap(day -> series.at(day, asOf).stream())
                .toList();
    }

    private List<Observation> taken(List<Observation> days) {
        return chosen == null ? days : List.of(chosen.among(days));
    }

    private boolean isKnown(Observation value) {
        return !value.knownSince().isAfter(asOf);
    }
}

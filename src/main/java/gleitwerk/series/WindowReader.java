package gleitwerk.series;

import static java.util.Objects.requireNonNull;

import gleitwerk.period.Months;
import gleitwerk.period.Period;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Picks a window's values out of a series: the finest periods that cover it completely and exactly. */
final class WindowReader {
    /**
     * What covering the window with periods of one length comes to.
     *
     * @param tooLate values that are left out, so that their publication moves no price
     */
    record Cover(List<Observation> found, List<Period> missing, List<Observation> tooLate, List<Hole> holes) {
        Cover(List<Observation> found, List<Period> missing) {
            this(found, missing, List.of(), List.of());
        }

        boolean isComplete() {
            return missing.isEmpty() && !found.isEmpty();
        }
    }

    private final Series series;
    private final LocalDate asOf;

    WindowReader(Series series, LocalDate asOf) {
        this.series = series;
        this.asOf = asOf;
    }

    /** A complete cover if there is one; otherwise the one that says best what is missing. */
    Cover cover(Window window) {
        if (window instanceof Window.InForce inForce) {
            return inForce(inForce.day());
        }
        Window.Average average = (Window.Average) window;
        Map<Period.Length, Cover> covers = new EnumMap<>(Period.Length.class);
        for (Period.Length length : lengths(average)) {
            Cover cover = length == Period.Length.DAY
                    ? new TradingDays(series, asOf, average.day()).cover(average.months())
                    : cut(average.months(), length);
            if (cover.isComplete() && cover.found.stream().allMatch(this::isKnown)) {
                return cover;
            }
            covers.put(length, cover);
        }
        // Finer values that appeared only later must not change a price that coarser ones had set, so they come second.
        Optional<Cover> late =
                covers.values().stream().filter(Cover::isComplete).findFirst();
        if (late.isPresent()) {
            return late.get();
        }
        Stream<Cover> inStoredLengths = series.latest().stream()
                .map(one -> one.period().length())
                .distinct()
                .sorted()
                .flatMap(length -> Stream.ofNullable(covers.get(length)));
        return Stream.concat(covers.values().stream().filter(cover -> !cover.found.isEmpty()), inStoredLengths)
                .filter(cover -> !cover.missing.isEmpty())
                .findFirst()
                .orElse(requireNonNull(covers.get(average.day() == null ? Period.Length.MONTH : Period.Length.DAY)));
    }

    private Cover cut(Months months, Period.Length length) {
        Cover cover = new Cover(new ArrayList<>(), new ArrayList<>());
        for (Period period : months.cutInto(length)) {
            series.at(period, asOf).ifPresentOrElse(cover.found::add, () -> cover.missing.add(period));
        }
        return cover;
    }

    /** In order of preference. Fixed weights take only months, unless the series is an exchange's product. */
    List<Period.Length> lengths(Window.Average average) {
        if (average.day() != null) {
            return List.of(Period.Length.DAY);
        }
        if (!average.isWeighted()) {
            return List.of(Period.Length.values());
        }
        return average.weightedBy() != null || series.id().delivery() != null
                ? List.of(Period.Length.DAY, Period.Length.MONTH)
                : List.of(Period.Length.MONTH);
    }

    /** A value that was backdated after the calculation counts only if no other was in force by what was known then. */
    private Cover inForce(LocalDate day) {
        Optional<Observation> latest = series.lastStartingBy(day).flatMap(period -> inForce(period, day));
        Optional<Observation> known = series.periods(LocalDate.MIN, day).descendingSet().stream()
                .filter(period -> series.at(period, asOf).map(this::isKnown).orElse(true))
                .findFirst()
                .flatMap(period -> inForce(period, day));
        List<Observation> tooLate =
                known.isPresent() && !known.equals(latest) ? latest.stream().toList() : List.of();
        return known.or(() -> latest)
                .map(one -> new Cover(List.of(one), List.of(), tooLate, List.of()))
                .orElseGet(() -> new Cover(List.of(), List.of(new Period(Period.Length.DAY, day))));
    }

    /** A value dated by a day holds until the next. One for a month or year holds only within it. */
    private Optional<Observation> inForce(Period period, LocalDate day) {
        return period.length() == Period.Length.DAY || !period.end().isBefore(day)
                ? series.at(period, asOf)
                : Optional.empty();
    }

    private boolean isKnown(Observation value) {
        return !value.knownSince().isAfter(asOf);
    }
}

package gleitwerk.series;

import gleitwerk.diagnostic.Location;
import gleitwerk.file.Bundle;
import gleitwerk.number.Amount;
import gleitwerk.period.Period;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One series as a forecast sees it for one window: its published values, and assumed ones where those leave it open. */
public final class Projection {
    private static final Comparator<Observation> LAST_FIRST = Comparator.comparing(
                    (Observation value) -> value.period().end())
            .reversed()
            .thenComparing(value -> value.period().length());

    private final Series published;
    private final Window window;
    private final LocalDate asOf;

    /**
     * Takes what the store has of the series.
     *
     * @param asOf the calculation date, which picks each value's version
     * @param cutoff the day after which nothing counts as published, if there is one
     */
    public Projection(SeriesStore store, SeriesId id, Window window, LocalDate asOf, @Nullable LocalDate cutoff) {
        List<Observation> rows =
                store.find(id).<List<Observation>>map(Series::rows).orElse(List.of());
        boolean statutory =
                rows.stream().anyMatch(row -> Bundle.isBuiltIn(row.location().file()));
        this.window = window;
        this.asOf = asOf;
        this.published = Series.of(
                id,
                rows.stream()
                        .filter(row -> cutoff == null || wasOut(row, statutory, cutoff))
                        .toList());
    }

    /** Without a date, a measured value is out once its period is over, and a wage once it holds. Law is known ahead. */
    private boolean wasOut(Observation row, boolean statutory, LocalDate cutoff) {
        if (row.published() != null || statutory) {
            return !row.knownSince().isAfter(cutoff);
        }
        return !(window instanceof Window.InForce
                        ? row.period().start()
                        : row.period().end())
                .isAfter(cutoff);
    }

    /** Without anything assumed. */
    public Series published() {
        return published;
    }

    /**
     * The periods that have to be assumed.
     *
     * @param present the day on which the forecast is made
     * @param certainUntil the last day on which a wage or levy that no later one ends is known to hold
     */
    public List<Period> open(LocalDate present, LocalDate certainUntil) {
        OpenPeriods open = new OpenPeriods(published, asOf, present);
        return window instanceof Window.InForce inForce
                ? open.inForceOn(inForce.day(), certainUntil)
                : open.in((Window.Average) window);
    }

    /** Whether a later value is published, so that the period's own is more likely lost than still to come. */
    public boolean isOvertaken(Period period) {
        return published.latest().stream()
                .anyMatch(value -> value.period().start().isAfter(period.end()));
    }

    /** The published values that end before the period does, the one that ends last first. */
    public List<Observation> before(Period period) {
        return published.latest().stream()
                .filter(value -> value.period().end().isBefore(period.end()))
                .sorted(LAST_FIRST)
                .map(value -> published.at(value.period(), asOf).orElseThrow())
                .toList();
    }

    /** The series with the periods filled, or nothing if the assumption has nothing to go on from for one of them. */
    public Optional<Series> filled(
            List<Period> open, Assumption assumption, UnaryOperator<Amount> swing, Location asker) {
        List<Observation> rows = new ArrayList<>(published.rows());
        List<Observation> earlier = List.of();
        boolean moreToCome = true;
        for (Period period : open) {
            if (moreToCome) {
                earlier = before(period);
                moreToCome = earlier.size() < published.latest().size();
            }
            Amount value = assumption.valueFor(period, earlier).map(swing).orElse(null);
            if (value == null) {
                return Optional.empty();
            }
            Location origin = assumption instanceof Assumption.Level
                    ? asker
                    : earlier.get(0).location();
            rows.add(new Observation(published.id(), period, value, Status.ASSUMED, null, origin));
        }
        return Optional.of(Series.of(published.id(), rows));
    }
}

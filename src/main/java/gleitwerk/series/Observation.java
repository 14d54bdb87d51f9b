package gleitwerk.series;

import static java.util.Objects.requireNonNull;

import gleitwerk.diagnostic.Location;
import gleitwerk.number.Amount;
import gleitwerk.period.Period;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One version of a series' value for one period.
 *
 * @param value absent where a sign says that there is none
 * @param published absent if unknown, which makes this the oldest version
 */
public record Observation(
        SeriesId series,
        Period period,
        @Nullable Amount value,
        Status status,
        @Nullable LocalDate published,
        Location location) {

    public static final Comparator<Observation> ORDER = Comparator.comparing(Observation::series)
            .thenComparing(Observation::period)
            .thenComparing(Observation::knownSince);

    private static final Set<String> SIGNS = Set.of("", "...", "…", ".", "-", "–", "—", "x", "X", "/");

    /** Whether a cell says that there is no value. */
    public static boolean isSign(String cell) {
        return SIGNS.contains(cell);
    }

    public LocalDate knownSince() {
        return published == null ? LocalDate.MIN : published;
    }

    public boolean isAssumed() {
        return status == Status.ASSUMED;
    }

    public boolean hasValueOf(Observation other) {
        return amount().value().equals(other.amount().value());
    }

    /** The value of an observation that a {@link Series} handed out; those always have one. */
    public Amount amount() {
        return requireNonNull(value);
    }
}

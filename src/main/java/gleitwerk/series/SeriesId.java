package gleitwerk.series;

import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A series is its code and its base: one code on two bases is two series.
 *
 * @param baseYear the year that equals 100; absent for real prices such as EUR/MWh
 */
public record SeriesId(String code, @Nullable Integer baseYear) implements Comparable<SeriesId> {
    private static final Comparator<SeriesId> ORDER =
            Comparator.comparing(SeriesId::code).thenComparing(id -> Objects.requireNonNullElse(id.baseYear, 0));

    @Override
    public int compareTo(SeriesId other) {
        return ORDER.compare(this, other);
    }

    @Override
    public String toString() {
        return baseYear == null ? code : code + " (base " + baseYear + ")";
    }
}

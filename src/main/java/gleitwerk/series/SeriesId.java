package gleitwerk.series;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A series is its code and its base: one code on two bases is two series.
 *
 * @param baseYear the year that equals 100; absent for real prices such as EUR/MWh
 */
public record SeriesId(String code, @Nullable Integer baseYear) implements Comparable<SeriesId> {

    @Override
    public int compareTo(SeriesId other) {
        int byCode = code.compareTo(other.code);
        return byCode != 0
                ? byCode
                : Integer.compare(
                        Objects.requireNonNullElse(baseYear, 0), Objects.requireNonNullElse(other.baseYear, 0));
    }

    @Override
    public String toString() {
        return baseYear == null ? code : code + " (base " + baseYear + ")";
    }
}

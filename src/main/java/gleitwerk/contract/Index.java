package gleitwerk.contract;

import gleitwerk.diagnostic.Location;
import gleitwerk.number.Amount;
import gleitwerk.number.Rounding;
import gleitwerk.period.Months;
import gleitwerk.series.SeriesId;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A series as one contract uses it. Rules may replace the series later on.
 *
 * @param window a name that rules give a meaning to
 * @param rounding of the mean; absent if every digit is kept
 * @param base the base value; if absent it is read over {@code basePeriod}, and without that there is none
 * @param departures what a variant states otherwise than it inherits
 */
public record Index(
        String name,
        Location location,
        LocalDate since,
        String label,
        String source,
        SeriesId series,
        String window,
        @Nullable Rounding rounding,
        @Nullable Amount base,
        @Nullable Months basePeriod,
        Set<Role> roles,
        List<Departure> departures)
        implements Definition {

    /** What an index stands for under § 24 (4) AVBFernwärmeV. */
    public enum Role {
        FUEL,
        COST,
        MARKET;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public boolean isFuel() {
        return roles.contains(Role.FUEL);
    }

    /** Whether the other has the same series and the same base. */
    public boolean hasBaseOf(Index other) {
        return series.equals(other.series)
                && Objects.equals(basePeriod, other.basePeriod)
                && Optional.ofNullable(base)
                        .map(Amount::value)
                        .equals(Optional.ofNullable(other.base).map(Amount::value));
    }

    /** The same without its place and all that only a reader sees. */
    public Index withoutWords() {
        return new Index(
                name, Location.of(""), since, "", "", series, window, rounding, base, basePeriod, Set.of(), List.of());
    }

    Index with(List<Departure> found) {
        return new Index(
                name, location, since, label, source, series, window, rounding, base, basePeriod, roles, found);
    }

    public boolean hasBase() {
        return base != null || basePeriod != null;
    }
}

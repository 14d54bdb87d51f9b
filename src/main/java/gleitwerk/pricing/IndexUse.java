package gleitwerk.pricing;

import gleitwerk.contract.Index;
import gleitwerk.rules.Change;
import gleitwerk.series.SeriesId;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An index as a price uses it at one adjustment.
 *
 * @param base absent if the formula does not use it
 * @param previous its {@code prev}; absent if the formula does not use that
 * @param changes the way from the contract's series to the one that was read
 */
public record IndexUse(
        Index index,
        LocalDate adjustment,
        SeriesId series,
        List<Change> changes,
        Step value,
        @Nullable Step base,
        @Nullable Step previous) {

    IndexUse merge(IndexUse other) {
        return new IndexUse(
                index,
                adjustment,
                series,
                changes,
                value,
                base != null ? base : other.base,
                previous != null ? previous : other.previous);
    }

    /** Absent if the value was given, or is the base value before the first adjustment. */
    public Optional<Step.Reading> reading() {
        return value instanceof Step.Reading reading ? Optional.of(reading) : Optional.empty();
    }
}

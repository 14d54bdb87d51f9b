package gleitwerk.rules;

import gleitwerk.series.SeriesId;
import java.time.LocalDate;
import java.util.Objects;

/**
 * The fact that rules match: one index at one adjustment.
 *
 * @param baseYear 0 for a series without one
 * @param rebasing the method that the contract opted into; empty if none
 * @param calculation the day on which the price is worked out
 */
public record Question(
        String index,
        String series,
        int baseYear,
        String window,
        String rebasing,
        LocalDate adjustment,
        LocalDate calculation) {

    public int adjustmentMonth() {
        return adjustment.getMonthValue();
    }

    /** Whether the adjustment is on or after a day written as 2024-07-01. */
    public boolean adjustedFrom(String day) {
        return !adjustment.isBefore(LocalDate.parse(day));
    }

    /** Whether the calculation is on or after a day written as 2024-07-01. */
    public boolean calculatedFrom(String day) {
        return !calculation.isBefore(LocalDate.parse(day));
    }

    SeriesId seriesId() {
        return new SeriesId(series, baseYear == 0 ? null : baseYear);
    }

    Question about(SeriesId other) {
        return new Question(
                index,
                other.code(),
                Objects.requireNonNullElse(other.baseYear(), 0),
                window,
                rebasing,
                adjustment,
                calculation);
    }
}

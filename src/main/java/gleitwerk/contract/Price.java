package gleitwerk.contract;

import gleitwerk.diagnostic.Location;
import gleitwerk.formula.Formula;
import gleitwerk.number.Amount;
import gleitwerk.number.Rounding;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A price and how it is adjusted.
 *
 * @param base the base price; absent for a price that is calculated from the start
 * @param ownSchedule whether the price names its own adjustment days
 * @param grossFromUnrounded whether VAT is put on the net price before that is rounded
 */
public record Price(
        String name,
        Location location,
        LocalDate since,
        String label,
        Formula formula,
        Rounding rounding,
        String unit,
        @Nullable Amount base,
        Schedule schedule,
        boolean ownSchedule,
        Rounding grossRounding,
        boolean grossFromUnrounded,
        Charging charging)
        implements Calculated {}

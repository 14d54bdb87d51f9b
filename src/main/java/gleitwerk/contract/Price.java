package gleitwerk.contract;

import gleitwerk.diagnostic.Location;
import gleitwerk.formula.Formula;
import gleitwerk.number.Amount;
import gleitwerk.number.Rounding;
import java.time.LocalDate;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A price and how it is adjusted.
 *
 * @param base the base price; absent if there is none, or if the clause declares it under a name of its own
 * @param firstPeriod absent if the contract leaves that to whether there is a base price
 * @param ownSchedule whether the price names its own adjustment days
 * @param grossFromUnrounded whether VAT is put on the net price before that is rounded
 * @param vat absent if the contract's applies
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
        @Nullable FirstPeriod firstPeriod,
        Schedule schedule,
        boolean ownSchedule,
        Rounding grossRounding,
        boolean grossFromUnrounded,
        Contract.@Nullable Vat vat,
        Charging charging)
        implements Calculated {
    /** Where the indices stand until the first adjustment. */
    public enum FirstPeriod {
        BASE,
        INDEXED;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}

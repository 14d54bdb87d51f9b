package gleitwerk.contract;

import gleitwerk.diagnostic.Location;
import gleitwerk.number.Amount;
import java.time.LocalDate;
import java.util.NavigableMap;

/**
 * A number that the contract states.
 *
 * @param amounts by the day from which each holds; a constant has one, under {@link LocalDate#MIN}. A quantity that only tiers name has none.
 */
public record Value(String name, Location location, LocalDate since, NavigableMap<LocalDate, Amount> amounts)
        implements Definition {
    /** Whether it is one number for all days. */
    public boolean isConstant() {
        return amounts.containsKey(LocalDate.MIN);
    }
}

package gleitwerk.contract;

import gleitwerk.diagnostic.Location;
import gleitwerk.formula.Formula;
import gleitwerk.number.Rounding;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A named part of a formula, such as a factor that several prices share.
 *
 * @param table present if the formula was made from a tier or meter table
 */
public record Term(
        String name,
        Location location,
        LocalDate since,
        String label,
        Formula formula,
        @Nullable Rounding rounding,
        @Nullable Table table)
        implements Calculated {}

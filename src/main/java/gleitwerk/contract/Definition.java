package gleitwerk.contract;

import gleitwerk.diagnostic.Location;
import java.time.LocalDate;

/** Something that a contract gives a name to. */
public sealed interface Definition permits Value, Index, Calculated {
    String name();

    /** Where it is declared. */
    Location location();

    /** The contract's start, or the date of the amendment that states it. */
    LocalDate since();
}

package gleitwerk.contract;

import gleitwerk.formula.Formula;
import gleitwerk.number.Rounding;
import org.jspecify.annotations.Nullable;

/** A definition by formula. */
public sealed interface Calculated extends Definition permits Term, Price {
    /** What a customer calls it; empty if the contract does not say. */
    String label();

    Formula formula();

    /** Absent if every digit is kept. */
    @Nullable
    Rounding rounding();
}

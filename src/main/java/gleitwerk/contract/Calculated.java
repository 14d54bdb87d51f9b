package gleitwerk.contract;

import gleitwerk.formula.Formula;
import gleitwerk.number.Rounding;
import org.jspecify.annotations.Nullable;

/** A definition by formula. */
public sealed interface Calculated extends Definition permits Term, Price {
    /** What a customer calls it; empty if the contract does not say. */
    String label();

    Formula formula();

    /** Present if the formula was made from a table, or looks up a tier. */
    @Nullable
    Table table();

    /** Absent if every digit is kept. */
    @Nullable
    Rounding rounding();
}

package gleitwerk.engine;

import java.time.LocalDate;

/** What one of a customer's figures stands for. The figure itself is at {@link #slot} among their values. */
sealed interface Given extends Cause {
    String key();

    int slot();

    /** Replaces a value at every adjustment, and through every amendment. */
    record OwnValue(String key, int slot) implements Given {}

    /** A quantity that a bill has worked out from the consumption. It stands in for a value, as an own one does. */
    record Supplied(String key, int slot) implements Given {}

    /**
     * The base price or base value with which the customer's supply began.
     *
     * @param owner the name of the price or index
     * @param clause the day from which the clause holds that it belongs to
     */
    record OwnBase(String key, int slot, String owner, LocalDate clause) implements Given {}

    /** Replaces a reading or result for the adjustment asked about, and for no other. */
    record WhatIf(String key, int slot) implements Given {}
}

package gleitwerk.audit;

import gleitwerk.pricing.Calculation;

/**
 * What {@code settle} did to one contract.
 *
 * @param calculation the prices that are now settled
 * @param written false if they were settled already, and the file is untouched
 */
public record Settlement(Calculation calculation, boolean written) {
    /** What is refused unless the user agrees to it. */
    public enum Consent {
        /** To settle on index values that are expected to be revised. */
        PROVISIONAL,
        /** To overwrite settled prices that have moved. */
        REPLACE
    }
}

package gleitwerk.engine;

/** Something that can make a customer's figure differ from the contract's. */
sealed interface Cause permits Given, Cause.OwnStart, Cause.NamedPrice, Cause.SolvedBase {
    /** The customer's supply began on another day. */
    record OwnStart() implements Cause {}

    /** Another price, which may differ for causes of its own. */
    record NamedPrice(String name) implements Cause {}

    /** The base price from a price-neutral change, at which the old clause may have given them another price. */
    record SolvedBase() implements Cause {}
}

package gleitwerk.weights;

import gleitwerk.contract.Index;

/** A part of a price under § 24 (4) AVBFernwärmeV. */
public enum Element {
    FIXED("fixed"),
    /** The indices with the role cost or fuel. */
    COST("cost"),
    /** Lies within the cost element. */
    FUEL("fuel"),
    MARKET("market"),
    NO_ROLE("noRole");

    private final String key;

    Element(String key) {
        this.key = key;
    }

    /** Its name in JSON and in rules. */
    public String key() {
        return key;
    }

    boolean mayHold(Index index) {
        return switch (this) {
            case FIXED -> false;
            case COST -> index.isFuel() || index.roles().contains(Index.Role.COST);
            case FUEL -> index.isFuel();
            case MARKET -> index.roles().contains(Index.Role.MARKET);
            case NO_ROLE -> index.roles().isEmpty();
        };
    }

    /** The contract does not say how much of such an index stands for the costs, and how much for the market. */
    static boolean isTorn(Index index) {
        return COST.mayHold(index) && MARKET.mayHold(index);
    }
}

package gleitwerk.facts;

import java.util.List;

/** What a {@link Fact} is about. Settled checks store the {@link #key}, so a released one never changes. */
public enum Aspect {
    // What the contract states about a price, term, table, index or value.
    FORMULA("formula", Notation.FORMULA),
    ROUND("round", Notation.ROUNDING),
    BY("by", Notation.FORMULA),
    ROW_UP_TO("rowUpTo", Notation.WORDS),
    ROW_VALUE("rowValue", Notation.FORMULA),
    BAND_UP_TO("bandUpTo", Notation.WORDS),
    BAND_EACH("bandEach", Notation.FORMULA),
    BAND_FLAT("bandFlat", Notation.FORMULA),
    VALUE("value", Notation.WORDS),
    BASE_PRICE("basePrice", Notation.WORDS),
    BASE_VALUE("baseValue", Notation.WORDS),
    BASE_PERIOD("basePeriod", Notation.WORDS),
    SERIES("series", Notation.SERIES),
    WINDOW("window", Notation.TEXT),
    ADJUSTS("adjusts", Notation.LIST),
    OWN_ADJUSTS("ownAdjusts", Notation.WORDS, "false"),
    START("start", Notation.WORDS),
    FIRST_PERIOD("firstPeriod", Notation.WORDS),
    CHARGED("charged", Notation.WORDS),

    // How a price is given and billed.
    IN_FORCE("inForce", Notation.WORDS, "false"),
    UNIT("unit", Notation.UNIT),
    GROSS_ROUND("grossRound", Notation.ROUNDING),
    VAT_SOURCE("vatFrom", Notation.FORMULA),
    BILLED("billed", Notation.WORDS, "true"),
    MONTHS("months", Notation.LIST),
    TIERS("tiers", Notation.WORDS),
    QUANTITY("quantity", Notation.TEXT),
    PRO_RATA("proRata", Notation.WORDS, "days"),
    NEW_CHARGING("newCharging", Notation.WORDS, "false"),

    // The contract as a whole.
    END("end", Notation.WORDS),
    CALCULATED_AFTER("calculatedAfter", Notation.WORDS, "P0D"),
    REBASING("rebasing", Notation.WORDS),
    SEASONAL_SHARES("seasonalShares", Notation.SHARES),
    BILL_VAT("billVat", Notation.WORDS, "split"),

    // What the rules decide for an index at an adjustment.
    WINDOW_READ("reads", Notation.WORDS),
    TRADING_DAY("tradingDay", Notation.WORDS),
    WEIGHTS("weights", Notation.SHARES),
    WEIGHTED_BY("weightedBy", Notation.SERIES),
    SERIES_READ("readsSeries", Notation.SERIES),
    CONVERSION("conversion", Notation.WORDS),

    // What the series hold.
    INDEX_VALUE("values", Notation.WORDS),
    VAT("vatPercent", Notation.PERCENT),

    // What the engine works out.
    PAID("paid", Notation.WORDS),
    FIGURE("figure", Notation.WORDS);

    /** The three things that a price comes from. */
    public enum Source {
        CONTRACT,
        RULE,
        INDEX
    }

    private final String key;
    private final Notation notation;
    private final String usual;

    Aspect(String key, Notation notation) {
        this(key, notation, "");
    }

    Aspect(String key, Notation notation, String usual) {
        this.key = key;
        this.notation = notation;
        this.usual = usual;
    }

    public String key() {
        return key;
    }

    Notation notation() {
        return notation;
    }

    /** What holds where nothing is said; none for most. */
    List<String> usual() {
        return usual.isEmpty() ? List.of() : List.of(usual);
    }

    public Source source() {
        return switch (this) {
            case WINDOW_READ, TRADING_DAY, WEIGHTS, WEIGHTED_BY, SERIES_READ, CONVERSION -> Source.RULE;
            case INDEX_VALUE, VAT -> Source.INDEX;
            default -> Source.CONTRACT;
        };
    }
}

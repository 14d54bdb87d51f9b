package gleitwerk.diagnostic;

import java.util.Locale;

/** What a warning is about. Contracts accept warnings by these names, so a released one never changes. */
public enum Doubt {
    // These cast doubt on a figure, and travel with it.
    THOUSANDS_POINT,
    TIME_SUFFIX,
    DOUBTFUL_NOTATION,
    OFF_BASE_PRICE,
    FAR_FROM_BASE,
    LATE_VALUE,
    FEW_TRADING_DAYS,
    VAT_NOT_STATED,
    OWN_BASE_LAPSED,
    OWN_BASE_TAKEN_AS_NEW,
    GIVEN_ONCE,
    CHARGED_NOT_APPLIED,
    CHARGED_UNCONFIRMED,
    SETTLED_MOVED,
    INDEXED_FROM_START,
    TWO_BASES,
    INHERITED_BASE,
    PARENT_RULE,
    ROWS_BY_OTHER,
    FOLLOWER_MOVED,

    // Only a forecast gives these.
    ASSUMED_GAP,
    ASSUMED_RETIRED,
    FAR_ASSUMPTION,
    IDLE_ASSUMPTION,

    // Only check gives these.
    EARLY_BASE_PERIOD,
    COARSE_EXPECTATION,
    GIVEN_EXPECTATION,
    NO_CHECKS,
    UNUSED_NAME,
    WEIGHTS,
    WINDOW_VALIDITY,
    UNKNOWN_SERIES,
    NO_BASE_YEAR,
    CHARGED_DIFFERS,
    IDLE_RULE,
    UNREAD_TABLE,
    FIRST_ADJUSTMENT,
    UNKNOWN_ACCEPTANCE;

    public boolean names(Diagnostic warning) {
        return key().equals(warning.name());
    }

    /** Such as {@code thousands-point}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}

package gleitwerk.engine;

import java.time.LocalDate;

/**
 * When a price is worked out.
 *
 * @param day on which dated values are taken
 * @param adjustment for which indices are read
 * @param asked whether this is the adjustment that the query is about, to which overrides and its as-of date apply
 * @param oldClause whether the index changes that this adjustment brings are left undone
 */
record Moment(LocalDate day, LocalDate adjustment, boolean asked, boolean oldClause) {

    static Moment earlier(LocalDate adjustment) {
        return new Moment(adjustment, adjustment, false, false);
    }
}

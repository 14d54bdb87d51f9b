package gleitwerk.engine;

import gleitwerk.contract.Clause;
import gleitwerk.contract.ClauseNames;
import gleitwerk.contract.Price;
import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One price at one time.
 *
 * @param clause whose wording is used
 * @param since the customer's start, or the amendment that states the price
 * @param day on which dated values are taken
 * @param adjustment for which indices are read; {@code since} until there has been one
 */
record Moment(Clause clause, Price price, LocalDate since, LocalDate day, LocalDate adjustment, View view) {
    Clause.Uses uses() {
        return clause.uses(price);
    }

    String baseName() {
        return ClauseNames.baseName(price.name());
    }

    /** Whether the name is that of this price. */
    boolean isAbout(String name) {
        return price.name().equals(name);
    }

    /** Whether there has been no adjustment yet. */
    boolean isOpening() {
        return adjustment.equals(since);
    }

    /** Whether the index changes that this adjustment brings are left undone. */
    boolean isOldClause() {
        return adjustment.equals(view.undone());
    }

    LocalDate previousAdjustment() {
        return price.schedule().lastBy(adjustment.minusDays(1), since);
    }

    Moment with(View other) {
        return new Moment(clause, price, since, day, adjustment, other);
    }

    Moment unheld() {
        return view.hold() == null ? this : with(view.holding(null));
    }

    /** The same adjustment for supply since the contract's own start. */
    Moment forContract() {
        return since.equals(price.since()) ? this : since(price.since());
    }

    Moment since(LocalDate start) {
        return new Moment(clause, price, start, day, adjustment, view);
    }

    /** What all moments of this price have alike that are, or are not, before its first adjustment. */
    Moment onAnyDay() {
        LocalDate any = isOpening() ? price.since() : price.since().plusDays(1);
        return new Moment(clause, price, price.since(), any, any, view);
    }

    // Within a clause a price's name says all about it, and a record's own methods would walk its whole formula.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Moment moment
                && clause.equals(moment.clause)
                && isAbout(moment.price.name())
                && since.equals(moment.since)
                && day.equals(moment.day)
                && adjustment.equals(moment.adjustment)
                && Objects.equals(view, moment.view);
    }

    @Override
    public int hashCode() {
        return ((clause.hashCode() * 31 + price.name().hashCode()) * 31 + day.hashCode()) * 31
                + since.hashCode()
                + Objects.hashCode(view.hold());
    }
}

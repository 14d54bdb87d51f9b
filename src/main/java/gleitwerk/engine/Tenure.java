package gleitwerk.engine;

import gleitwerk.period.Dates;
import java.time.LocalDate;

/** How far a customer's start sets one moment of a price apart from the same moment of the contract. */
enum Tenure {
    /** The price has held for both since the same day. */
    SAME,
    /** Both have been through the adjustment before this one. */
    SETTLED,
    /** It is the first adjustment for one of them, so {@code prev} goes back to different days. */
    RECENT,
    /** Nothing can be taken from the contract's own calculation. */
    APART;

    static Tenure of(Moment moment, Plans plans) {
        LocalDate contracts = moment.price().since();
        if (moment.view().hold() != null) {
            return APART;
        }
        if (moment.since().equals(contracts)) {
            return SAME;
        }
        LocalDate later = Dates.later(moment.since(), contracts);
        // Supply that began before the contract's own start meets price-neutral changes on other days.
        if (!moment.adjustment().isAfter(later)
                || (moment.since().isBefore(contracts)
                        && plans.neutralChange(moment).isPresent())) {
            return APART;
        }
        if (moment.previousAdjustment().isAfter(later)) {
            return SETTLED;
        }
        return moment.isOldClause() && !hadTheContractsSeries(moment, plans) ? APART : RECENT;
    }

    private static boolean hadTheContractsSeries(Moment moment, Plans plans) {
        return moment.uses().indices().stream()
                .allMatch(index ->
                        plans.changesIfKnown(moment, index).equals(plans.changesIfKnown(moment.forContract(), index)));
    }
}

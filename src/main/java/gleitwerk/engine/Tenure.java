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
    /** Nothing is taken from the contract's own calculation. */
    APART;

    static Tenure of(Moment moment, Plans plans) {
        if (moment.view().hold() != null) {
            return APART;
        }
        LocalDate contracts = moment.price().since();
        Tenure tenure = byDates(moment.since(), contracts, moment.previousAdjustment(), moment.adjustment());
        if (tenure == SAME || tenure == APART || !needsTheRules(moment, moment.since())) {
            return tenure;
        }
        // Supply that began before the contract's own start meets price-neutral changes on other days.
        boolean otherChanges = (moment.since().isBefore(contracts)
                        && plans.neutralChange(moment).isPresent())
                || (tenure == RECENT && moment.isOldClause() && !hadTheContractsSeries(moment, plans));
        return otherChanges ? APART : tenure;
    }

    /** For a price that holds for the customer {@code since} one day, and for the contract since another. */
    static Tenure byDates(LocalDate since, LocalDate contracts, LocalDate previousAdjustment, LocalDate adjustment) {
        if (since.equals(contracts)) {
            return SAME;
        }
        LocalDate later = Dates.later(since, contracts);
        if (!adjustment.isAfter(later)) {
            return APART;
        }
        return previousAdjustment.isAfter(later) ? SETTLED : RECENT;
    }

    /** Whether the dates alone do not settle it. */
    static boolean needsTheRules(Moment moment, LocalDate since) {
        return since.isBefore(moment.price().since()) || moment.isOldClause();
    }

    private static boolean hadTheContractsSeries(Moment moment, Plans plans) {
        return moment.uses().indices().stream()
                .allMatch(index ->
                        plans.changesIfKnown(moment, index).equals(plans.changesIfKnown(moment.forContract(), index)));
    }
}

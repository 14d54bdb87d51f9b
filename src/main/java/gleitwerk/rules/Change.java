package gleitwerk.rules;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.period.Months;
import gleitwerk.series.SeriesId;
import java.util.List;
import java.util.Optional;

/**
 * One step from a series to its successor.
 *
 * @param neutral whether a new base price keeps the price where it was
 * @param rules those that decided it
 */
public record Change(SeriesId from, SeriesId to, Rebasing rebasing, boolean neutral, List<Rule> rules) {

    /** Whether the new base value owes nothing to the old one. */
    public boolean replacesBase() {
        return rebasing instanceof Rebasing.SetTo || rebasing instanceof Rebasing.Restate;
    }

    /** How the base value and the price cross the change, in a few words. */
    public String method() {
        String base = "base value kept";
        if (rebasing instanceof Rebasing.Restate) {
            base = "restated";
        } else if (rebasing instanceof Rebasing.Factor by) {
            base = "linked by " + by.factor();
        } else if (rebasing instanceof Rebasing.SetTo set) {
            base = "base value " + set.value();
        }
        return linkPeriod().map(months -> "linked at " + months).orElse(base) + (neutral ? ", price-neutral" : "");
    }

    /** The period at which the two series are linked, if they are. */
    public Optional<Months> linkPeriod() {
        if (rebasing instanceof Rebasing.LinkAtNewBase) {
            if (to.baseYear() == null) {
                throw Diagnostic.at(rules.get(0).location(), to + " has no base year to link at")
                        .withHint("Name the period: link the series at 2021.")
                        .refusal();
            }
            return Optional.of(Months.ofYear(to.baseYear()));
        }
        return rebasing instanceof Rebasing.Link link ? Optional.of(link.at()) : Optional.empty();
    }
}

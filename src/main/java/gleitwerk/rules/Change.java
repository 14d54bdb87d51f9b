package gleitwerk.rules;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.message.Text;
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
    public Text how() {
        Text base = linkPeriod()
                .<Text>map(months -> say("planning.linkedAt", months))
                .orElseGet(this::withoutLink);
        return neutral ? say("planning.neutral", base) : base;
    }

    private Text withoutLink() {
        if (rebasing instanceof Rebasing.Factor by) {
            return say("planning.linkedBy", by.factor());
        }
        if (rebasing instanceof Rebasing.SetTo set) {
            return say("planning.baseSet", set.value());
        }
        return rebasing instanceof Rebasing.Restate ? say("planning.restated") : say("planning.baseKept");
    }

    /** The period at which the two series are linked, if they are. */
    public Optional<Months> linkPeriod() {
        if (rebasing instanceof Rebasing.LinkAtNewBase) {
            if (to.baseYear() == null) {
                throw Diagnostic.at(rules.get(0).location(), say("planning.noBaseYear", to))
                        .refusal();
            }
            return Optional.of(Months.ofYear(to.baseYear()));
        }
        return rebasing instanceof Rebasing.Link link ? Optional.of(link.at()) : Optional.empty();
    }
}

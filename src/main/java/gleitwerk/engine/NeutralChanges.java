package gleitwerk.engine;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.Contract;
import gleitwerk.contract.Index;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.rules.Change;
import java.time.LocalDate;
import java.util.Optional;

/** Finds the adjustments at which a price-neutral change gives a price a new base price. */
record NeutralChanges(Timeline timeline, Plans plans) {
    /** The last one up to that moment; it may lie before the customer's start. */
    Optional<LocalDate> last(Moment moment) {
        // An amendment may have written the new series into the contract, after which no rule speaks of the change.
        if (plans.neutralChange(moment).isEmpty() && !hasAmendedIndex(moment)) {
            return Optional.empty();
        }
        Contract contract = timeline.contract();
        Timeline longest =
                timeline.start().isBefore(contract.start()) ? timeline : new Timeline(contract, contract.start());
        Moment at = longest.movedTo(moment, moment.adjustment(), moment.isOpening() ? View.EARLIER : moment.view());
        for (; !at.isOpening(); at = longest.movedTo(at, at.previousAdjustment(), View.EARLIER)) {
            if (bringsOne(at)) {
                return Optional.of(at.adjustment());
            }
        }
        return Optional.empty();
    }

    private static boolean hasAmendedIndex(Moment moment) {
        return moment.uses().indices().stream()
                .anyMatch(index -> index.since().isAfter(moment.price().since()));
    }

    private boolean bringsOne(Moment moment) {
        for (Index index : moment.uses().indices()) {
            for (Change change : plans.changesIfKnown(moment, index)) {
                if (change.neutral() && !plans.before(moment, index).contains(change)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Refuses a price that has been through such a change, if its formula has no base price. */
    void requireBasePrice(Moment moment) {
        String base = moment.baseName();
        if (moment.uses().keys().contains(base)
                && moment.clause().baseOwner(base).isPresent()) {
            return;
        }
        plans.neutralChange(moment).ifPresent(change -> {
            throw Diagnostic.at(
                            moment.price().location(),
                            say(
                                    "engine.nothingToSolveFor",
                                    change.rules().get(change.rules().size() - 1),
                                    moment.price().name(),
                                    base))
                    .refusal();
        });
    }
}

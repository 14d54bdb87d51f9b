package gleitwerk.engine;

import static gleitwerk.message.Message.say;
import static java.util.Objects.requireNonNull;

import gleitwerk.contract.Definition;
import gleitwerk.contract.Index;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.formula.Expr;
import gleitwerk.period.Dates;
import java.time.LocalDate;
import java.util.Optional;

/** Keeps some indices where they stood before a change, to show what the price would be if only the others had moved. */
record HeldIndices(Derivation derivation, Moment moment) {
    /** The earlier figure of an index that is held, or of its base value or previous reading; nothing for other names. */
    Optional<Figure> figure(String key) {
        View.Hold hold = requireNonNull(moment.view().hold());
        String name = Expr.Reference.nameInPrevious(key).orElse(key);
        Definition named = moment.clause()
                .baseOwner(name)
                .or(() -> moment.clause().find(name))
                .orElse(null);
        if (!(named instanceof Index index)
                || !hold.indices().contains(index.name())
                || !Dates.later(moment.adjustment(), derivation.timeline().since(index))
                        .isAfter(hold.eve())) {
            return Optional.empty();
        }
        String previous = Expr.Reference.previousKey(index.name());
        boolean linked = buildsOnItself(moment) && moment.adjustment().isAfter(hold.eve());
        if (linked && moment.uses().keys().contains(previous)) {
            return key.equals(index.name())
                    ? Optional.of(derivation.figure(moment.unheld(), previous))
                    : Optional.empty();
        }
        Moment eve = derivation
                .timeline()
                .find(moment.price().name(), hold.eve(), View.EARLIER)
                .filter(found -> found.since().equals(moment.since())
                        && found.clause().names().resolveKey(key).isPresent())
                .orElseThrow(() -> Refusal.of(say("engine.noEarlierFigure", key)));
        return Optional.of(derivation.figure(eve, key));
    }

    /**
     * The view in which {@code prev} sees the adjustment before. A price that builds on itself builds on what it really
     * was on the eve. Any other compares two adjustments, so both are held.
     */
    static View viewOfPrevious(Moment moment) {
        View.Hold hold = moment.view().hold();
        if (hold == null || !moment.adjustment().isAfter(hold.eve())) {
            return View.EARLIER;
        }
        LocalDate then = moment.previousAdjustment();
        if (buildsOnItself(moment)) {
            return then.isAfter(hold.eve()) ? View.EARLIER.holding(hold) : View.EARLIER;
        }
        return then.equals(moment.since()) ? View.EARLIER : View.EARLIER.holding(hold.since(then.minusDays(1)));
    }

    static boolean buildsOnItself(Moment moment) {
        return moment.uses()
                .keys()
                .contains(Expr.Reference.previousKey(moment.price().name()));
    }
}

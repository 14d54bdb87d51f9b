package gleitwerk.engine;

import static gleitwerk.message.Message.say;
import static java.util.Objects.requireNonNull;

import gleitwerk.contract.Check;
import gleitwerk.contract.ClauseNames;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Doubt;
import gleitwerk.facts.Aspect;
import gleitwerk.facts.Fact;
import gleitwerk.facts.FactChange;
import gleitwerk.facts.Facts;
import gleitwerk.facts.SettledFacts;
import gleitwerk.message.Text;
import gleitwerk.pricing.Query;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Holds today's prices against a settled check. Both the check's result and the warning {@code settled-moved} come from here. */
public final class SettledCheck {
    private static final int MOVES_SHOWN = 4;

    private final Check check;
    private final SettledFacts settled;
    private final PriceRecord now;

    /** {@code query} is the check's own, or the same with another calculation date. */
    public SettledCheck(Check check, Tariff tariff, Query query) {
        this.check = check;
        this.settled = requireNonNull(check.settled());
        this.now = new PriceRecord(tariff, query);
    }

    /** What differs among the things that prices and bills are made of, apart from the figures that the check expects. */
    public List<FactChange> moves() {
        return settled.prices().changesTo(now.binding().only(settled::covers));
    }

    /** What differs behind them. */
    public List<FactChange> causes() {
        Facts then = new Facts().addAll(settled.prices()).addAll(settled.inputs());
        Facts today = now.binding().addAll(now.inputs(settled.inputs()::has));
        return then.causesOfChangeTo(today).stream()
                .filter(change -> settled.form() == SettledFacts.FORM
                        || (then.has(change.key()) && today.has(change.key()) && !isOwnBase(change.key())))
                .toList();
    }

    /** The first form stores a customer's own base in the place of the contract's. */
    private boolean isOwnBase(Fact.Key key) {
        return (key.aspect() == Aspect.BASE_PRICE || key.aspect() == Aspect.BASE_VALUE)
                && check.given().containsKey(ClauseNames.baseName(key.name()));
    }

    /** For each price that has moved, or is billed otherwise, under the name that the contract writes. */
    Map<String, Diagnostic> warnings() {
        List<FactChange> moves = Stream.concat(movedPrices(), moves().stream()).toList();
        // Its gross and paid figures add nothing to a net price that has moved.
        Set<String> named = new HashSet<>();
        List<FactChange> shown = moves.stream()
                .filter(move -> named.add(move.key().name().replace(".gross", "")))
                .limit(MOVES_SHOWN)
                .toList();
        Diagnostic warning = Diagnostic.at(
                        check.location(), say("settled.hasMoved", check.on(), Text.join("; ", shown)))
                .as(Doubt.SETTLED_MOVED);
        Map<String, Diagnostic> warnings = new HashMap<>();
        moves.forEach(move -> now.pricesConcernedBy(move.key()).forEach(price -> warnings.put(price, warning)));
        return warnings;
    }

    private Stream<FactChange> movedPrices() {
        Facts then = new Facts();
        Facts today = new Facts();
        check.expectations()
                .forEach(expectation -> now.figureFor(expectation).ifPresent(figure -> {
                    then.add(figure.key(), expectation.amount(), null);
                    today.add(figure);
                }));
        return then.changesTo(today).stream();
    }
}

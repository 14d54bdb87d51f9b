package gleitwerk.engine;

import static gleitwerk.message.Message.say;
import static java.util.Objects.requireNonNull;

import gleitwerk.contract.Definition;
import gleitwerk.contract.Index;
import gleitwerk.contract.Price;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Doubt;
import gleitwerk.message.Text;
import gleitwerk.pricing.Step;
import gleitwerk.rules.Change;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the base price or base value in force: the customer's own or the contract's, after any change since. */
final class Bases {
    private final Scope scope;
    private final Derivation derivation;
    private final Terms terms;
    private final Moment moment;

    Bases(Scope scope) {
        this.scope = scope;
        this.derivation = scope.derivation();
        this.terms = scope.terms();
        this.moment = scope.moment();
    }

    /** {@code key} is such as {@code AP0}, and {@code owner} the price or index. */
    Figure of(String key, Definition owner) {
        if (owner instanceof Index index) {
            return value(key, index);
        }
        // A solved base price only fits its own formula; in AP/AP0 it would make another price jump.
        return moment.isAbout(owner.name()) ? price(key) : stated(key, (Price) owner);
    }

    /** The base price before any price-neutral change. */
    Figure stated(String key, Price price) {
        Given.OwnBase own = terms.ownBase(key, moment.clause());
        if (own != null) {
            return terms.figure(own);
        }
        return moment.clause()
                .declaredBase(price)
                .map(this::declared)
                .orElseGet(() -> Figure.of(Step.Stated.of(key, requireNonNull(price.base()), Step.Origin.CONTRACT)));
    }

    private Figure declared(Definition base) {
        return scope.resolve(scope.defined(base));
    }

    private Figure price(String key) {
        Given.OwnBase own = terms.ownBase(key, moment.clause());
        LocalDate change = own != null && moment.isOpening()
                ? null
                : scope.lastNeutralChange().orElse(null);
        if (change == null || (own != null && !change.isAfter(moment.since()))) {
            return own != null ? terms.figure(own) : stated(key, moment.price());
        }
        return changed(key, own, change);
    }

    private Figure changed(String key, Given.@Nullable OwnBase own, LocalDate change) {
        requireNoLaterBase(key, change);
        if (!change.isAfter(moment.since())) {
            // A customer who joins after a change gets the base price that the contract has by then.
            Derivation fromStart = derivation.fromContractStart();
            return fromStart.figure(fromStart.timeline().movedTo(moment, change, View.EARLIER), key);
        }
        if (own != null
                && derivation.charges().isOnRecord(moment.price(), change)
                && derivation.differences().in(own)) {
            return terms.figure(own).with(takenAsNew(key, change));
        }
        View view = change.equals(moment.adjustment()) ? moment.unheld().view() : View.EARLIER;
        Moment then = terms.timeline().movedTo(moment, change, view);
        return then.equals(moment) ? solved(key) : derivation.figure(then, key);
    }

    private Figure solved(String key) {
        Moment oldClause = moment.with(moment.view().undoing(moment.adjustment()));
        return new BasePriceSolver(moment, key, scope::priceWith)
                .solve(() -> derivation.charges().toKeep(oldClause));
    }

    private void requireNoLaterBase(String key, LocalDate change) {
        Timeline contracts = derivation.forContract().timeline();
        moment.clause()
                .declaredBase(moment.price())
                .filter(declared -> contracts.lastChange(moment, declared).isAfter(change))
                .ifPresent(declared -> {
                    Text fault = say(
                            "engine.baseAfterNeutral",
                            key,
                            change,
                            moment.price().name());
                    throw Diagnostic.at(declared.location(), fault).refusal();
                });
    }

    private Diagnostic takenAsNew(String key, LocalDate change) {
        return Diagnostic.at(moment.price().location(), say("engine.takenAsNew", key, change))
                .as(Doubt.OWN_BASE_TAKEN_AS_NEW);
    }

    private Figure value(String key, Index index) {
        BaseValue base = baseValue(index);
        Given.OwnBase own = terms.ownBase(key, moment.clause());
        if (own != null) {
            List<Change> changes = base.changesSince(terms.firstDay(own));
            Optional<Diagnostic> obstacle = obstacle(own, index, changes);
            if (obstacle.isEmpty()) {
                return base.carried(() -> terms.figure(own), changes);
            }
            if (derivation.differences().in(own)) {
                throw obstacle.get().refusal();
            }
        }
        return base.ofContract();
    }

    BaseValue baseValue(Index index) {
        Definition declared = moment.clause().declaredBase(index).orElse(null);
        return new BaseValue(
                scope.tariff().readings(), moment, index, declared == null ? null : () -> declared(declared));
    }

    /** Why an own base value cannot be brought to this moment. A price-neutral change carries it into the base price. */
    private Optional<Diagnostic> obstacle(Given.OwnBase own, Index index, List<Change> changes) {

        if (terms.isMoved(own, index)) {
            return Optional.of(Diagnostic.at(
                    index.location(), say("engine.ownBaseMoved", own.key(), index.since(), index.name())));
        }
        return changes.stream()
                .filter(change -> change.replacesBase() && !change.neutral())
                .findFirst()
                .map(change -> Diagnostic.at(
                        index.location(),
                        say(
                                "engine.ownBaseReplaced",
                                own.key(),
                                change.rules().get(0),
                                change.from(),
                                change.to(),
                                index.name())));
    }
}

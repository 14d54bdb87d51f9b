package gleitwerk.engine;

import gleitwerk.contract.ClauseNames;
import gleitwerk.contract.Index;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.number.Amount;
import gleitwerk.number.Rational;
import gleitwerk.number.Rounding;
import gleitwerk.pricing.Step;
import gleitwerk.rules.Change;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds a price's base: the contract's, or the one solved at the last price-neutral change. */
final class NeutralChange {
    private final Scope scope;
    private final String name;

    private NeutralChange(Scope scope) {
        this.scope = scope;
        this.name = ClauseNames.baseName(scope.price.name());
    }

    static Step basePrice(Scope scope) {
        Moment now = scope.moment;
        String name = ClauseNames.baseName(scope.price.name());
        Optional<Step> given = scope.derivation.given(name);
        // An amendment may have written the new series into the contract, after which no rule speaks of the change.
        boolean anyChange = neutralChanges(scope).findAny().isPresent()
                || scope.uses().indices().stream()
                        .anyMatch(index -> index.since().isAfter(scope.price.since()));
        if (anyChange) {
            Scope at = scope.derivation.scope(
                    scope.price, new Moment(now.adjustment(), now.adjustment(), now.asked(), now.oldClause()));
            for (; !at.isOpening(); at = scope.derivation.scope(scope.price, Moment.earlier(at.previousAdjustment()))) {
                if (bringsNeutralChange(at)) {
                    // With the price to keep on record, no old base price counts, so a given one is the new one.
                    boolean onRecord = scope.derivation
                            .contract
                            .charged()
                            .getOrDefault(at.moment.adjustment(), Map.of())
                            .containsKey(scope.price.name());
                    if (given.isPresent() && onRecord) {
                        return given.get();
                    }
                    return at.moment.equals(now) ? new NeutralChange(scope).solve() : at.resolve(name);
                }
            }
        }
        // A customer who joins after a change gets the base price that the contract has by then.
        boolean joinedLater = anyChange && scope.since().isAfter(scope.price.since());
        return joinedLater && given.isEmpty()
                ? scope.derivation.fromContractStart(scope.since()).figure(name)
                : scope.derivation.statedBase(scope.price);
    }

    static void requireBasePriceIfNeeded(Scope scope) {
        String base = ClauseNames.baseName(scope.price.name());
        if (scope.isOpening()
                || (scope.uses().keys().contains(base)
                        && scope.clause.find(base).isEmpty())) {
            return;
        }
        neutralChanges(scope).findFirst().ifPresent(change -> {
            throw Diagnostic.at(
                            scope.price.location(),
                            "the rule " + change.rules().get(change.rules().size() - 1) + " keeps " + scope.price.name()
                                    + " unchanged, but there is no base price to solve for")
                    .withHint("Give the price a \"base\" and write " + base
                            + " in its formula, or rebase by another method.")
                    .refusal();
        });
    }

    private static Stream<Change> neutralChanges(Scope scope) {
        return scope.uses().indices().stream()
                .flatMap(index -> plannedChanges(scope, index).stream())
                .filter(Change::neutral);
    }

    /** An index that the rules cannot plan is reported where it is read, together with all other faults. */
    private static List<Change> plannedChanges(Scope scope, Index index) {
        return new Faults().get(() -> scope.indices.plan(index).changes()).orElse(List.of());
    }

    private static boolean bringsNeutralChange(Scope scope) {
        return scope.uses().indices().stream()
                .anyMatch(index -> plannedChanges(scope, index).stream()
                        .anyMatch(change -> change.neutral()
                                && !scope.indices.changesBefore(index).contains(change)));
    }

    private Step solve() {
        Faults faults = new Faults();
        Optional<Step> kept = faults.get(this::priceToKeep);
        Optional<Rational> offset = faults.get(() -> priceAt(Rational.ZERO));
        faults.refuseIfAny();
        Rational target = kept.orElseThrow().amount().value();
        Rational slope = priceAt(Rational.ONE).minus(offset.orElseThrow());
        if (slope.signum() == 0) {
            throw notLinear();
        }
        Rational exact = target.minus(offset.orElseThrow()).dividedBy(slope);
        Rational further = exact.plus(exact).plus(Rational.of(1, 7));
        if (!priceAt(exact).equals(target)
                || !priceAt(further).equals(offset.orElseThrow().plus(slope.times(further)))) {
            throw notLinear();
        }
        return rounded(kept.orElseThrow(), exact);
    }

    /** Rounded like the price, with more decimals only where the price would otherwise move. */
    private Step rounded(Step kept, Rational exact) {
        Rounding like = scope.price.rounding();
        for (int digits = like.digits(); digits <= like.digits() + Rounding.MAX_DIGITS; digits++) {
            // A price that is cut off needs a base just above the exact one, however many decimals it has.
            for (Rounding.Mode mode : List.of(like.mode(), Rounding.Mode.HALF_UP, opposite(like.mode()))) {
                Amount base = new Rounding(digits, mode).apply(exact);
                Step.Computed proof = withBase(base);
                if (proof.amount().value().equals(kept.amount().value())) {
                    return new Step.Solved(name, scope.moment.adjustment(), kept, Amount.unrounded(exact), proof, base);
                }
            }
        }
        throw Diagnostic.at(
                        scope.price.location(),
                        "no base price gives " + scope.price.name() + " = " + kept.amount()
                                + ", since the price is rounded to " + like)
                .refusal();
    }

    private static Rounding.Mode opposite(Rounding.Mode mode) {
        return switch (mode) {
            case DOWN -> Rounding.Mode.UP;
            case UP -> Rounding.Mode.DOWN;
            default -> mode;
        };
    }

    private Step priceToKeep() {
        LocalDate day = scope.moment.adjustment();
        Amount charged =
                scope.derivation.contract.charged().getOrDefault(day, Map.of()).get(scope.price.name());
        if (charged != null) {
            return new Step.Stated(scope.price.name(), charged, Step.Origin.CHARGED, day, null);
        }
        try {
            return scope.derivation.resultOf(
                    scope.derivation.scope(scope.price, new Moment(day, day, scope.moment.asked(), true)));
        } catch (Refusal refusal) {
            Faults faults = new Faults();
            faults.add(refusal);
            faults.add(Diagnostic.at(
                            scope.price.location(),
                            "the old clause must give the price to keep for " + scope.price.name() + " on " + day)
                    .withHint("If its index values are not to be had, record that price under \"charged\"."));
            throw faults.refusal();
        }
    }

    private Rational priceAt(Rational base) {
        return withBase(Amount.unrounded(base)).exact().value();
    }

    private Step.Computed withBase(Amount base) {
        Step trial = Step.Stated.of(name, base, Step.Origin.GIVEN);
        return new Scope(scope.derivation, scope.clause, scope.price, scope.moment, trial).compute(scope.price);
    }

    private Refusal notLinear() {
        return Diagnostic.at(
                        scope.price.location(),
                        "a price-neutral change needs a formula that is linear in " + name + ", and that of "
                                + scope.price.name() + " is not")
                .refusal();
    }
}

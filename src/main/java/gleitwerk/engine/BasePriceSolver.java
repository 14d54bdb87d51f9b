package gleitwerk.engine;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.number.Amount;
import gleitwerk.number.Rational;
import gleitwerk.number.Rounding;
import gleitwerk.pricing.Step;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Solves for the base price with which the new clause gives the price that a price-neutral change keeps.
 *
 * @param name such as {@code AP0}
 * @param priceWith the new clause with a base price on trial
 */
record BasePriceSolver(Moment moment, String name, Function<Step, Figure> priceWith) {
    /** Any point off the solution shows whether the formula is a straight line. */
    private static final Rational ASIDE = Rational.of(1, 7);

    Figure solve(Supplier<Figure> priceToKeep) {
        Faults faults = new Faults();
        Optional<Figure> kept = faults.get(priceToKeep);
        if (kept.isEmpty()) {
            faults.add(Diagnostic.at(
                    moment.price().location(),
                    say("engine.noPriceToKeep", moment.price().name(), moment.adjustment())));
        }
        Optional<Rational> offset = faults.get(() -> priceAt(Rational.ZERO));
        faults.refuseIfAny();
        return rounded(kept.orElseThrow(), exact(kept.orElseThrow().value(), offset.orElseThrow()));
    }

    private Rational exact(Rational target, Rational offset) {
        Rational slope = priceAt(Rational.ONE).minus(offset);
        if (slope.signum() != 0) {
            Rational exact = target.minus(offset).dividedBy(slope);
            Rational further = exact.plus(exact).plus(ASIDE);
            if (priceAt(exact).equals(target) && priceAt(further).equals(offset.plus(slope.times(further)))) {
                return exact;
            }
        }
        throw Diagnostic.at(
                        moment.price().location(),
                        say("engine.notLinear", name, moment.price().name()))
                .refusal();
    }

    /** Rounded like the price, with more decimals only where the price would otherwise move. */
    private Figure rounded(Figure kept, Rational exact) {
        Rounding like = moment.price().rounding();
        // A price that is cut off needs a base just above the exact one, however many decimals it has.
        List<Rounding.Mode> modes = switch (like.mode()) {
            case HALF_UP -> List.of(Rounding.Mode.HALF_UP);
            case HALF_EVEN -> List.of(Rounding.Mode.HALF_EVEN, Rounding.Mode.HALF_UP);
            case DOWN -> List.of(Rounding.Mode.DOWN, Rounding.Mode.HALF_UP, Rounding.Mode.UP);
            case UP -> List.of(Rounding.Mode.UP, Rounding.Mode.HALF_UP, Rounding.Mode.DOWN);
        };
        for (int digits = like.digits(); digits <= like.digits() + Rounding.MAX_DIGITS; digits++) {
            for (Rounding.Mode mode : modes) {
                Amount base = new Rounding(digits, mode).apply(exact);
                Figure proof = tried(base);
                if (proof.value().equals(kept.value())) {
                    Step solved = new Step.Solved(
                            name,
                            moment.adjustment(),
                            kept.step(),
                            Amount.unrounded(exact),
                            (Step.Computed) proof.step(),
                            base);
                    return new Figure(solved, kept.trail().and(proof.trail()).undated());
                }
            }
        }
        throw Diagnostic.at(
                        moment.price().location(),
                        say("engine.noBasePriceFits", moment.price().name(), kept.amount(), like))
                .refusal();
    }

    private Rational priceAt(Rational base) {
        return tried(Amount.unrounded(base)).step().formulaResult().value();
    }

    private Figure tried(Amount base) {
        return priceWith.apply(Step.Stated.of(name, base, Step.Origin.SOLVED));
    }
}

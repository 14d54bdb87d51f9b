package gleitwerk.documents;

import gleitwerk.contract.Index;
import gleitwerk.engine.Replay;
import gleitwerk.number.Amount;
import gleitwerk.number.Rational;
import gleitwerk.pricing.IndexUse;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.Step;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How much of a price's change each index caused: the change that comes about if that index alone moves from its earlier
 * level to its present one. Effects are before the price is rounded.
 *
 * @param fuel the effect of all fuel indices moving together
 * @param whole the change before rounding
 */
record Attribution(List<Effect> effects, Rational fuel, Rational whole) {

    /** {@code before} is the earlier level, on the present series. */
    record Effect(Index index, Amount before, Amount now, Rational change) {}

    /** Nothing if the two prices do not come from one formula, or if an earlier level leads through a branch that was not read. */
    static Optional<Attribution> of(PriceInForce now, PriceInForce before) {
        List<IndexUse> uses = now.indices();
        List<Amount> levels = uses.stream()
                .flatMap(use -> earlierLevel(use, now, before).stream())
                .toList();
        if (levels.size() < uses.size()
                || !now.definition().since().equals(before.definition().since())) {
            return Optional.empty();
        }
        // The base price is a variable too, only so that one that was solved stays as it is.
        List<Step> variables = Stream.concat(uses.stream().map(IndexUse::value), Stream.ofNullable(now.base()))
                .toList();
        Optional<Replay> replay = Replay.of(
                List.of(now.step()),
                variables.size(),
                step -> IntStream.range(0, variables.size())
                        .filter(i -> isSame(variables.get(i), step))
                        .findFirst()
                        .orElse(-1),
                new Replay.Shared());
        Function<Predicate<Index>, Optional<Rational>> priceIfMoved =
                moved -> replay.flatMap(ready -> ready.run(IntStream.range(0, variables.size())
                                .mapToObj(i -> i >= uses.size()
                                                || moved.test(uses.get(i).index())
                                        ? variables.get(i).amount()
                                        : levels.get(i))
                                .toList()))
                        .map(results -> results.get(0).exact());
        Optional<Rational> unmoved = priceIfMoved.apply(index -> false);
        Function<Predicate<Index>, Optional<Rational>> effectOf =
                moved -> unmoved.flatMap(still -> priceIfMoved.apply(moved).map(price -> price.minus(still)));
        List<Effect> effects = IntStream.range(0, uses.size())
                .boxed()
                .flatMap(i -> effectOf
                        .apply(index -> index.name().equals(uses.get(i).index().name()))
                        .map(change -> new Effect(
                                uses.get(i).index(),
                                levels.get(i),
                                uses.get(i).value().amount(),
                                change))
                        .stream())
                .toList();
        // A chained price builds on the rounded one before it, and a waived one was never the exact one.
        boolean chained = uses.stream().anyMatch(use -> use.previous() != null);
        Amount start = chained || before.isChargedOtherwise()
                ? before.billed()
                : before.step().formulaResult();
        Rational whole = now.step().formulaResult().value().minus(start.value());
        return effectOf.apply(index -> index.roles().contains(Index.Role.FUEL))
                .filter(fuel -> effects.size() == uses.size())
                .map(fuel -> new Attribution(effects, fuel, whole));
    }

    @SuppressWarnings("ReferenceEquality") // Steps are told apart by identity.
    private static boolean isSame(Step one, Step other) {
        return one == other;
    }

    private static Optional<Amount> earlierLevel(IndexUse use, PriceInForce now, PriceInForce before) {
        if (now.adjustment().equals(before.adjustment())) {
            return Optional.of(use.value().amount());
        }
        if (use.previous() != null) {
            return Optional.of(use.previous().amount());
        }
        return before.indices().stream()
                .filter(earlier -> earlier.index().name().equals(use.index().name()))
                .findFirst()
                .map(earlier -> {
                    Step oldBase = earlier.base();
                    Step newBase = use.base();
                    if (oldBase == null
                            || newBase == null
                            || oldBase.amount().value().signum() == 0
                            || oldBase.amount().value().equals(newBase.amount().value())) {
                        return earlier.value().amount();
                    }
                    return Amount.unrounded(earlier.value()
                            .amount()
                            .value()
                            .times(newBase.amount().value())
                            .dividedBy(oldBase.amount().value()));
                })
                .or(() -> Optional.ofNullable(before.step() instanceof Step.AtBase ? use.base() : null)
                        .map(Step::amount));
    }
}

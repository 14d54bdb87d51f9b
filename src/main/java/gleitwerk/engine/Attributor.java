package gleitwerk.engine;

import static gleitwerk.message.Message.say;
import static java.util.Objects.requireNonNull;

import gleitwerk.contract.ClauseNames;
import gleitwerk.contract.Index;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.number.Amount;
import gleitwerk.number.Rational;
import gleitwerk.pricing.Attribution;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.Step;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds what each index did to a price, by working it out again with the other indices held. */
final class Attributor {
    private final Derivation derivation;
    private final Moment now;
    private final LocalDate eve;
    private final Set<String> all = new HashSet<>();

    private Attributor(Derivation derivation, Moment now, LocalDate eve) {
        this.derivation = derivation;
        this.now = now;
        this.eve = eve;
        now.clause().indices().forEach(index -> all.add(index.name()));
    }

    /** Nothing if the two prices do not come from one formula, or if an earlier level is not to be had. */
    static Optional<Attribution> of(Derivation derivation, Moment moment, PriceInForce before, LocalDate eve) {
        if (moment.since().isAfter(eve)) {
            return Optional.empty();
        }
        return new Faults()
                .get(() -> new Attributor(derivation, underOneClause(derivation, moment, eve), eve).against(before));
    }

    /** At a price-neutral change the old clause sets the price, so that is where its causes lie. */
    private static Moment underOneClause(Derivation derivation, Moment moment, LocalDate eve) {
        Figure price = derivation.price(moment);
        // A price with adjustment days of its own last saw the prices that it names on an earlier day.
        Map<String, LocalDate> lastSeen = new HashMap<>();
        derivation
                .timeline()
                .behind(moment.with(moment.view().holding(new View.Hold(eve, Set.of()))))
                .forEach(named -> lastSeen.put(
                        named.baseName(), requireNonNull(named.view().hold()).eve()));
        Function<String, LocalDate> since = base -> lastSeen.getOrDefault(base, eve);
        Optional<LocalDate> change = solvedSince(since, price);
        if (change.isEmpty()) {
            return moment;
        }
        Moment oldClause = moment.with(moment.view().undoing(change.get()));
        Figure old = derivation.price(oldClause);
        if (!old.value().equals(price.value()) || solvedSince(since, old).isPresent()) {
            throw Refusal.of(say("engine.otherPriceByOldClause"));
        }
        return oldClause;
    }

    private static Optional<LocalDate> solvedSince(Function<String, LocalDate> since, Figure price) {
        return Step.inOrder(List.of(price.step())).stream()
                .flatMap(step -> step instanceof Step.Solved solved
                                && solved.adjustment().isAfter(since.apply(solved.name()))
                        ? Stream.of(solved.adjustment())
                        : Stream.empty())
                .findFirst();
    }

    private Attribution against(PriceInForce before) {
        Rational unmoved = priceIfMoved(Set.of());
        Map<String, Attribution.Effect> effects = new LinkedHashMap<>();
        for (Moment held : derivation.timeline().behind(moved(Set.of()))) {
            for (Index index : held.uses().indices()) {
                // An index that lacks values lies in a branch that is not taken.
                if (held.uses().keys().contains(index.name())
                        && new Faults()
                                .get(() -> derivation.figure(held.unheld(), index.name()))
                                .isPresent()) {
                    effects.merge(
                            index.name(),
                            effect(held, index, unmoved),
                            (first, next) -> first.hasMoved() ? first : next);
                }
            }
        }
        Set<String> fuel = now.clause().indices().stream()
                .filter(Index::isFuel)
                .map(Index::name)
                .collect(Collectors.toSet());
        Rational whole = priceIfMoved(all).minus(start(before, unmoved));
        return new Attribution(List.copyOf(effects.values()), priceIfMoved(fuel).minus(unmoved), whole);
    }

    /** The earlier price, with the digits that this one builds on. A waived one was never the exact one. */
    private Rational start(PriceInForce before, Rational unmoved) {
        if (now.price().rounding().apply(unmoved).value().equals(before.billed().value())) {
            return unmoved;
        }
        boolean chained = HeldIndices.buildsOnItself(now) && now.adjustment().isAfter(eve);
        return (chained || before.isChargedOtherwise()
                        ? before.billed()
                        : before.step().formulaResult())
                .value();
    }

    private Attribution.Effect effect(Moment held, Index index, Rational unmoved) {
        Amount level = derivation.figure(held, index.name()).amount();
        String base = ClauseNames.baseName(index.name());
        if (held.uses().keys().contains(base)) {
            Rational oldBase = derivation.figure(held, base).value();
            Rational newBase = derivation.figure(held.unheld(), base).value();
            if (oldBase.signum() != 0 && !oldBase.equals(newBase)) {
                level = Amount.unrounded(level.value().times(newBase).dividedBy(oldBase));
            }
        }
        return new Attribution.Effect(
                index,
                level,
                derivation.figure(held.unheld(), index.name()).amount(),
                priceIfMoved(Set.of(index.name())).minus(unmoved));
    }

    private Rational priceIfMoved(Set<String> indices) {
        return derivation.price(moved(indices)).step().formulaResult().value();
    }

    private Moment moved(Set<String> indices) {
        Set<String> held = all.stream().filter(name -> !indices.contains(name)).collect(Collectors.toSet());
        return now.with(now.view().holding(new View.Hold(eve, held)));
    }
}

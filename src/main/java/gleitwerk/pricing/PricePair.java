package gleitwerk.pricing;

import gleitwerk.contract.Tier;
import gleitwerk.contract.Unit;
import gleitwerk.number.Amount;
import gleitwerk.number.Rational;
import gleitwerk.series.Footing;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A price or tier under both contracts, or under the only one that has it. */
public record PricePair(
        String name, @Nullable PriceInForce old, @Nullable PriceInForce proposed) {
    private static final Rational MONTHS = Rational.of(12);

    /** Tiers are set against each other only if they have the same limits. */
    public static List<PricePair> of(Calculation old, Calculation proposed) {
        List<PriceInForce> others = new ArrayList<>(proposed.byTier().prices());
        List<PricePair> pairs = new ArrayList<>();
        for (PriceInForce price : old.byTier().prices()) {
            Optional<PriceInForce> match = others.stream()
                    .filter(other -> identity(other).equals(identity(price)))
                    .findFirst();
            others.removeIf(other -> identity(other).equals(identity(price)));
            pairs.add(new PricePair(price.name(), price, match.orElse(null)));
        }
        others.forEach(price -> pairs.add(new PricePair(price.name(), null, price)));
        return List.copyOf(pairs);
    }

    private static List<Object> identity(PriceInForce price) {
        Tier tier = price.definition().tier();
        return tier == null
                ? List.of(price.name())
                : List.of(price.name(), tier.by(), exact(tier.above()), exact(tier.upTo()));
    }

    private static Optional<Rational> exact(@Nullable Amount limit) {
        return Optional.ofNullable(limit).map(Amount::value);
    }

    /** The change of the net price that is paid; nothing unless the one unit converts into the other. */
    public Optional<BigDecimal> percent() {
        if (old == null || proposed == null) {
            return Optional.empty();
        }
        Rational before = old.billed().value();
        Rational after = proposed.billed().value();
        if (!old.definition()
                .charging()
                .months()
                .equals(proposed.definition().charging().months())) {
            return Optional.empty();
        }
        return conversion(proposed.unit(), old.unit()).flatMap(factor -> percentChange(before, after.times(factor)));
    }

    private static Optional<Rational> conversion(String from, String to) {
        Unit source = Unit.parse(from).orElse(null);
        Unit target = Unit.parse(to).orElse(null);
        if (source == null || target == null) {
            return Optional.of(Rational.ONE).filter(same -> from.equals(to));
        }
        return basis(source) == basis(target) && Objects.equals(source.per(), target.per())
                ? Optional.of(factor(source).dividedBy(factor(target)))
                : Optional.empty();
    }

    private static Unit.Basis basis(Unit unit) {
        return unit.basis() == Unit.Basis.MONTH ? Unit.Basis.YEAR : unit.basis();
    }

    private static Rational factor(Unit unit) {
        return unit.basis() == Unit.Basis.MONTH ? unit.factor().times(MONTHS) : unit.factor();
    }

    /** The change from one figure to another, to two decimals; nothing from zero. */
    public static Optional<BigDecimal> percentChange(Rational from, Rational to) {
        return from.signum() == 0
                ? Optional.empty()
                : Optional.of(to.minus(from)
                        .times(Rational.HUNDRED)
                        .dividedBy(from.abs())
                        .toDecimal(2, RoundingMode.HALF_UP));
    }

    public Footing footing() {
        return Stream.of(old, proposed)
                .filter(Objects::nonNull)
                .map(PriceInForce::footing)
                .reduce(Footing.FIRM, Footing::and);
    }
}

package gleitwerk.pricing;

import gleitwerk.contract.Clause;
import gleitwerk.contract.Unit;
import gleitwerk.number.Rational;
import gleitwerk.number.Rounding;
import gleitwerk.series.Footing;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A price or tier and its counterpart in another calculation, or the only one of the two that there is. */
public record PricePair(
        String name, @Nullable PriceInForce old, @Nullable PriceInForce proposed) {
    private static final Rational MONTHS = Rational.of(12);

    public static List<PricePair> of(Calculation old, Calculation proposed) {
        Clause clause = proposed.contract().clauseOn(proposed.day());
        Map<String, PriceInForce> others = new LinkedHashMap<>();
        proposed.byTier().prices().forEach(price -> others.put(price.name(), price));
        List<PricePair> pairs = new ArrayList<>();
        for (PriceInForce price : old.byTier().prices()) {
            Optional<PriceInForce> match =
                    clause.counterpartOf(price.definition()).map(found -> others.remove(found.name()));
            pairs.add(new PricePair(price.name(), price, match.orElse(null)));
        }
        others.values().forEach(price -> pairs.add(new PricePair(price.name(), null, price)));
        return List.copyOf(pairs);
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
        return conversion(proposed.unit(), old.unit())
                .flatMap(factor -> percentChange(before, after.times(factor)).map(PricePair::toHundredths));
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

    /** The exact change from one figure to another; nothing from zero. */
    public static Optional<Rational> percentChange(Rational from, Rational to) {
        return from.signum() == 0
                ? Optional.empty()
                : Optional.of(to.minus(from).times(Rational.HUNDRED).dividedBy(from.abs()));
    }

    public static BigDecimal toHundredths(Rational percent) {
        return Rounding.to(2).apply(percent).toDecimal();
    }

    public Footing footing() {
        return Stream.of(old, proposed)
                .filter(Objects::nonNull)
                .map(PriceInForce::footing)
                .reduce(Footing.FIRM, Footing::and);
    }
}

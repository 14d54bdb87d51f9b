package gleitwerk.compare;

import gleitwerk.batch.Pair;
import gleitwerk.contract.Price;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.engine.Customer;
import gleitwerk.engine.Tariff;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.PricePeriod;
import gleitwerk.pricing.Query;
import gleitwerk.pricing.Step;
import gleitwerk.weights.Weigher;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The prices of one side over the days compared. */
record PriceCourse(Pair.Side side, List<PricePeriod> periods) {
    static PriceCourse of(Pair.Side side, LocalDate to) {
        try {
            return new PriceCourse(side, side.tariff().history(side.given(), to));
        } catch (Refusal refusal) {
            if (side.contract().charged().isEmpty()) {
                throw refusal;
            }
            List<Calculation> days = side.tariff().daysOfChange(side.given().day(), to).stream()
                    .map(day -> chargedIfNeedBe(side, day))
                    .toList();
            return new PriceCourse(side, PricePeriod.of(days, to));
        }
    }

    /** As in a bill, a price that is on record as charged needs no index values. */
    private static Calculation chargedIfNeedBe(Pair.Side side, LocalDate day) {
        Tariff tariff = side.tariff();
        Query query = day.equals(side.given().day()) ? side.given() : tariff.forOtherDay(side.given(), day);
        List<PriceInForce> prices = new ArrayList<>();
        for (Price price : side.contract().clauseOn(day).prices()) {
            if (price.tiers() == null) {
                Supplier<PriceInForce> byClause =
                        () -> tariff.calculate(query, price.name()).price(price.name());
                prices.add(new Faults()
                        .get(byClause)
                        .or(() -> tariff.asCharged(query, price.name()))
                        .orElseGet(byClause));
            }
        }
        return new Calculation(
                side.contract(), query, tariff.calculate(query, price -> false).usualVat(), prices);
    }

    Calculation on(LocalDate day) {
        return periods.stream()
                .filter(period -> !period.to().isBefore(day))
                .findFirst()
                .orElseThrow()
                .calculation();
    }

    Stream<PriceInForce> prices() {
        return periods.stream().flatMap(period -> period.calculation().prices().stream());
    }

    Stream<Step.Reading> assumedReadings() {
        return periods.stream().flatMap(period -> period.calculation().assumedReadings());
    }

    /** Those of the last period. Tiers that agree stand under the name of their price. */
    List<Comparison.PriceWeights> weights() {
        Calculation last = periods.get(periods.size() - 1).calculation();
        Weigher weigher = new Weigher(side.tariff(), Customer.of(last.query(), side.contract()), last.day());
        Map<String, List<Comparison.PriceWeights>> byPrice = new LinkedHashMap<>();
        for (PriceInForce price : last.byTier().prices()) {
            byPrice.computeIfAbsent(price.definition().writtenName(), name -> new ArrayList<>())
                    .add(new Comparison.PriceWeights(
                            price.name(), weigher.atBase(price.definition()), weigher.inForce(price), price.footing()));
        }
        return byPrice.entrySet().stream()
                .flatMap(price -> together(price.getKey(), price.getValue()).stream())
                .toList();
    }

    private static List<Comparison.PriceWeights> together(String name, List<Comparison.PriceWeights> tiers) {
        List<Comparison.PriceWeights> named = tiers.stream()
                .map(tier -> new Comparison.PriceWeights(name, tier.atBase(), tier.inForce(), tier.footing()))
                .distinct()
                .toList();
        return named.size() == 1 ? named : tiers;
    }
}

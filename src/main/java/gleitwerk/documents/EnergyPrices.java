package gleitwerk.documents;

import gleitwerk.number.Amount;
import gleitwerk.number.Rational;
import gleitwerk.presentation.Marks;
import gleitwerk.presentation.Wording;
import java.math.BigDecimal;
import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The gross energy prices in cents for each kWh, and their sums. Every energy unit converts exactly, so nothing is rounded. */
final class EnergyPrices {
    record Row(String title, String working, String perKwh, String unit, boolean sum) {}

    /** The prices that are charged together, and the months in which they are. */
    private record Season(List<PaidPrice> prices, List<Month> months) {
        boolean hasSeveral() {
            return countByName(prices) > 1;
        }

        /** Not if a price is for a part of the energy only, or if the tiers of two prices would have to be crossed. */
        boolean addsUp() {
            return prices.stream().allMatch(price -> price.charging().quantity() == null)
                    && prices.stream()
                                    .map(price -> price.unit().currency())
                                    .distinct()
                                    .count()
                            == 1
                    && countByName(tiers()) <= 1;
        }

        List<PaidPrice> tiers() {
            return prices.stream().filter(Season::isTier).toList();
        }

        /** That tier, and the prices that have none. */
        List<PaidPrice> with(PaidPrice tier) {
            return Stream.concat(Stream.of(tier), prices.stream().filter(price -> !isTier(price)))
                    .toList();
        }

        private static boolean isTier(PaidPrice paid) {
            return paid.price().definition().tier() != null;
        }

        private static long countByName(List<PaidPrice> some) {
            return some.stream()
                    .map(paid -> paid.price().definition().writtenName())
                    .distinct()
                    .count();
        }
    }

    private final List<PaidPrice> prices;
    private final Wording wording;
    private final List<Season> seasons = new ArrayList<>();

    EnergyPrices(List<PaidPrice> prices, Wording wording) {
        this.prices = prices;
        this.wording = wording;
        Map<List<String>, List<Month>> byNames = Arrays.stream(Month.values())
                .collect(Collectors.groupingBy(this::namesChargedIn, LinkedHashMap::new, Collectors.toList()));
        byNames.values().forEach(months -> seasons.add(new Season(chargedIn(months.get(0)), months)));
    }

    private List<PaidPrice> chargedIn(Month month) {
        return prices.stream()
                .filter(price -> price.charging().isBilledIn(month))
                .toList();
    }

    private List<String> namesChargedIn(Month month) {
        return chargedIn(month).stream().map(paid -> paid.price().name()).toList();
    }

    List<Row> rows() {
        Stream<Row> sums = seasons.stream()
                .filter(season -> season.hasSeveral() && season.addsUp())
                .flatMap(this::sums);
        return Stream.concat(prices.stream().map(this::single), sums).toList();
    }

    /** Whether several prices are charged together, but have no one sum. */
    boolean lacksSum() {
        return seasons.stream().anyMatch(season -> season.hasSeveral() && !season.addsUp());
    }

    private Row single(PaidPrice price) {
        String title = price.charging().quantity() == null
                ? price.title(wording)
                : wording.say("forPart", price.title(wording));
        return new Row(
                inMonths(title, price.charging().months()),
                price.origin(wording),
                figure(List.of(price)),
                unit(price),
                false);
    }

    /** One, or one for each tier. */
    private Stream<Row> sums(Season season) {
        if (season.tiers().isEmpty()) {
            return Stream.of(sum(wording.say("energySum"), season.prices(), season));
        }
        return season.tiers().stream()
                .map(tier -> sum(wording.say("energySumWith", tier.title(wording)), season.with(tier), season));
    }

    private Row sum(String title, List<PaidPrice> parts, Season season) {
        String working = parts.stream().map(part -> figure(List.of(part))).collect(Collectors.joining(" + "));
        return new Row(inMonths(title, season.months()), working, figure(parts), unit(parts.get(0)), true);
    }

    private String inMonths(String title, Collection<Month> months) {
        return months.size() == Month.values().length ? title : wording.say("inMonths", title, wording.season(months));
    }

    private String figure(List<PaidPrice> parts) {
        BigDecimal cents = parts.stream().map(EnergyPrices::cents).reduce(BigDecimal.ZERO, BigDecimal::add);
        return Marks.on(
                wording.formats().number(Amount.of(cents)), parts.stream().anyMatch(PaidPrice::isAssumed));
    }

    /** With the digits of the gross price, so that 0,081 € is 8,1 ct and claims no more. */
    private static BigDecimal cents(PaidPrice price) {
        return price.gross()
                .toDecimal()
                .multiply(Amount.unrounded(price.unit().factor().times(Rational.HUNDRED))
                        .toDecimal());
    }

    private static String unit(PaidPrice price) {
        return price.unit().currency().hundredth() + "/kWh";
    }
}

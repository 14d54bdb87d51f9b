package gleitwerk.pricing;

import gleitwerk.number.Amount;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** Days on which no price and no VAT changes; both ends are included. */
public record PricePeriod(LocalDate from, LocalDate to, Calculation calculation) {
    /** The periods up to a day, from the calculations of every day on which something may have changed. */
    public static List<PricePeriod> of(List<Calculation> calculations, LocalDate last) {
        List<PricePeriod> periods = new ArrayList<>();
        Calculation current = calculations.get(0);
        for (Calculation next : calculations.subList(1, calculations.size())) {
            if (opensPeriod(next, current) || opensPeriod(next.byTier(), current.byTier())) {
                periods.add(new PricePeriod(current.day(), next.day().minusDays(1), current));
                current = next;
            }
        }
        periods.add(new PricePeriod(current.day(), last, current));
        return List.copyOf(periods);
    }

    private static boolean opensPeriod(Calculation next, Calculation before) {
        return next.prices().size() != before.prices().size()
                || next.prices().stream()
                        .anyMatch(price -> price.validFrom().equals(next.day())
                                || before.find(price.name())
                                        .filter(earlier -> areAlike(earlier, price))
                                        .isEmpty());
    }

    /** A period also ends where the VAT changes by too little to show in a gross price. */
    private static boolean areAlike(PriceInForce one, PriceInForce other) {
        return PriceFigures.of(one).equals(PriceFigures.of(other))
                && one.vatPercent().map(Amount::value).equals(other.vatPercent().map(Amount::value));
    }
}

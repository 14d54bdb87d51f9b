package gleitwerk.engine;

import gleitwerk.contract.Price;
import gleitwerk.diagnostic.Faults;
import gleitwerk.number.Units;
import gleitwerk.period.Dates;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.Query;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How one price ran over time, with gaps where it cannot be worked out. */
public record Course(Price price, List<Stretch> stretches) {

    /**
     * From one day until the next stretch.
     *
     * @param price absent where data is missing
     */
    public record Stretch(LocalDate from, @Nullable PriceInForce price) {}

    /** From a day, or the start if that is later, up to the query's day. The query's overrides are carried back. */
    public static Course of(Tariff tariff, Query query, Price price, LocalDate first) {
        List<Stretch> stretches = new ArrayList<>();
        LocalDate start = query.supplyStart().orElse(tariff.contract().start());
        Function<Query, Optional<PriceInForce>> priced = asked -> tariff.contract()
                .clauseOn(asked.day())
                .counterpartOf(price)
                .flatMap(then -> new Faults()
                        .get(() -> tariff.calculate(asked, then.name()).price(then.name())))
                .filter(found -> Units.areTheSame(found.unit(), price.unit()));
        Optional<PriceInForce> current = priced.apply(query);
        for (LocalDate day : tariff.daysOfChange(Dates.later(first, start), Dates.later(query.day(), start))) {
            Optional<PriceInForce> found = current.filter(now -> !day.isBefore(now.validFrom()))
                    .or(() -> priced.apply(tariff.forOtherDay(query, day)));
            PriceInForce last = stretches.isEmpty() ? null : stretches.get(stretches.size() - 1).price;
            if (stretches.isEmpty()
                    || found.map(PriceInForce::validFrom)
                            .map(from -> last == null || !from.equals(last.validFrom()))
                            .orElse(last != null)) {
                stretches.add(new Stretch(found.map(PriceInForce::validFrom).orElse(day), found.orElse(null)));
            }
        }
        return new Course(price, List.copyOf(stretches));
    }
}

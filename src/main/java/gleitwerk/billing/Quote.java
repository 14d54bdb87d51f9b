package gleitwerk.billing;

import gleitwerk.contract.Clause;
import gleitwerk.contract.Contract;
import gleitwerk.contract.Price;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.engine.Customer;
import gleitwerk.engine.Derivation;
import gleitwerk.engine.Figure;
import gleitwerk.engine.Tariff;
import gleitwerk.engine.Trail;
import gleitwerk.number.Amount;
import gleitwerk.pricing.VatRate;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One customer's prices on one day, as bare figures.
 *
 * @param trail whether any of them is provisional, and their warnings
 */
public record Quote(List<Rate> rates, VatRate vat, Trail trail) {
    /**
     * One price.
     *
     * @param quantity the kW or other quantity that a bill multiplies it by, if any
     */
    public record Rate(Price price, Figure net, @Nullable Amount quantity) {
        private boolean billsLike(Rate other) {
            return price.name().equals(other.price.name())
                    && price.unit().equals(other.price.unit())
                    && price.charging().equals(other.price.charging())
                    && net.amount().value().equals(other.net.amount().value())
                    && Optional.ofNullable(quantity)
                            .map(Amount::value)
                            .equals(Optional.ofNullable(other.quantity).map(Amount::value));
        }
    }

    /** Every price as the clause gives it, for a customer of a list. */
    public static Quote byClause(Tariff tariff, Customer customer, LocalDate day) {
        Derivation derivation = tariff.deriveAmongMany(customer, day);
        return of(
                derivation.pricesOn(day),
                price -> new Rate(price, derivation.byClause(price, day), null),
                () -> tariff.vatOn(day));
    }

    /** The prices that are billed, as they are paid and with their quantities. */
    static Quote forBill(Tariff tariff, Derivation derivation, Customer customer, LocalDate day) {
        List<Price> billed = new ArrayList<>(derivation.pricesOn(day));
        billed.removeIf(price -> !price.charging().billed());
        Function<Price, Rate> rate = price -> {
            Figure net = derivation.paid(price, day);
            String name = quantityOf(price, tariff.contract().clauseOn(day), customer);
            Figure quantity = name == null ? null : derivation.figure(price, day, name);
            return quantity == null
                    ? new Rate(price, net, null)
                    : new Rate(price, net.with(quantity.trail()), quantity.amount());
        };
        return of(billed, rate, () -> tariff.vatOn(day));
    }

    private static Quote of(List<Price> prices, Function<Price, Rate> pricing, Supplier<VatRate> vat) {
        List<Rate> rates = new ArrayList<>(prices.size());
        Trail trail = Trail.NONE;
        try {
            for (Price price : prices) {
                Rate rate = pricing.apply(price);
                rates.add(rate);
                trail = trail.and(rate.net.trail());
            }
            return new Quote(rates, vat.get(), trail);
        } catch (Refusal first) {
            Faults faults = new Faults();
            prices.forEach(price -> faults.get(() -> pricing.apply(price)));
            faults.get(vat);
            throw faults.refusal();
        }
    }

    /** The name of what a price is charged on, if not on the time or the consumption alone. */
    private static @Nullable String quantityOf(Price price, Clause clause, Customer customer) {
        if (price.charging().quantity() != null || !Unit.of(price).isPerKw()) {
            return price.charging().quantity();
        }
        if (!customer.names().contains(Contract.CAPACITY)
                && clause.find(Contract.CAPACITY).isEmpty()) {
            throw Diagnostic.at(price.location(), price.name() + " is charged per kW, but the capacity is not given")
                    .withHint("Give it with --set kW=15, in a column kW, or under \"values\".")
                    .refusal();
        }
        return Contract.CAPACITY;
    }

    public Amount gross(Rate rate) {
        return vat.gross(rate.price, rate.net.step()).amount();
    }

    /** Whether a bill would charge the same on both days. */
    boolean billsLike(Quote other) {
        return vat.factor().equals(other.vat.factor())
                && rates.size() == other.rates.size()
                && IntStream.range(0, rates.size()).allMatch(i -> rates.get(i).billsLike(other.rates.get(i)));
    }

    /** The same with what travels with another day's quote. */
    Quote covering(Quote other) {
        return new Quote(rates, vat, trail.and(other.trail));
    }
}

package gleitwerk.billing;

import static java.util.Objects.requireNonNull;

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
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One customer's prices on one day, as bare figures.
 *
 * @param trail whether any of them is provisional, and their warnings
 */
public record Quote(LocalDate day, List<Rate> rates, Trail trail) {
    /**
     * One price.
     *
     * @param quantity the kW or other quantity that a bill multiplies it by, if any
     * @param vat absent on a day before the first rate
     */
    public record Rate(
            Price price,
            Figure net,
            @Nullable Amount quantity,
            @Nullable VatRate vat) {
        public Optional<Amount> gross() {
            return Optional.ofNullable(vat)
                    .map(rate -> rate.gross(price, net.step()).amount());
        }

        private boolean billsLike(Rate other) {
            return price.name().equals(other.price.name())
                    && price.unit().equals(other.price.unit())
                    && price.charging().equals(other.price.charging())
                    && net.amount().value().equals(other.net.amount().value())
                    && requireNonNull(vat)
                            .factor()
                            .equals(requireNonNull(other.vat).factor())
                    && Optional.ofNullable(quantity)
                            .map(Amount::value)
                            .equals(Optional.ofNullable(other.quantity).map(Amount::value));
        }
    }

    /** Every price as the clause gives it, for a customer of a list. */
    public static Quote byClause(Tariff tariff, Customer customer, LocalDate day) {
        Derivation derivation = tariff.deriveAmongMany(customer, day);
        return of(
                day,
                derivation.pricesOn(day),
                price -> new Rate(
                        price,
                        derivation.byClause(price, day),
                        null,
                        tariff.vatOn(price, day).orElse(null)));
    }

    /** The prices that are billed in that month, as they are paid and with their quantities. */
    static Quote forBill(Tariff tariff, Derivation derivation, Customer customer, LocalDate day, Month month) {
        List<Price> billed = new ArrayList<>(derivation.pricesOn(day));
        billed.removeIf(price -> !price.charging().isBilledIn(month));
        Function<Price, Rate> rate = price -> {
            Figure net = derivation.paid(price, day);
            String name = quantityOf(price, tariff.contract().clauseOn(day), customer);
            Figure quantity = name == null ? null : derivation.figure(price, day, name);
            VatRate vat = tariff.requireVat(price, day);
            return quantity == null
                    ? new Rate(price, net, null, vat)
                    : new Rate(price, net.with(quantity.trail()), quantity.amount(), vat);
        };
        return of(day, billed, rate);
    }

    private static Quote of(LocalDate day, List<Price> prices, Function<Price, Rate> pricing) {
        List<Rate> rates = new ArrayList<>(prices.size());
        Trail trail = Trail.NONE;
        try {
            for (Price price : prices) {
                Rate rate = pricing.apply(price);
                rates.add(rate);
                trail = trail.and(rate.net.trail());
            }
            return new Quote(day, rates, trail);
        } catch (Refusal first) {
            Faults faults = new Faults();
            prices.forEach(price -> faults.get(() -> pricing.apply(price)));

            throw faults.refusal();
        }
    }

    private static @Nullable String quantityOf(Price price, Clause clause, Customer customer) {
        String name = Unit.quantityOf(price, clause).orElse(null);
        if (name == null
                || price.charging().quantity() != null
                || customer.names().contains(name)
                || clause.find(name).isPresent()) {
            return name;
        }
        throw Diagnostic.at(
                        price.location(),
                        price.name() + " is charged per " + name + ", but the "
                                + (name.equals(Contract.CAPACITY) ? "capacity" : "quantity") + " is not given")
                .withHint(
                        Contract.QUANTITIES.contains(name)
                                ? "Give it with --set " + name + "=15, in a column " + name + ", or under \"values\"."
                                : "Put their number under \"values\", and name that as the price's \"quantity\".")
                .refusal();
    }

    /** Whether a bill would charge the same on both days. */
    boolean billsLike(Quote other) {
        return rates.size() == other.rates.size()
                && IntStream.range(0, rates.size()).allMatch(i -> rates.get(i).billsLike(other.rates.get(i)));
    }

    /** The same prices, known to hold up to a later day's quote. */
    Quote covering(Quote other) {
        return new Quote(other.day, rates, trail.and(other.trail));
    }
}

package gleitwerk.billing;

import static java.util.Objects.requireNonNull;

import gleitwerk.contract.Price;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.engine.Customer;
import gleitwerk.engine.Derivation;
import gleitwerk.engine.Figure;
import gleitwerk.engine.Tariff;
import gleitwerk.engine.TierChoice;
import gleitwerk.engine.Trail;
import gleitwerk.number.Amount;
import gleitwerk.pricing.VatRate;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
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

    /** Every price as the clause gives it, for a customer of a list. Of tiers, it is the customer's. */
    public static Quote byClause(Tariff tariff, Customer customer, LocalDate day) {
        Derivation derivation = tariff.deriveAmongMany(customer, day);
        return of(day, derivation.pricesOn(day), (price, rates) -> {
            TierChoice choice = price.tiers() == null ? null : TierChoice.of(derivation, price, day);
            Price held = choice == null ? price : choice.held();
            Figure net = derivation.byClause(held, day);
            rates.add(new Rate(
                    held,
                    choice == null ? net : net.with(choice.trail()),
                    null,
                    tariff.vatOn(price, day).orElse(null)));
        });
    }

    /** The prices that are billed in that month, with their quantities. */
    static Quote forBill(Quantities quantities, Month month) {
        return of(quantities.day(), quantities.derivation().pricesOn(quantities.day()), (price, rates) -> {
            if (price.charging().isBilledIn(month)) {
                quantities.charge(price, rates);
            }
        });
    }

    private static Quote of(LocalDate day, List<Price> prices, BiConsumer<Price, List<Rate>> pricing) {
        List<Rate> rates = new ArrayList<>(prices.size());
        Faults faults = null;
        for (Price price : prices) {
            try {
                if (price.tier() == null) {
                    pricing.accept(price, rates);
                }
            } catch (Refusal refusal) {
                faults = faults == null ? new Faults() : faults;
                refusal.diagnostics().forEach(faults::add);
            }
        }
        if (faults != null) {
            throw faults.refusal();
        }
        Trail trail = Trail.NONE;
        for (Rate rate : rates) {
            trail = trail.and(rate.net.trail());
        }
        return new Quote(day, rates, trail);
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

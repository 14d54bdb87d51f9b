package gleitwerk.diff;

import static java.util.Objects.requireNonNull;

import gleitwerk.billing.Bill;
import gleitwerk.billing.Biller;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.engine.Tariff;
import gleitwerk.pricing.PriceFigures;
import gleitwerk.pricing.PriceInForce;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What one workspace gives: a price, a bill, a refusal, or nothing if it has no such price on that day.
 *
 * @param obstacle why it cannot be worked out
 */
public record Outcome(
        @Nullable PriceInForce price,
        @Nullable Bill bill,
        @Nullable Diagnostic obstacle) {
    static final Outcome NONE = new Outcome(null, null, null);

    static Outcome ofPrice(@Nullable Tariff tariff, String name, Witness customer) {
        return of(
                tariff,
                customer,
                side -> new Outcome(
                        side.calculate(customer.query(), name).find(name).orElse(null), null, null));
    }

    static Outcome ofBill(Tariff tariff, Biller biller, Witness customer) {
        return of(
                tariff,
                customer,
                side -> new Outcome(
                        null, biller.bill(side, customer.query(), requireNonNull(customer.consumption())), null));
    }

    private static Outcome of(@Nullable Tariff tariff, Witness customer, Function<Tariff, Outcome> work) {
        if (tariff == null
                || (customer.consumption() == null && tariff.contract().hasEndedBy(customer.day()))
                || (customer.start() == null
                        && customer.day().isBefore(tariff.contract().start()))) {
            return NONE;
        }
        try {
            return work.apply(tariff);
        } catch (Refusal refusal) {
            return new Outcome(null, null, refusal.diagnostics().get(0));
        }
    }

    boolean hasFigures() {
        return price != null || bill != null;
    }

    /** What must be equal for two outcomes to count as the same.  */
    List<Object> figures() {
        if (bill != null) {
            return List.of(bill.net(), bill.gross());
        }
        return price == null ? List.of() : List.of(PriceFigures.of(price));
    }
}

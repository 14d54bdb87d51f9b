package gleitwerk.billing;

import gleitwerk.contract.Price;
import gleitwerk.number.Amount;
import gleitwerk.pricing.VatRate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One customer's prices on one day, as bare figures. */
public record Quote(List<Rate> rates, VatRate vat, boolean provisional) {

    /**
     * One price.
     *
     * @param charged what the contract records as really charged, if anything
     * @param quantity the kW or other quantity that a bill multiplies it by, if any
     */
    public record Rate(
            Price price,
            Amount net,
            Amount gross,
            @Nullable Amount charged,
            @Nullable Amount quantity) {
        Amount billed() {
            return charged != null ? charged : net;
        }
    }

    /** Whether a bill would charge the same on both days. */
    boolean billsLike(Quote other) {
        return vat.rate().equals(other.vat.rate()) && billedFigures().equals(other.billedFigures());
    }

    private List<List<Object>> billedFigures() {
        return rates.stream()
                .map(rate -> List.<Object>of(
                        rate.price.name(),
                        rate.price.unit(),
                        rate.price.charging(),
                        rate.billed().value(),
                        Optional.ofNullable(rate.quantity).map(Amount::value)))
                .toList();
    }
}

package gleitwerk.pricing;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.Contract;
import gleitwerk.contract.Price;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.number.Amount;
import gleitwerk.number.Rational;
import gleitwerk.period.Period;
import gleitwerk.series.Observation;
import gleitwerk.series.SeriesId;
import gleitwerk.series.SeriesStore;
import gleitwerk.series.Window;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The VAT in force on a day.
 *
 * @param factor such as 1.19
 * @param source the series' value; absent if the contract fixes the rate
 */
public record VatRate(
        Amount percent, Rational factor, @Nullable Observation source) {
    /**
     * A price with VAT.
     *
     * @param taxed the net price that VAT is put on
     */
    public record Gross(VatRate rate, Amount taxed, Amount exact, Amount amount) {}

    private VatRate(Amount percent, @Nullable Observation source) {
        this(
                percent,
                Rational.ONE.plus(percent.value().dividedBy(Rational.HUNDRED)).reduced(),
                source);
    }

    /** Nothing on a day before the series' first rate, when there is still a net price. */
    public static Optional<VatRate> ifAny(LocalDate day, Contract.Vat vat, SeriesStore store) {
        boolean tooEarly = vat.fixedRate() == null
                && store.find(new SeriesId(vat.series(), null))
                        .filter(series -> series.lastStartingBy(day).isEmpty())
                        .isPresent();
        return tooEarly ? Optional.empty() : Optional.of(on(day, vat, store));
    }

    static Refusal missing(Object priceOrDay) {
        return Diagnostic.of(say("engine.noVat", priceOrDay)).refusal();
    }

    public static VatRate on(LocalDate day, Contract.Vat vat, SeriesStore store) {
        if (vat.fixedRate() != null) {
            return new VatRate(Amount.unrounded(vat.fixedRate().value().times(Rational.HUNDRED)), null);
        }
        SeriesId id = new SeriesId(vat.series(), null);
        // A rate holds until the next one, whether it is dated by day, month or year.
        LocalDate from = store.find(id)
                .flatMap(series -> series.lastStartingBy(day))
                .map(Period::start)
                .orElse(day);
        Observation rate = store.read(
                        id, new Window.InForce(from), LocalDate.MAX, vat.location(), say("reading.forVat", day))
                .observations()
                .get(0);
        Rational percent = rate.amount().value();
        if (percent.signum() != 0
                && (percent.compareTo(Rational.ONE) < 0 || percent.compareTo(Rational.HUNDRED) >= 0)) {
            throw Diagnostic.at(rate.location(), say("engine.notAPercentage", rate.amount()))
                    .refusal();
        }
        return new VatRate(rate.amount(), rate);
    }

    /** Such as 0.19. */
    public Rational rate() {
        return percent.value().dividedBy(Rational.HUNDRED);
    }

    public Gross gross(Price price, Step net) {
        return gross(price, price.grossFromUnrounded() ? net.formulaResult() : net.amount());
    }

    /** Every gross price is worked out here. */
    public Gross gross(Price price, Amount taxed) {
        Rational exact = taxed.value().times(factor);
        return new Gross(
                this, taxed, Amount.unrounded(exact), price.grossRounding().apply(exact));
    }
}

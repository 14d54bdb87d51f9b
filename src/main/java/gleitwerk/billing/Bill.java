package gleitwerk.billing;

import gleitwerk.contract.Price;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.number.Amount;
import gleitwerk.number.Currency;
import gleitwerk.number.Rational;
import gleitwerk.number.Rounding;
import gleitwerk.series.Footing;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The cost of a period.
 *
 * @param parts the stretches between changes of price or VAT
 * @param taxes the VAT, once for each rate
 * @param footing that of the weakest index value behind a price
 * @param warnings whatever casts doubt on a price or quantity
 * @param departure absent if it follows the clause throughout, and in a list
 */
public record Bill(
        String contract,
        Currency currency,
        Consumption consumption,
        List<Part> parts,
        List<Line> lines,
        List<Tax> taxes,
        Footing footing,
        List<Diagnostic> warnings,
        @Nullable Departure departure) {
    private static final Rounding MIXED = Rounding.to(4);

    /**
     * A stretch of the period, both days included.
     *
     * @param measured whether its consumption is known from readings rather than shared out by season
     */
    public record Part(LocalDate from, LocalDate to, Amount kWh, boolean measured) {}

    /**
     * One price over one part.
     *
     * @param rate the net price, or if {@code charged} the one that the contract records as really charged
     * @param quantity kWh for an energy price; otherwise the kW, m², m³ or count, if the price has one
     * @param time the years or months; absent for a price by energy or volume
     */
    public record Line(
            Price price,
            Part part,
            Amount rate,
            boolean charged,
            @Nullable Amount quantity,
            @Nullable Amount time,
            Amount amount,
            Amount vatPercent) {
        public String name() {
            return price.name();
        }

        public LocalDate from() {
            return part.from;
        }

        public LocalDate to() {
            return part.to;
        }

        public BigDecimal net() {
            return amount.toDecimal();
        }
    }

    /** The VAT on the sum of the lines of one rate. */
    public record Tax(Amount percent, Amount net, Amount vat) {}

    /** Says that charged prices are billed. {@code byClause} is absent if the stored index values do not give the clause's. */
    public record Departure(@Nullable Bill byClause) {}

    /** This bill with the one that the clause gives, or with the news that there is none. */
    Bill beside(Optional<Bill> clauses) {
        if (clauses.map(Bill::rates).equals(Optional.of(rates()))) {
            return this;
        }
        List<Diagnostic> all = new ArrayList<>(warnings);
        clauses.ifPresent(other -> all.addAll(other.warnings));
        return new Bill(
                contract,
                currency,
                consumption,
                parts,
                lines,
                taxes,
                footing,
                Diagnostic.onePerKindAndPlace(all),
                new Departure(clauses.orElse(null)));
    }

    private List<List<Object>> rates() {
        return lines.stream()
                .map(line -> List.<Object>of(line.name(), line.from(), line.rate.value()))
                .toList();
    }

    /** What the clause would have cost, if a charged price differs from it and the index values allow. */
    public Optional<Bill> byClause() {
        return Optional.ofNullable(departure).map(Departure::byClause);
    }

    public BigDecimal net() {
        return sum(Tax::net);
    }

    public BigDecimal vat() {
        return sum(Tax::vat);
    }

    public BigDecimal gross() {
        return net().add(vat());
    }

    private BigDecimal sum(Function<Tax, Amount> figure) {
        return taxes.stream().map(figure).map(Amount::toDecimal).reduce(new BigDecimal("0.00"), BigDecimal::add);
    }

    public String mixedUnit() {
        return currency.hundredth() + "/kWh";
    }

    /** A sum in cents or Rappen for each kWh; nothing if no heat was used. */
    public Optional<Amount> mixedPrice(BigDecimal sum) {
        Rational kWh = consumption.kWh().value();
        return kWh.signum() == 0
                ? Optional.empty()
                : Optional.of(
                        MIXED.apply(Rational.of(sum).times(Rational.HUNDRED).dividedBy(kWh)));
    }
}

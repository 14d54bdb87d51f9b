package gleitwerk.pricing;

import gleitwerk.contract.Price;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.number.Amount;
import gleitwerk.period.Dates;
import gleitwerk.series.Footing;
import gleitwerk.series.Observation;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One price on one day.
 *
 * @param step the net price
 * @param adjustment the one whose index readings it rests on; the start if there has been none
 * @param calculationDate the day as of which rules and index values were taken
 * @param validFrom the adjustment, or a later day on which a dated value changed
 * @param taxed absent on a day before the first VAT rate
 * @param base the base price in force, if there is one
 * @param charged what the contract records as really charged, if that applies to the customer
 * @param footing that of the weakest index value behind it, however far back
 * @param warnings those that cast doubt on this price
 * @param tiers empty unless it has some; its other figures are then those of the tier that holds the quantity
 */
public record PriceInForce(
        Price definition,
        Step step,
        LocalDate adjustment,
        LocalDate calculationDate,
        LocalDate validFrom,
        VatRate.@Nullable Gross taxed,
        @Nullable Step base,
        @Nullable Amount charged,
        List<Step> terms,
        List<IndexUse> indices,
        Footing footing,
        List<Diagnostic> warnings,
        List<PriceInForce> tiers) {

    /** This tier as the price that has it, given what travels with the quantity that chose it. */
    public PriceInForce standingFor(
            Price price, List<PriceInForce> all, LocalDate chosenFrom, List<Diagnostic> doubts) {
        return new PriceInForce(
                price.inUnit(unit()),
                step,
                adjustment,
                calculationDate,
                Dates.later(validFrom, chosenFrom),
                taxed,
                base,
                charged,
                terms,
                indices,
                all.stream().map(PriceInForce::footing).reduce(footing, Footing::and),
                Stream.concat(doubts.stream(), all.stream().flatMap(tier -> tier.warnings.stream()))
                        .distinct()
                        .toList(),
                all);
    }

    /** Whether an index value behind it is expected to be revised or, in a forecast, is not published at all. */
    public boolean isProvisional() {
        return footing != Footing.FIRM;
    }

    /** Whether it comes from a forecast, and rests on a value that is not published. */
    public boolean isAssumed() {
        return footing == Footing.ASSUMED;
    }

    /** Its tiers, or else itself. */
    public Stream<PriceInForce> parts() {
        return tiers.isEmpty() ? Stream.of(this) : tiers.stream();
    }

    public String name() {
        return definition.name();
    }

    public String unit() {
        return definition.unit();
    }

    /** Rounded as the contract says. */
    public BigDecimal net() {
        return step.amount().toDecimal();
    }

    public BigDecimal gross() {
        return grossAmount().toDecimal();
    }

    public Amount grossAmount() {
        return withVat().amount();
    }

    /** Refused on a day before the first VAT rate. */
    public VatRate.Gross withVat() {
        if (taxed == null) {
            throw VatRate.missing(name());
        }
        return taxed;
    }

    public Optional<Amount> grossIfTaxed() {
        return Optional.ofNullable(taxed).map(VatRate.Gross::amount);
    }

    public Optional<Amount> vatPercent() {
        return Optional.ofNullable(taxed).map(gross -> gross.rate().percent());
    }

    /** What a customer pays, net: the charged price if one is recorded. */
    public Amount billed() {
        return charged != null ? charged : step.amount();
    }

    /** Whether the contract records a charged price that is not the clause's. */
    public boolean isChargedOtherwise() {
        return !billed().value().equals(step.amount().value());
    }

    /** The names of the indices behind it that have an assumed value or weight. */
    public Set<String> assumedIndices() {
        return Step.assumedBehind(List.of(step))
                .map(reading -> reading.index().name())
                .collect(Collectors.toSet());
    }

    public List<Observation> provisionalValues() {
        return observations()
                .filter(value -> value.status().isProvisional())
                .distinct()
                .toList();
    }

    /** Every index value behind the price. */
    public Stream<Observation> observations() {
        return Step.inOrder(List.of(step)).stream()
                .flatMap(input -> input instanceof Step.Reading reading
                        ? Stream.concat(reading.mean().observations().stream(), reading.mean().quantities().stream())
                        : Stream.empty());
    }

    @Override
    public String toString() {
        return name() + " " + step.amount() + " " + unit();
    }
}

package gleitwerk.trace;

import gleitwerk.contract.Contract;
import gleitwerk.contract.Price;
import gleitwerk.contract.Tiers;
import gleitwerk.contract.Unit;
import gleitwerk.diagnostic.Location;
import gleitwerk.facts.Aspect;
import gleitwerk.facts.Fact;
import gleitwerk.facts.Facts;
import gleitwerk.pricing.VatRate;
import gleitwerk.series.Observation;
import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The facts that are applied to a net price once it is worked out: how it is given, and how a bill charges it. */
public final class Conditions {
    private Conditions() {}

    public static Facts ofPrice(Price price, Optional<VatRate> vat) {
        Location place = price.location();
        return new Facts()
                .add(Fact.Key.of(price.name(), Aspect.UNIT), price.unit(), place)
                .add(
                        Fact.Key.of(price.name(), Aspect.GROSS_ROUND),
                        List.of(price.grossRounding(), price.grossFromUnrounded() ? "unrounded" : ""),
                        place)
                .add(
                        Fact.Key.of(price.name(), Aspect.VAT),
                        vat.map(VatRate::percent).orElse(null),
                        vat.map(VatRate::source).map(Observation::location).orElse(place));
    }

    /** For bills as a whole. */
    public static Facts ofBills(Contract contract) {
        boolean vatMayChange =
                !contract.vatSeries().isEmpty() || contract.clauses().size() > 1;
        return new Facts()
                .add(Fact.Key.of("", Aspect.SEASONAL_SHARES), contract.billing().seasonalShares(), null)
                .add(
                        Fact.Key.of("", Aspect.BILL_VAT),
                        vatMayChange && contract.billing().vatAtPeriodEnd() ? "period-end" : "split",
                        null);
    }

    /** For bills within those months. */
    public static Facts ofCharging(Price price, Set<Month> months, Contract contract, LocalDate day) {
        Function<Aspect, Fact.Key> key = aspect -> Fact.Key.of(price.name(), aspect);
        Location place = price.location();
        List<Integer> billedIn = months.stream()
                .filter(price.charging()::isBilledIn)
                .map(Month::getValue)
                .toList();
        Facts facts = new Facts().add(key.apply(Aspect.BILLED), !billedIn.isEmpty(), place);
        if (billedIn.isEmpty()) {
            return facts;
        }
        Tiers tiers = price.tiers();
        boolean yearly = Unit.parse(price.unit())
                .filter(unit -> unit.basis() == Unit.Basis.YEAR)
                .isPresent();
        // A bill is split where the way of charging changes, and each of its lines is rounded.
        boolean split = contract.clauseOn(day.minusDays(1)).find(price.name()).orElse(null) instanceof Price before
                && !before.charging().equals(price.charging());
        return facts.add(key.apply(Aspect.MONTHS), billedIn.size() < months.size() ? billedIn : null, place)
                .add(key.apply(Aspect.TIERS), tiers == null ? null : tiers.progressive() ? "by-band" : "by-row", place)
                .add(
                        key.apply(Aspect.PRO_RATA),
                        yearly ? price.charging().proRata().key() : null,
                        place)
                .add(key.apply(Aspect.NEW_CHARGING), split, place);
    }
}

package gleitwerk.contract;

import gleitwerk.diagnostic.Location;
import gleitwerk.formula.Formula;
import gleitwerk.number.Amount;
import gleitwerk.number.Rounding;
import gleitwerk.period.Dates;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A price and how it is adjusted.
 *
 * @param base the base price; absent if there is none, or if the clause declares it under a name of its own
 * @param tiers present if it has a base price for each tier; its formula then looks the tier up
 * @param tier present if it is one of those
 */
public record Price(
        String name,
        String label,
        Formula formula,
        String unit,
        @Nullable Amount base,
        Conditions conditions,
        @Nullable Tiers tiers,
        @Nullable Tier tier)
        implements Calculated {

    /** What a price has in common with all its tiers. */
    public record Conditions(
            Location location,
            LocalDate since,
            Rounding rounding,
            Rounding grossRounding,
            boolean grossFromUnrounded,
            @Nullable FirstPeriod firstPeriod,
            Schedule schedule,
            boolean ownSchedule,
            Contract.@Nullable Vat vat,
            Charging charging) {}

    /** Where the indices stand until the first adjustment. */
    public enum FirstPeriod {
        BASE,
        INDEXED;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Override
    public Location location() {
        return conditions.location;
    }

    @Override
    public LocalDate since() {
        return conditions.since;
    }

    @Override
    public Rounding rounding() {
        return conditions.rounding;
    }

    public Rounding grossRounding() {
        return conditions.grossRounding;
    }

    /** Whether VAT is put on the net price before that is rounded. */
    public boolean grossFromUnrounded() {
        return conditions.grossFromUnrounded;
    }

    /** Absent if the contract leaves that to whether there is a base price. */
    public @Nullable FirstPeriod firstPeriod() {
        return conditions.firstPeriod;
    }

    public Schedule schedule() {
        return conditions.schedule;
    }

    /** Absent if the contract's applies. */
    public Contract.@Nullable Vat vat() {
        return conditions.vat;
    }

    public Charging charging() {
        return conditions.charging;
    }

    /** Whether it names its own adjustment days. A price with tiers has none: it follows them whenever they change. */
    public boolean ownSchedule() {
        return tiers == null && conditions.ownSchedule;
    }

    /** The last day up to another on which it is set. */
    public LocalDate lastAdjustmentBy(LocalDate day) {
        return schedule().lastBy(Dates.later(day, since()), since());
    }

    @Override
    public @Nullable Table table() {
        return tiers == null ? null : tiers.lookup(Price::name);
    }

    /** Its tiers, or else itself. */
    public List<Price> parts() {
        return tiers == null ? List.of(this) : tiers.prices();
    }

    /** The name under which the contract states it. */
    public String writtenName() {
        return tier == null ? name : tier.of();
    }

    public Price inUnit(String other) {
        return new Price(name, label, formula, other, base, conditions, tiers, tier);
    }

    Price withTiers(Tiers all) {
        return new Price(name, label, all.lookup(Price::name).asFormula(), unit, null, conditions, all, null);
    }

    Price asTier(String ownName, String ownLabel, Formula ownFormula, String ownUnit, Amount ownBase, Tier place) {
        return new Price(ownName, ownLabel, ownFormula, ownUnit, ownBase, conditions, null, place);
    }
}

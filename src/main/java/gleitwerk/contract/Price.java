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
 * @param firstPeriod absent if the contract leaves that to whether there is a base price
 * @param ownSchedule whether the price names its own adjustment days
 * @param grossFromUnrounded whether VAT is put on the net price before that is rounded
 * @param vat absent if the contract's applies
 * @param tiers present if it has a base price for each tier; its formula then looks the tier up
 * @param tier present if it is one of those
 */
public record Price(
        String name,
        Location location,
        LocalDate since,
        String label,
        Formula formula,
        Rounding rounding,
        String unit,
        @Nullable Amount base,
        @Nullable FirstPeriod firstPeriod,
        Schedule schedule,
        boolean ownSchedule,
        Rounding grossRounding,
        boolean grossFromUnrounded,
        Contract.@Nullable Vat vat,
        Charging charging,
        @Nullable Tiers tiers,
        @Nullable Tier tier)
        implements Calculated {
    /** Where the indices stand until the first adjustment. */
    public enum FirstPeriod {
        BASE,
        INDEXED;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The last day up to another on which it is set. */
    public LocalDate lastAdjustmentBy(LocalDate day) {
        return schedule.lastBy(Dates.later(day, since), since);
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
        return new Price(
                name,
                location,
                since,
                label,
                formula,
                rounding,
                other,
                base,
                firstPeriod,
                schedule,
                ownSchedule,
                grossRounding,
                grossFromUnrounded,
                vat,
                charging,
                tiers,
                tier);
    }

    /** It follows its tiers whenever they change, so it keeps no adjustment days of its own. */
    Price withTiers(Tiers all) {
        return new Price(
                name,
                location,
                since,
                label,
                all.lookup(Price::name).asFormula(),
                rounding,
                unit,
                null,
                firstPeriod,
                schedule,
                false,
                grossRounding,
                grossFromUnrounded,
                vat,
                charging,
                all,
                null);
    }

    Price asTier(String ownName, String ownLabel, Formula ownFormula, String ownUnit, Amount ownBase, Tier place) {
        return new Price(
                ownName,
                location,
                since,
                ownLabel,
                ownFormula,
                rounding,
                ownUnit,
                ownBase,
                firstPeriod,
                schedule,
                ownSchedule,
                grossRounding,
                grossFromUnrounded,
                vat,
                charging,
                null,
                place);
    }
}

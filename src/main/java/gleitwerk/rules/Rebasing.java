package gleitwerk.rules;

import gleitwerk.number.Amount;
import gleitwerk.period.Months;
import gleitwerk.series.SeriesId;

/** How a base value crosses from one series to the next. */
public sealed interface Rebasing {
    /** The usual one for a price-neutral change: an index starts afresh at 100, and a real price keeps its base value. */
    static Rebasing afreshOn(SeriesId series) {
        return series.baseYear() == null ? new Keep() : new SetTo(Amount.of(100));
    }

    /** It is read anew from the new series, over the base period. */
    record Restate() implements Rebasing {}

    /** It is multiplied by new over old at a period that both series have. */
    record Link(Months at) implements Rebasing {}

    /** The same, at the base year of the new series. */
    record LinkAtNewBase() implements Rebasing {}

    /** No rule speaks of it, since the index has none. */
    record None() implements Rebasing {}

    record Factor(Amount factor) implements Rebasing {}

    record SetTo(Amount value) implements Rebasing {}

    /** It stays as it is. */
    record Keep() implements Rebasing {}
}

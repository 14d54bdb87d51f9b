package gleitwerk.documents;

import gleitwerk.diagnostic.Refusal;
import gleitwerk.engine.Tariff;
import gleitwerk.number.Amount;
import gleitwerk.number.Rational;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.Query;
import gleitwerk.pricing.Step;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A price that an index change touches, with the change and without it.
 *
 * @param asOld asks for the price as if the change had not come
 * @param before the old clause's calculation; absent if the old price is on record, or cannot be worked out
 * @param old absent if it cannot be worked out
 * @param obstacle why not
 */
record ChangedPrice(
        PriceInForce now,
        Query asOld,
        @Nullable Calculation before,
        @Nullable Amount old,
        @Nullable Refusal obstacle) {
    static ChangedPrice of(Tariff tariff, PriceInForce now, Query asOld) {
        Optional<Amount> recorded = onRecord(now);
        if (recorded.isPresent()) {
            return new ChangedPrice(now, asOld, null, recorded.get(), null);
        }
        try {
            Calculation before = tariff.calculate(asOld, now.name());
            return new ChangedPrice(
                    now, asOld, before, before.price(now.name()).step().amount(), null);
        } catch (Refusal refusal) {
            return new ChangedPrice(now, asOld, null, null, refusal);
        }
    }

    /** The charged price that a price-neutral change keeps; the old clause then has no say. */
    static Optional<Amount> onRecord(PriceInForce price) {
        return price.base() instanceof Step.Solved solved
                        && solved.adjustment().equals(price.adjustment())
                        && solved.kept() instanceof Step.Stated charged
                ? Optional.of(charged.amount())
                : Optional.empty();
    }

    Optional<Rational> move() {
        return Optional.ofNullable(old)
                .map(amount -> now.step().amount().value().minus(amount.value()));
    }
}

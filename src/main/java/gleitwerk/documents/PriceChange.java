package gleitwerk.documents;

import gleitwerk.contract.Price;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.engine.Tariff;
import gleitwerk.number.Rational;
import gleitwerk.number.Units;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.Query;
import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A price and the one before it.
 *
 * @param byClause the previous price as the clause gives it
 * @param before the same as the customer paid it; absent if there is none to compare with
 * @param obstacle why the previous price is not known, if there was one
 */
record PriceChange(
        PriceInForce now,
        @Nullable PriceInForce byClause,
        @Nullable PriceInForce before,
        @Nullable Refusal obstacle) {
    static PriceChange of(Tariff tariff, Query query, PriceInForce now) {
        // A sheet for a day after a VAT change still compares the price with the one before its last change.
        LocalDate day = now.validFrom().minusDays(1);
        String name = tariff.contract()
                .clauseOn(day)
                .counterpartOf(now.definition())
                .map(Price::name)
                .orElse(null);
        if (name == null
                || day.isBefore(query.supplyStart().orElse(tariff.contract().start()))) {
            return new PriceChange(now, null, null, null);
        }
        Query eve = tariff.forOtherDay(query, day);
        Optional<PriceInForce> charged =
                new Faults().get(() -> tariff.asCharged(eve, name)).flatMap(found -> found);
        PriceInForce byClause = null;
        Refusal obstacle = null;
        try {
            byClause = tariff.calculate(eve, name).find(name).orElse(null);
        } catch (Refusal refusal) {
            obstacle = charged.isPresent() ? null : refusal;
        }
        boolean waived = byClause == null || byClause.isChargedOtherwise();
        PriceInForce before = (waived ? charged : Optional.ofNullable(byClause))
                .filter(price -> Units.areTheSame(price.unit(), now.unit()))
                .orElse(null);
        return new PriceChange(now, byClause, before, obstacle);
    }

    Stream<PriceInForce> prices() {
        return Stream.of(now, byClause, before).filter(Objects::nonNull);
    }

    /** How far the net price has moved. */
    Rational since(PriceInForce earlier) {
        return now.step().amount().value().minus(earlier.step().amount().value());
    }

    /** Whether either side rests on an assumed value. */
    boolean isAssumed() {
        return prices().anyMatch(PriceInForce::isAssumed);
    }
}

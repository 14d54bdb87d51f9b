package gleitwerk.engine;

import static gleitwerk.message.Message.say;
import static java.util.Objects.requireNonNull;

import gleitwerk.contract.Clause;
import gleitwerk.contract.Price;
import gleitwerk.contract.Tiers;
import gleitwerk.contract.Value;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.number.Amount;
import gleitwerk.number.Rational;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/**
 * Where a customer stands in the tiers of a price.
 *
 * @param reached the tiers up to the one that holds the quantity
 */
public record TierChoice(Rational quantity, List<Price> reached, Trail trail) {
    public static TierChoice of(Derivation derivation, Price price, LocalDate day) {
        Tiers tiers = requireNonNull(price.tiers());
        List<Trail> trails = new ArrayList<>();
        Rational quantity = tiers.by().evaluate(reference -> {
            Figure figure = derivation.figure(price, day, reference.key());
            trails.add(figure.trail());
            return figure.value();
        });
        List<Price> reached = new ArrayList<>();
        for (Price tier : tiers.prices()) {
            reached.add(tier);
            if (quantity.signum() >= 0 && requireNonNull(tier.tier()).reaches(quantity)) {
                return new TierChoice(quantity, reached, trails.stream().reduce(Trail.NONE, Trail::and));
            }
        }
        throw Diagnostic.at(
                        price.location(), say("engine.noTier", price.name(), tiers.by(), Amount.unrounded(quantity)))
                .refusal();
    }

    /** A price list is for nobody in particular. If there is no quantity, the first tier stands for the price. */
    static TierChoice orFirst(Derivation derivation, Price price, LocalDate day) {
        Clause clause = derivation.tariff().contract().clauseOn(day);
        boolean unknown = requireNonNull(price.tiers()).by().references().stream()
                .anyMatch(name -> clause.find(name.key()).orElse(null) instanceof Value value
                        && value.amounts().isEmpty()
                        && derivation.terms().overrides().find(name.key()) == null);
        return unknown
                ? new TierChoice(Rational.ZERO, price.parts().subList(0, 1), Trail.NONE)
                : of(derivation, price, day);
    }

    public Price held() {
        return reached.get(reached.size() - 1);
    }
}

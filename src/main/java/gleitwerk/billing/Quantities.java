package gleitwerk.billing;

import static gleitwerk.message.Message.say;
import static java.util.Objects.requireNonNull;

import gleitwerk.contract.Clause;
import gleitwerk.contract.Contract;
import gleitwerk.contract.Price;
import gleitwerk.contract.Tier;
import gleitwerk.contract.Tiers;
import gleitwerk.contract.Unit;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.engine.Customer;
import gleitwerk.engine.Derivation;
import gleitwerk.engine.Figure;
import gleitwerk.engine.Tariff;
import gleitwerk.engine.TierChoice;
import gleitwerk.engine.Trail;
import gleitwerk.formula.Formula;
import gleitwerk.message.Text;
import gleitwerk.number.Amount;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds what a bill charges each price on, for one customer on one day. */
record Quantities(Tariff tariff, Derivation derivation, Customer customer, LocalDate day, Rates counting) {
    /** Which prices a bill is made of. */
    enum Rates {
        /** The charged ones, where they apply. */
        PAID,
        BY_CLAUSE
    }

    /** Adds the price's rate, that of its row, or one for each of its bands that the customer reaches. */
    void charge(Price price, List<Quote.Rate> rates) {
        Tiers tiers = price.tiers();
        if (tiers == null) {
            rates.add(whole(price, Trail.NONE));
            return;
        }
        TierChoice choice = TierChoice.of(derivation, price, day);
        if (tiers.progressive()) {
            choice.reached().forEach(band -> rates.add(rate(band, within(band, price, choice), choice.trail())));
        } else {
            rates.add(whole(choice.held(), choice.trail()));
        }
    }

    private Quote.Rate whole(Price price, Trail trail) {
        String name = nameFor(price);
        Figure quantity = name == null ? null : derivation.figure(price, day, name);
        return quantity == null
                ? rate(price, null, trail)
                : rate(price, quantity.amount(), trail.and(quantity.trail()));
    }

    private Quote.Rate rate(Price price, @Nullable Amount quantity, Trail trail) {
        Figure net = counting == Rates.PAID ? derivation.paid(price, day) : derivation.byClause(price, day);
        return new Quote.Rate(price, net.with(trail), quantity, tariff.requireVat(price, day));
    }

    private @Nullable String nameFor(Price price) {
        Clause clause = tariff.contract().clauseOn(day);
        String name = Unit.quantityOf(price, clause).orElse(null);
        if (name == null
                || price.charging().quantity() != null
                || customer.names().contains(name)
                || clause.find(name).isPresent()) {
            return name;
        }
        throw Diagnostic.at(price.location(), notGiven(price.name(), name)).refusal();
    }

    private static Text notGiven(String price, String quantity) {
        if (quantity.equals(Contract.CAPACITY)) {
            return say("billText.noCapacity", price, quantity);
        }
        return Contract.QUANTITIES.contains(quantity)
                ? say("billText.noQuantity", price, quantity)
                : say("billText.noCount", price, quantity);
    }

    /** The band's part of the quantity; nothing for a flat band, which is charged once. */
    private @Nullable Amount within(Price band, Price price, TierChoice choice) {
        Unit unit = Unit.of(band);
        String per = unit.basis() == Unit.Basis.ENERGY ? Contract.CONSUMPTION : unit.per();
        if (per == null) {
            return null;
        }
        Tier tier = requireNonNull(band.tier());
        if (!isMeasuredIn(per, price)) {
            throw Diagnostic.at(
                            price.location(), say("billText.bandsByOther", price.name(), tier.by(), per, band.name()))
                    .refusal();
        }
        return Amount.unrounded(tier.partOf(choice.quantity()));
    }

    /** The yearly kWh are divided as they are. Other quantities may be worked out, as started kW are. */
    private boolean isMeasuredIn(String per, Price price) {
        Formula by = requireNonNull(price.tiers()).by();
        if (per.equals(Contract.CONSUMPTION)) {
            return by.toString().equals(per);
        }
        return by.toString().equals(per)
                || !(by.toString().equals(Contract.CONSUMPTION) || Contract.QUANTITIES.contains(by.toString()));
    }
}

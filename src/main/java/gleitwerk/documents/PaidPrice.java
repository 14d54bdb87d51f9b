package gleitwerk.documents;

import gleitwerk.contract.Charging;
import gleitwerk.contract.Unit;
import gleitwerk.number.Amount;
import gleitwerk.number.Rational;
import gleitwerk.presentation.Marks;
import gleitwerk.presentation.Wording;
import gleitwerk.presentation.Workings;
import gleitwerk.pricing.PriceInForce;
import java.util.Optional;

/** A price or tier as a consumer pays it: with VAT, as charged, and in a unit that a bill knows. */
record PaidPrice(PriceInForce price, Unit unit) {
    /** Nothing for a price that is neither by energy nor by time. */
    static Optional<PaidPrice> of(PriceInForce price) {
        return Unit.parse(price.unit())
                .filter(unit -> unit.basis() != Unit.Basis.VOLUME)
                .map(unit -> new PaidPrice(price, unit));
    }

    /** In the contract's unit, rounded as it says. */
    Amount gross() {
        return price.isChargedOtherwise()
                ? price.withVat()
                        .rate()
                        .gross(price.definition(), price.billed())
                        .amount()
                : price.grossAmount();
    }

    /** In whole euros or francs for each kWh, year or month. */
    Rational inMoney() {
        return gross().value().times(unit.factor());
    }

    boolean isEnergy() {
        return unit.basis() == Unit.Basis.ENERGY;
    }

    boolean isAssumed() {
        return price.isAssumed() && !price.isChargedOtherwise();
    }

    Charging charging() {
        return price.definition().charging();
    }

    String title(Wording wording) {
        return Workings.title(price.name(), Workings.label(price.definition(), wording))
                + (Marks.isProvisional(price) ? " *" : "");
    }

    /** The gross price that a consumer's figure starts from, with its unit. */
    String origin(Wording wording) {
        String gross = Marks.on(wording.formats().number(gross()), isAssumed()) + "\u00a0" + wording.unit(price.unit());
        return price.isChargedOtherwise() ? wording.say("asCharged", gross) : gross;
    }
}

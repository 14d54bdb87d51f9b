package gleitwerk.pricing;

import gleitwerk.number.Amount;
import gleitwerk.number.Rational;
import gleitwerk.number.Units;
import java.util.Optional;

/**
 * What must be equal for two prices to count as the same, in a history, an import or a diff. 7.0 and 7.00 are, and so are two
 * spellings of a unit.
 *
 * @param gross absent on a day before the first VAT rate
 */
public record PriceFigures(Rational net, Rational paid, Optional<Rational> gross, String unit) {
    public static PriceFigures of(PriceInForce price) {
        return new PriceFigures(
                price.step().amount().value(),
                price.billed().value(),
                price.grossIfTaxed().map(Amount::value),
                Units.plain(price.unit()));
    }

    /** Whether nothing but the VAT sets them apart. */
    public boolean hasNetOf(PriceFigures other) {
        return equals(new PriceFigures(other.net, other.paid, gross, other.unit));
    }
}

package gleitwerk.diff;

import static gleitwerk.message.Message.say;

import gleitwerk.billing.Bill;
import gleitwerk.message.Text;
import gleitwerk.number.Amount;
import gleitwerk.series.Footing;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a reader is shown of one side of a difference, in a terminal or on a page. It has each figure by which two sides can
 * differ, so they never look the same.
 *
 * @param gross absent on a day before the first VAT rate
 * @param unit of the price, or the currency of a bill
 * @param charged present if the contract records one
 */
public record ShownFigures(
        Amount net,
        @Nullable Amount gross,
        String unit,
        @Nullable Amount charged,
        boolean provisional) {
    /** Nothing for a side without figures. */
    public static Optional<ShownFigures> of(Outcome outcome) {
        Bill bill = outcome.bill();
        if (bill != null) {
            return Optional.of(new ShownFigures(
                    Amount.of(bill.net()),
                    Amount.of(bill.gross()),
                    bill.currency().name(),
                    null,
                    bill.footing() != Footing.FIRM));
        }
        return Optional.ofNullable(outcome.price())
                .map(price -> new ShownFigures(
                        price.step().amount(),
                        price.grossIfTaxed().orElse(null),
                        price.unit(),
                        price.charged(),
                        price.isProvisional()));
    }

    /** What stands beside the net and gross figures. */
    public List<Text> remarks() {
        return List.of(
                charged == null ? Text.NONE : say("diffText.charged", charged),
                provisional ? say("priceText.provisional") : Text.NONE);
    }
}

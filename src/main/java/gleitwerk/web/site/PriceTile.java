package gleitwerk.web.site;

import static gleitwerk.message.Message.say;

import gleitwerk.message.Text;
import gleitwerk.number.Amount;
import gleitwerk.presentation.Marks;
import gleitwerk.presentation.Wording;
import gleitwerk.presentation.Workings;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.PriceInForce;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One price as the pages show it.
 *
 * @param gross absent on a day before the first VAT rate
 * @param charged absent unless it differs from the clause's
 */
public record PriceTile(
        String name,
        String label,
        String unit,
        Amount net,
        @Nullable Amount gross,
        Text since,
        boolean provisional,
        boolean assumed,
        boolean doubtful,
        @Nullable Text charged) {
    /** One for each tier. */
    public static List<PriceTile> of(Calculation calculation, Wording wording) {
        return calculation.byTier().prices().stream()
                .map(price -> of(price, wording))
                .toList();
    }

    private static PriceTile of(PriceInForce price, Wording wording) {
        return new PriceTile(
                price.name(),
                Workings.label(price.definition(), wording),
                wording.unit(price.unit()),
                price.step().amount(),
                price.grossIfTaxed().orElse(null),
                say("site.since", price.validFrom()),
                Marks.isProvisional(price),
                price.isAssumed(),
                !price.warnings().isEmpty(),
                price.isChargedOtherwise() ? say("site.charged", price.billed()) : null);
    }
}

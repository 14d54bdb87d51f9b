package gleitwerk.report;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.Tier;
import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import gleitwerk.number.Units;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.PricePeriod;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Prices and their history for a terminal. */
public final class PriceText {
    private PriceText() {}

    public static Text of(Calculation whole) {
        Calculation calculation = whole.byTier();
        Columns table = new Columns("llllll");
        for (PriceInForce price : calculation.prices()) {
            table.add(
                    FigureText.net(price),
                    gross(price, calculation),
                    say("priceText.since", price.validFrom()),
                    price.definition().label(),
                    remarks(price));
        }
        return voice -> Columns.printable(heading(calculation).in(voice)) + "\n\n" + table.in(voice)
                + provisionalNote(calculation.prices(), voice);
    }

    private static Text heading(Calculation calculation) {
        String title = calculation.contract().displayTitle();
        Text prices = calculation.isAssumed()
                ? say("priceText.forecastOn", title, calculation.day())
                : say("priceText.pricesOn", title, calculation.day());
        return calculation.usualVat() == null
                ? say("priceText.withoutVat", prices)
                : say("priceText.withVat", prices, calculation.vat().percent());
    }

    private static Text gross(PriceInForce price, Calculation calculation) {
        boolean ownRate = calculation.taxedOtherwise().stream()
                .anyMatch(other -> other.name().equals(price.name()));
        return price.grossIfTaxed()
                .<Text>map(gross ->
                        ownRate ? say("priceText.grossWith", gross, percent(price)) : say("priceText.grossIs", gross))
                .orElse(Text.NONE);
    }

    private static Text percent(PriceInForce price) {
        return price.vatPercent().map(FigureText::percent).orElse(Text.NONE);
    }

    public static Text history(List<PricePeriod> periods) {
        Columns table = new Columns("lllrrlrl")
                .add(
                        say("priceText.from"),
                        say("priceText.to"),
                        say("priceText.price"),
                        say("priceText.net"),
                        say("priceText.gross"),
                        say("priceText.unit"),
                        say("priceText.vat"));
        for (PricePeriod period : periods) {
            for (PriceInForce price : period.calculation().byTier().prices()) {
                table.add(
                        period.from(),
                        period.to(),
                        price.name(),
                        price.step().amount(),
                        FigureText.ifAny(price.grossIfTaxed().orElse(null)),
                        Units.inWords(price.unit()),
                        percent(price),
                        remarks(price));
            }
        }
        List<PriceInForce> all = periods.stream()
                .flatMap(period -> period.calculation().prices().stream())
                .toList();
        return voice -> table.in(voice) + provisionalNote(all, voice);
    }

    private static Text remarks(PriceInForce price) {
        List<Text> remarks = new ArrayList<>();
        Optional.ofNullable(price.definition().tier()).map(PriceText::limits).ifPresent(remarks::add);
        if (price.isChargedOtherwise()) {
            remarks.add(say("priceText.charged", price.billed()));
        }
        if (price.definition().charging().isSeasonal()) {
            List<Integer> months = price.definition().charging().months().stream()
                    .map(Month::getValue)
                    .toList();
            remarks.add(say("priceText.inMonths", Text.join(" ", months)));
        }
        if (price.isProvisional()) {
            remarks.add(price.isAssumed() ? say("priceText.assumed") : say("priceText.provisional"));
        }
        return Text.join(", ", remarks);
    }

    private static Text limits(Tier tier) {
        return Text.sentences(
                tier.by(),
                tier.above() == null ? "" : say("priceText.above", tier.above()),
                tier.upTo() == null ? "" : say("priceText.upTo", tier.upTo()));
    }

    private static String provisionalNote(List<PriceInForce> prices, Voice voice) {
        List<Text> values = FigureText.provisionalValues(prices);
        return values.isEmpty() ? "" : "\n" + voice.say("priceText.provisionalValues", values) + "\n";
    }
}

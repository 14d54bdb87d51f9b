package gleitwerk.report;

import static gleitwerk.message.Message.say;

import gleitwerk.message.Text;
import gleitwerk.number.Units;
import gleitwerk.period.Delivery;
import gleitwerk.pricing.PriceInForce;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Figures with their units, in the reader's language. */
public final class FigureText {

    private FigureText() {}

    public static Text inUnit(Object figure, String unit) {
        return say("priceText.inUnit", figure, Units.inWords(unit));
    }

    public static Text percent(Object figure) {
        return inUnit(figure, "%");
    }

    /** Such as "AP 7.000 ct/kWh". */
    public static Text net(PriceInForce price) {
        return Text.sentences(price.name(), inUnit(price.step().amount(), price.unit()));
    }

    /** The series and period of each provisional value that these prices rest on. */
    public static List<Text> provisionalValues(List<PriceInForce> prices) {
        return prices.stream()
                .flatMap(price -> price.provisionalValues().stream())
                .map(value -> Text.sentences(value.series(), value.period()))
                .distinct()
                .toList();
    }

    /** An exchange's product. Files and English name it by its code, such as 2025-summer. */
    public static Text product(Delivery delivery) {
        return voice ->
                voice.isPlain() ? delivery.toString() : delivery.months().in(voice);
    }

    /** Nothing for what is absent. */
    public static Text ifAny(@Nullable Object figure) {
        return figure == null ? Text.NONE : Text.of(figure);
    }
}

package gleitwerk.web.change;

import gleitwerk.contract.Price;
import gleitwerk.diagnostic.Faults;
import gleitwerk.message.Text;
import gleitwerk.presentation.Wording;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.Query;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The prices from the change on, under each method and on the old series.
 *
 * @param assumed whether a figure rests on values that are not published
 */
record Course(List<Text> methods, List<Row> rows, boolean assumed) {
    private static final int MOST_ADJUSTMENTS = 8;
    private static final String NONE = "–";

    record Row(LocalDate day, Text price, String unit, String before, List<String> figures) {}

    static Course of(Move move, List<Outcome> outcomes, Wording wording) {
        List<Row> rows = new ArrayList<>();
        boolean assumed = false;
        for (Price price : move.prices()) {
            for (LocalDate day : adjustments(move, price)) {
                List<Optional<PriceInForce>> figures =
                        outcomes.stream().map(outcome -> outcome.at(price, day)).toList();
                List<PriceInForce> found =
                        figures.stream().flatMap(Optional::stream).toList();
                boolean isForecast = found.stream().allMatch(PriceInForce::isAssumed);
                // Further years of one assumption would only repeat it.
                if (found.isEmpty() || (isForecast && !day.equals(move.firstAdjustmentOf(price)))) {
                    break;
                }
                assumed |= found.stream().anyMatch(PriceInForce::isAssumed);
                rows.add(new Row(
                        day,
                        MethodCard.nameOf(price, wording),
                        wording.unit(price.unit()),
                        shown(before(move, price, day), wording),
                        figures.stream().map(figure -> shown(figure, wording)).toList()));
            }
        }
        return new Course(
                outcomes.stream().map(outcome -> outcome.method().title()).toList(), rows, assumed);
    }

    private static List<LocalDate> adjustments(Move move, Price price) {
        return Stream.iterate(move.firstAdjustmentOf(price), price.schedule()::firstAfter)
                .limit(MOST_ADJUSTMENTS)
                .toList();
    }

    /** The price as things stand, if the old series still gives one. */
    static Optional<PriceInForce> before(Move move, Price price, LocalDate day) {
        return new Faults()
                .get(() -> move.from()
                        .tariff()
                        .calculate(Query.on(day), price.name())
                        .price(price.name()));
    }

    private static String shown(Optional<PriceInForce> price, Wording wording) {
        return price.map(found -> MethodCard.figure(found.step(), wording)).orElse(NONE);
    }
}

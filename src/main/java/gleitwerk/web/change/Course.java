package gleitwerk.web.change;

import gleitwerk.compare.MethodComparison;
import gleitwerk.compare.RebasingMethod;
import gleitwerk.contract.Price;
import gleitwerk.diagnostic.Faults;
import gleitwerk.message.Text;
import gleitwerk.presentation.Wording;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.Query;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/**
 * The prices from the change on, under each method and on the old series.
 *
 * @param assumed whether a figure rests on values that are not published
 */
record Course(List<Text> methods, List<Row> rows, boolean assumed) {

    private static final String NONE = "–";

    record Row(LocalDate day, Text price, String unit, String before, List<String> figures) {}

    static Course of(Move move, MethodComparison comparison, Wording wording) {
        List<Row> rows = comparison.lines().stream()
                .filter(line -> line.figures().stream().anyMatch(Optional::isPresent))
                .map(line -> new Row(
                        line.day(),
                        MethodCard.nameOf(line.price(), wording),
                        wording.unit(line.price().unit()),
                        shown(before(move, line.price(), line.day()), wording),
                        line.figures().stream()
                                .map(figure -> shown(figure, wording))
                                .toList()))
                .toList();
        return new Course(move.methods().stream().map(RebasingMethod::title).toList(), rows, comparison.isAssumed());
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

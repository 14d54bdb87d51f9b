package gleitwerk.web.customers;

import static gleitwerk.message.Message.say;
import static java.util.Objects.requireNonNullElse;

import gleitwerk.batch.BillPair;
import gleitwerk.compare.Comparison;
import gleitwerk.compare.Impact;
import gleitwerk.message.Text;
import gleitwerk.number.Amount;
import gleitwerk.number.Rational;
import gleitwerk.number.Rounding;
import gleitwerk.presentation.Formats;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What a new clause does to the revenue and to each customer.
 *
 * @param mark says that the bills rest on index values that are assumed or provisional
 * @param revenue empty if no bill could be compared
 */
record ImpactView(
        boolean forecast,
        List<? extends Text> assumptions,
        boolean compared,
        Text mark,
        String currency,
        List<Revenue> revenue,
        Text counts,
        Text chart,
        List<Bar> bars,
        List<BillTable> tables) {
    private static final int FULL_WIDTH = 1000;

    record Revenue(Text label, String net, String gross, String percent) {}

    /** {@code trend} is more, less or same, for its colour. */
    record Bar(Text label, long width, String trend, String figure, String share) {}

    record BillTable(Text title, List<BillLine> bills) {}

    record BillLine(
            Text customer, Amount kWh, BigDecimal old, BigDecimal proposed, String change, String percent, Text mark) {}

    static ImpactView of(Comparison comparison, Formats formats) {
        Impact impact = comparison.impact();
        boolean ofCases = comparison.list() == null;
        return new ImpactView(
                comparison.isForecast(),
                comparison.assumed(),
                impact.compared() > 0,
                BillPair.status(impact.footing()),
                comparison.currency().sign(),
                revenue(impact, formats),
                say(
                        "impact.counts",
                        RunView.count(impact.payMore(), formats),
                        RunView.count(impact.payLess(), formats),
                        RunView.count(impact.paySame(), formats)),
                ofCases ? say("impact.chartOfCases") : say("compare.distribution"),
                ofCases ? barsOfCases(comparison, formats) : barsOfClasses(impact, formats),
                ofCases ? List.of(cases(comparison, formats)) : moves(impact, formats));
    }

    private static List<Revenue> revenue(Impact impact, Formats formats) {
        BillPair.Sum old = impact.old();
        BillPair.Sum proposed = impact.proposed();
        BillPair.Sum change = proposed.minus(old);
        Function<BigDecimal, String> plain = sum -> formats.number(Amount.of(sum));
        return List.of(
                new Revenue(say("impact.oldRevenue"), plain.apply(old.net()), plain.apply(old.gross()), ""),
                new Revenue(say("impact.newRevenue"), plain.apply(proposed.net()), plain.apply(proposed.gross()), ""),
                new Revenue(
                        say("impact.change"),
                        signed(change.net(), formats),
                        signed(change.gross(), formats),
                        percent(old.percentTo(proposed), formats)));
    }

    /** The steepest rise comes first. */
    private static List<Bar> barsOfClasses(Impact impact, Formats formats) {
        long most = impact.distribution().stream()
                .mapToLong(Impact.ChangeClass::customers)
                .max()
                .orElse(0);
        List<Bar> bars = new ArrayList<>();
        for (Impact.ChangeClass one : impact.distribution()) {
            int direction = requireNonNullElse(one.from(), 0) + requireNonNullElse(one.to(), 0);
            Amount share = Rounding.to(1).apply(Rational.of(100 * one.customers(), Math.max(1, impact.compared())));
            bars.add(
                    0,
                    new Bar(
                            one.label(),
                            width(one.customers(), most),
                            trend(direction),
                            RunView.count(one.customers(), formats),
                            formats.percent(share)));
        }
        return bars;
    }

    private static List<Bar> barsOfCases(Comparison comparison, Formats formats) {
        long most = comparison.cases().stream()
                .mapToLong(one -> size(one.bills()))
                .max()
                .orElse(0);
        return comparison.cases().stream()
                .map(one -> new Bar(
                        one.title(),
                        width(size(one.bills()), most),
                        trend(one.bills().change().signum()),
                        percent(one.bills().percent(), formats),
                        ""))
                .toList();
    }

    /** In hundredths of a percent. */
    private static long size(BillPair bills) {
        return bills.percent().orElse(BigDecimal.ZERO).abs().movePointRight(2).longValue();
    }

    /** One customer among a million still shows. */
    private static long width(long size, long most) {
        return size == 0 ? 0 : Math.max(FULL_WIDTH / 200, size * FULL_WIDTH / most);
    }

    private static String trend(int direction) {
        return direction == 0 ? "same" : direction > 0 ? "more" : "less";
    }

    private static BillTable cases(Comparison comparison, Formats formats) {
        return new BillTable(
                say("compare.standardCases"),
                comparison.cases().stream()
                        .map(one -> line(one.title(), one.bills(), formats))
                        .toList());
    }

    private static List<BillTable> moves(Impact impact, Formats formats) {
        return Stream.concat(
                        moves(say("compare.rises"), impact.rises(), formats),
                        moves(say("compare.falls"), impact.falls(), formats))
                .filter(table -> !table.bills.isEmpty())
                .toList();
    }

    private static Stream<BillTable> moves(Text title, Impact.Moves moves, Formats formats) {
        Function<List<BillPair>, List<BillLine>> lines = bills -> bills.stream()
                .map(one -> line(Text.of(one.customer()), one, formats))
                .toList();
        return Stream.of(
                new BillTable(title, lines.apply(moves.byAmount())),
                new BillTable(
                        say("compare.inPercent", title),
                        moves.percentAddsNothing() ? List.of() : lines.apply(moves.byPercent())));
    }

    private static BillLine line(Text customer, BillPair bills, Formats formats) {
        return new BillLine(
                customer,
                bills.kWh(),
                bills.old().gross(),
                bills.proposed().gross(),
                signed(bills.change(), formats),
                percent(bills.percent(), formats),
                BillPair.status(bills.footing()));
    }

    private static String signed(BigDecimal change, Formats formats) {
        return formats.signed(Amount.of(change));
    }

    static String percent(Optional<BigDecimal> change, Formats formats) {
        return change.map(percent -> signed(percent, formats) + "\u00a0%").orElse("");
    }
}

package gleitwerk.compare;

import gleitwerk.contract.Charging;
import gleitwerk.number.Rounding;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.report.Columns;
import gleitwerk.series.Footing;
import gleitwerk.weights.Element;
import gleitwerk.weights.Weights;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A comparison for a terminal: prices, weights, and then {@link ImpactText}. */
public final class ComparisonText {
    private ComparisonText() {}

    public static String of(Comparison comparison) {
        return String.join(
                "\n", heading(comparison), prices(comparison), weights(comparison), ImpactText.of(comparison));
    }

    private static String heading(Comparison comparison) {
        Columns lines = new Columns("l")
                .add(comparison.old().contract() + " (old) against "
                        + comparison.proposed().contract() + " (new), " + comparison.from() + " to " + comparison.to());
        if (comparison.isForecast()) {
            lines.add("This is a forecast: what is marked \"assumed\" rests on index values that are not published.");
        }
        comparison
                .assumed()
                .forEach(one -> lines.add("  " + one.index() + " (" + one.series() + ") is assumed for " + one.first()
                        + (one.first().equals(one.last()) ? "" : " to " + one.last()) + ": " + one.how()));
        return lines.toString();
    }

    private static String prices(Comparison comparison) {
        Columns table = new Columns("lllrlrlrl").add("from", "to", "price", "old", "", "new", "", "change");
        for (Comparison.Stretch stretch : comparison.periods()) {
            for (PricePair pair : stretch.prices()) {
                table.add(
                        stretch.from().toString(),
                        stretch.to().toString(),
                        pair.name(),
                        pair.old() == null ? "-" : pair.old().billed().toString(),
                        pair.old() == null ? "" : pair.old().unit(),
                        pair.proposed() == null ? "-" : pair.proposed().billed().toString(),
                        pair.proposed() == null ? "" : pair.proposed().unit(),
                        ImpactText.percent(pair.percent()),
                        remarks(pair));
            }
        }
        return "Net prices\n" + table;
    }

    /** What holds for both sides is said once. */
    private static String remarks(PricePair pair) {
        List<String> old = remarks(pair.old());
        List<String> proposed = remarks(pair.proposed());
        boolean alone = pair.old() == null || pair.proposed() == null;
        return Stream.concat(
                        old.stream().map(remark -> alone || proposed.contains(remark) ? remark : "old " + remark),
                        proposed.stream().map(remark -> alone || old.contains(remark) ? remark : "new " + remark))
                .distinct()
                .collect(Collectors.joining(", "));
    }

    private static List<String> remarks(@Nullable PriceInForce price) {
        if (price == null) {
            return List.of();
        }
        List<String> remarks = new ArrayList<>();
        Optional.ofNullable(price.definition().tier())
                .ifPresent(tier -> remarks.add(tier.by()
                        + (tier.above() == null ? "" : " above " + tier.above())
                        + (tier.upTo() == null ? "" : " up to " + tier.upTo())));
        if (price.charged() != null) {
            remarks.add("as charged"
                    + (price.isChargedOtherwise()
                            ? " (by the clause " + price.step().amount() + ")"
                            : ""));
        }
        Charging charging = price.definition().charging();
        if (!charging.billed()) {
            remarks.add("not billed");
        }
        if (charging.isSeasonal()) {
            remarks.add(charging.months().stream()
                    .map(month -> String.valueOf(month.getValue()))
                    .collect(Collectors.joining(" ", "in the months ", "")));
        }
        if (price.footing() != Footing.FIRM) {
            remarks.add(ImpactText.mark(price.footing()));
        }
        return remarks;
    }

    private static String weights(Comparison comparison) {
        Columns table = new Columns("lllrrrrrl").add("", "", "", "fixed", "cost", "(fuel)", "market", "no role");
        String today = "on " + comparison.to();
        BiConsumer<String, Comparison.Side> addSide =
                (role, side) -> side.weights().forEach(price -> {
                    table.add(row(role, price.price(), "at base", price.atBase(), Footing.FIRM));
                    table.add(row(role, price.price(), today, price.inForce(), price.footing()));
                });
        addSide.accept("old", comparison.old());
        addSide.accept("new", comparison.proposed());
        for (Comparison.StandardCase standard : comparison.cases()) {
            String bill = "bill of " + standard.bills().customer();
            table.add(row(
                    "old", bill, today, standard.oldWeights(), standard.bills().footing()));
            table.add(row(
                    "new",
                    bill,
                    today,
                    standard.proposedWeights(),
                    standard.bills().footing()));
        }
        return "Weights in %\n" + table;
    }

    private static String[] row(String role, String name, String when, Weights weights, Footing footing) {
        List<String> cells = new ArrayList<>(List.of(role, name, when));
        for (Element element : Element.values()) {
            cells.add(weights instanceof Weights.Shares shares ? range(shares.of(element)) : "-");
        }
        cells.add(weights instanceof Weights.None none ? "no weights: " + none.reason() : ImpactText.mark(footing));
        return cells.toArray(String[]::new);
    }

    private static String range(Weights.Range range) {
        Rounding shown = Rounding.to(2);
        return shown.apply(range.least())
                + (range.least().equals(range.most()) ? "" : " to " + shown.apply(range.most()));
    }
}

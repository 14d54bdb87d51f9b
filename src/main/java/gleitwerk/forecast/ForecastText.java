package gleitwerk.forecast;

import gleitwerk.billing.Bill;
import gleitwerk.billing.BillText;
import gleitwerk.message.Voice;
import gleitwerk.number.Amount;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.Step;
import gleitwerk.report.Columns;
import gleitwerk.report.PriceText;
import gleitwerk.series.Assumption;
import gleitwerk.series.Footing;
import gleitwerk.series.Mean;
import gleitwerk.series.Observation;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A forecast for a terminal. */
public final class ForecastText {
    private ForecastText() {}

    public static String of(Forecast forecast) {
        List<String> parts = new ArrayList<>(List.of(PriceText.of(forecast.calculation())));
        if (!forecast.windows().isEmpty()) {
            parts.add(windows(forecast.windows()));
        }
        if (!forecast.calculation().isAssumed()) {
            parts.add("Nothing is assumed in these prices.\n");
        }
        if (!forecast.swings().isEmpty()) {
            parts.add(swings(forecast));
        }
        Bill year = forecast.year();
        if (year != null) {
            parts.add(BillText.of(year));
            parts.add(
                    "Monthly instalment: " + forecast.instalment().orElseThrow().toPlainString() + " " + year.currency()
                            + " gross" + (year.footing() == Footing.ASSUMED ? ", assumed" : "") + "\n");
        }
        return String.join("\n", parts);
    }

    private static String windows(List<Forecast.Progress> windows) {
        Columns table = new Columns("llrrrrl").add("index", "window", "published", "assumed", "fixed", "reading", "");
        for (Forecast.Progress window : windows) {
            Step.Reading reading = window.reading();
            table.add(
                    reading.name(),
                    reading.mean().window().toString(),
                    String.valueOf(window.published()),
                    String.valueOf(window.assumed()),
                    window.fixedPercent() + " %",
                    reading.amount().toString(),
                    filling(window));
        }
        return table.toString();
    }

    private static String filling(Forecast.Progress window) {
        Mean mean = window.reading().mean();
        List<String> remarks = new ArrayList<>();
        if (window.assumed() > 0) {
            String values = mean.assumed().stream()
                    .map(value -> value.amount().toString())
                    .distinct()
                    .collect(Collectors.joining(", "));
            remarks.add("assumed from " + mean.assumed().get(0).period() + ": " + values + origin(window));
        }
        long weights = mean.quantities().stream().filter(Observation::isAssumed).count();
        if (weights > 0) {
            remarks.add("assumed weights: " + weights);
        }
        return String.join("; ", remarks);
    }

    private static String origin(Forecast.Progress window) {
        Observation last = window.goesOnFrom();
        if (last == null || window.assumption() instanceof Assumption.Level) {
            return ", as given";
        }
        return ", the value of " + last.period()
                + (window.assumption() instanceof Assumption.Last
                        ? ""
                        : " " + window.assumption().in(Voice.PLAIN));
    }

    private static String swings(Forecast forecast) {
        Columns table = new Columns("llrrl")
                .add("net price", "if the open part of", "is " + Forecast.SWING + " % lower", "higher", "");
        for (PriceInForce price : forecast.calculation().byTier().prices()) {
            for (Forecast.Swing swing : forecast.swings()) {
                Amount lower = swing.lower().price(price.name()).step().amount();
                Amount higher = swing.higher().price(price.name()).step().amount();
                if (price.isAssumed() && !readBy(price, swing).isEmpty() && !repeats(price, swing, forecast)) {
                    table.add(
                            price.name(),
                            String.join(", ", readBy(price, swing)),
                            lower.toString(),
                            higher.toString(),
                            price.unit());
                }
            }
        }
        return table.toString();
    }

    /** Those of the swing's indices that are open behind the price. */
    private static List<String> readBy(PriceInForce price, Forecast.Swing swing) {
        Set<String> open = Step.inOrder(List.of(price.step())).stream()
                .flatMap(step -> step instanceof Step.Reading reading
                                && !reading.mean().assumed().isEmpty()
                        ? Stream.of(reading.index().name())
                        : Stream.empty())
                .collect(Collectors.toSet());
        return swing.indices().stream().filter(open::contains).toList();
    }

    /** For a price with one open index, that index alone is the same as all together. */
    private static boolean repeats(PriceInForce price, Forecast.Swing swing, Forecast forecast) {
        Forecast.Swing all = forecast.swings().get(0);
        return !swing.indices().equals(all.indices()) && readBy(price, swing).equals(readBy(price, all));
    }
}

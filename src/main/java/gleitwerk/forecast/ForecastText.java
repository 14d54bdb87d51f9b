package gleitwerk.forecast;

import static gleitwerk.message.Message.say;

import gleitwerk.billing.Bill;
import gleitwerk.billing.BillText;
import gleitwerk.message.Text;
import gleitwerk.number.Amount;
import gleitwerk.number.Units;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.Step;
import gleitwerk.report.Columns;
import gleitwerk.report.FigureText;
import gleitwerk.report.PriceText;
import gleitwerk.series.Assumption;
import gleitwerk.series.Footing;
import gleitwerk.series.Mean;
import gleitwerk.series.Observation;
import java.util.ArrayList;
import java.util.List;

/** A forecast for a terminal. */
public final class ForecastText {
    private ForecastText() {}

    public static Text of(Forecast forecast) {
        List<Text> parts = new ArrayList<>(List.of(PriceText.of(forecast.calculation())));
        if (!forecast.windows().isEmpty()) {
            parts.add(windows(forecast.windows()));
        }
        if (!forecast.calculation().isAssumed()) {
            parts.add(line(say("forecastText.nothingAssumed")));
        }
        if (!forecast.swings().isEmpty()) {
            parts.add(swings(forecast));
        }
        Bill year = forecast.year();
        if (year != null) {
            parts.add(BillText.of(year));
            Text instalment =
                    say("forecastText.instalment", forecast.instalment().orElseThrow(), year.currency());
            parts.add(line(
                    year.footing() == Footing.ASSUMED
                            ? Text.join(", ", List.of(instalment, say("priceText.assumed")))
                            : instalment));
        }
        return Text.join("\n", parts);
    }

    private static Text line(Text text) {
        return voice -> text.in(voice) + "\n";
    }

    private static Text windows(List<Forecast.Progress> windows) {
        Columns table = new Columns("llrrrrl")
                .add(
                        say("forecastText.index"),
                        say("forecastText.window"),
                        say("priceText.published"),
                        say("priceText.assumed"),
                        say("forecastText.fixed"),
                        say("forecastText.reading"),
                        "");
        for (Forecast.Progress window : windows) {
            Step.Reading reading = window.reading();
            table.add(
                    reading.name(),
                    reading.mean().window(),
                    window.published(),
                    window.assumed(),
                    FigureText.percent(window.fixedPercent()),
                    reading.amount(),
                    filling(window));
        }
        return table;
    }

    private static Text filling(Forecast.Progress window) {
        Mean mean = window.reading().mean();
        List<Text> remarks = new ArrayList<>();
        if (window.assumed() > 0) {
            List<Amount> values =
                    mean.assumed().stream().map(Observation::amount).distinct().toList();
            remarks.add(say("forecastText.assumedFrom", mean.assumed().get(0).period(), values, origin(window)));
        }
        long weights = mean.quantities().stream().filter(Observation::isAssumed).count();
        if (weights > 0) {
            remarks.add(say("forecastText.assumedWeights", weights));
        }
        return Text.join("; ", remarks);
    }

    private static Text origin(Forecast.Progress window) {
        Observation last = window.goesOnFrom();
        if (last == null || window.assumption() instanceof Assumption.Level) {
            return say("forecastText.asGiven");
        }
        return Text.sentences(
                say("forecastText.valueOf", last.period()),
                window.assumption() instanceof Assumption.Last ? "" : window.assumption());
    }

    private static Text swings(Forecast forecast) {
        Columns table = new Columns("llrrl")
                .add(
                        say("forecastText.netPrice"),
                        say("forecastText.ifOpenPart"),
                        say("forecastText.lower", Forecast.SWING),
                        say("forecastText.higher"),
                        "");
        for (PriceInForce price : forecast.calculation().byTier().prices()) {
            for (Forecast.Swing swing : forecast.swingsOf(price)) {
                Amount lower = swing.lower().price(price.name()).step().amount();
                Amount higher = swing.higher().price(price.name()).step().amount();
                table.add(price.name(), swing.indices(), lower, higher, Units.inWords(price.unit()));
            }
        }
        return table;
    }
}

package gleitwerk.forecast;

import com.fasterxml.jackson.databind.node.ObjectNode;
import gleitwerk.billing.BillText;
import gleitwerk.json.JsonOutput;
import gleitwerk.message.Voice;
import gleitwerk.pricing.Calculation;
import gleitwerk.report.DiagnosticJson;
import gleitwerk.report.PriceJson;
import gleitwerk.series.Mean;
import gleitwerk.series.Observation;
import java.util.List;
import java.util.Optional;

/** A forecast for programs: the JSON of {@code price}, and more. */
public final class ForecastJson {
    private ForecastJson() {}

    public static ObjectNode of(Forecast forecast) {
        ObjectNode json = PriceJson.forecast(forecast.calculation());
        json.set("windows", JsonOutput.list(forecast.windows().stream().map(ForecastJson::window)));
        json.set("swings", JsonOutput.list(forecast.swings().stream().map(ForecastJson::swing)));
        forecast.instalment().ifPresent(instalment -> json.put("instalment", instalment.toPlainString()));
        Optional.ofNullable(forecast.year()).ifPresent(year -> json.set("year", BillText.json(year)));
        return DiagnosticJson.withWarnings(json, forecast.warnings());
    }

    private static ObjectNode window(Forecast.Progress window) {
        Mean mean = window.reading().mean();
        ObjectNode json = JsonOutput.object()
                .put("index", window.reading().name())
                .put("adjustment", window.reading().adjustment().toString())
                .put("series", mean.series().code())
                .put("from", mean.window().from())
                .put("to", mean.window().to())
                .put("value", window.reading().amount().plain())
                .put("published", window.published())
                .put("assumed", window.assumed())
                .put("fixedPercent", window.fixedPercent().toPlainString());
        if (window.assumed() > 0) {
            json.put("assumption", window.assumption().in(Voice.PLAIN));
        }
        Optional.ofNullable(window.goesOnFrom())
                .ifPresent(last -> json.put("lastPublished", last.period().toString()));
        putAssumed(json, "assumedValues", mean.observations());
        putAssumed(json, "assumedWeights", mean.quantities());
        return json;
    }

    private static void putAssumed(ObjectNode json, String key, List<Observation> values) {
        values.stream()
                .filter(Observation::isAssumed)
                .forEach(value -> json.withObjectProperty(key)
                        .put(value.period().toString(), value.amount().plain()));
    }

    private static ObjectNode swing(Forecast.Swing swing) {
        ObjectNode json = JsonOutput.object().put("percent", Forecast.SWING.toPlainString());
        swing.indices().forEach(json.putArray("indices")::add);
        return json.<ObjectNode>set("lower", nets(swing.lower())).set("higher", nets(swing.higher()));
    }

    private static ObjectNode nets(Calculation calculation) {
        ObjectNode nets = JsonOutput.object();
        calculation
                .byTier()
                .prices()
                .forEach(price -> nets.put(price.name(), price.step().amount().plain()));
        return nets;
    }
}

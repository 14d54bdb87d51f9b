package gleitwerk.report;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gleitwerk.json.JsonOutput;
import gleitwerk.number.Amount;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.IndexUse;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.PricePeriod;
import gleitwerk.pricing.Step;
import gleitwerk.series.Footing;
import gleitwerk.series.Observation;
import gleitwerk.series.Window;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** The JSON of {@code price} and {@code history}. Every amount is a string, so that no reader makes it binary. */
public final class PriceJson {
    private PriceJson() {}

    public static ObjectNode of(Calculation calculation) {
        return of(calculation, calculation.isAssumed());
    }

    /** Marked as a forecast, and with each index's counts of published and assumed periods, even if none is assumed. */
    public static ObjectNode forecast(Calculation calculation) {
        return of(calculation, true);
    }

    private static ObjectNode of(Calculation calculation, boolean forecast) {
        ObjectNode json = JsonOutput.object()
                .put("contract", calculation.contract().id())
                .put("on", calculation.day().toString());
        if (forecast) {
            json.put("forecast", true);
        }
        ObjectNode prices = json.putObject("prices");
        calculation.prices().forEach(price -> prices.set(price.name(), price(price)));
        ObjectNode terms = json.putObject("terms");
        calculation
                .latestFirst()
                .forEach(price -> price.terms()
                        .forEach(term -> put(
                                terms,
                                term.name(),
                                price.adjustment(),
                                terms.textNode(term.amount().plain()))));
        ObjectNode indices = json.putObject("indices");
        calculation
                .indices()
                .forEach(use -> put(
                        indices,
                        use.index().name(),
                        use.adjustment(),
                        forecast ? counted(index(use), use) : index(use)));
        Optional.ofNullable(calculation.usualVat())
                .ifPresent(vat -> json.put("vatPercent", vat.percent().plain()));
        return DiagnosticJson.withWarnings(json, calculation.warnings());
    }

    public static ArrayNode history(List<PricePeriod> periods) {
        return JsonOutput.list(periods.stream()
                .map(period -> JsonOutput.object()
                        .put("from", period.from().toString())
                        .put("to", period.to().toString())
                        .<ObjectNode>setAll(of(period.calculation()))));
    }

    /** Where prices with different adjustment days share a name, the earlier figure goes under NAME@DATE. */
    private static void put(ObjectNode figures, String name, LocalDate adjustment, JsonNode figure) {
        figures.set(figures.has(name) && !figures.get(name).equals(figure) ? name + "@" + adjustment : name, figure);
    }

    public static ObjectNode price(PriceInForce price) {
        ObjectNode json = JsonOutput.object().put("net", price.step().amount().plain());
        price.grossIfTaxed().ifPresent(gross -> json.put("gross", gross.plain()));
        json.put("unit", price.unit());
        if (price.definition().vat() != null) {
            price.vatPercent().ifPresent(percent -> json.put("vatPercent", percent.plain()));
        }
        if (price.base() != null) {
            json.put("base", price.base().amount().plain());
        }
        json.put("validFrom", price.validFrom().toString());
        if (price.charged() != null) {
            json.put("charged", price.charged().plain());
        }
        if (!price.tiers().isEmpty()) {
            json.set("tiers", JsonOutput.list(price.tiers().stream().map(PriceJson::tier)));
        }
        return marked(json, price.footing());
    }

    /** Adds the key {@code provisional} or {@code assumed}, unless the figure is firm. */
    public static ObjectNode marked(ObjectNode json, Footing footing) {
        return footing == Footing.FIRM ? json : json.put(footing.key(), true);
    }

    private static ObjectNode counted(ObjectNode json, IndexUse use) {
        List<Observation> values =
                use.reading().map(reading -> reading.mean().observations()).orElse(List.of());
        long assumed = values.stream().filter(Observation::isAssumed).count();
        return json.put("published", values.size() - assumed).put("assumed", assumed);
    }

    private static ObjectNode tier(PriceInForce tier) {
        Amount upTo = requireNonNull(tier.definition().tier()).upTo();
        return JsonOutput.object()
                .put("name", tier.name())
                .put("upTo", upTo == null ? null : upTo.plain())
                .setAll(price(tier));
    }

    private static ObjectNode index(IndexUse use) {
        ObjectNode json = JsonOutput.object().put("value", use.value().amount().plain());
        if (use.base() != null) {
            json.put("base", use.base().amount().plain());
        }
        if (use.previous() != null) {
            json.put("previous", use.previous().amount().plain());
        }
        json.put("series", use.series().code());
        if (use.series().baseYear() != null) {
            json.put("baseYear", use.series().baseYear());
        }
        use.reading().map(Step.Reading::mean).ifPresent(mean -> {
            json.put("from", mean.window().from()).put("to", mean.window().to());
            Optional.ofNullable(mean.series().delivery())
                    .ifPresent(product -> json.put("delivery", product.toString()));
            if (mean.window() instanceof Window.Average average && average.day() != null) {
                ArrayNode days = json.putArray("days");
                mean.observations().forEach(value -> days.add(value.period().toString()));
            }
            mean.window().weightSeries().ifPresent(series -> {
                ObjectNode weights = json.put("weightedBy", series.code()).putObject("weights");
                mean.quantities()
                        .forEach(weight -> weights.put(
                                weight.period().toString(), weight.amount().plain()));
            });
            if (mean.footing() == Footing.PROVISIONAL) {
                json.put("provisional", true);
            }
        });
        return use.value() instanceof Step.Stated ? json.put("given", true) : json;
    }
}

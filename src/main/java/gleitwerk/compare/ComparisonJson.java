package gleitwerk.compare;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gleitwerk.batch.BillPair;
import gleitwerk.contract.Charging;
import gleitwerk.contract.Tier;
import gleitwerk.json.JsonOutput;
import gleitwerk.message.Voice;
import gleitwerk.number.Rational;
import gleitwerk.number.Rounding;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.PricePair;
import gleitwerk.report.DiagnosticJson;
import gleitwerk.report.PriceJson;
import gleitwerk.weights.Element;
import gleitwerk.weights.Weights;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** A comparison for programs. Amounts and percentages are strings, and counts are numbers. */
public final class ComparisonJson {
    private ComparisonJson() {}

    public static ObjectNode of(Comparison comparison) {
        Impact impact = comparison.impact();
        ObjectNode json = JsonOutput.object()
                .put("from", comparison.from().toString())
                .put("to", comparison.to().toString())
                .put("currency", comparison.currency().name());
        if (comparison.isForecast()) {
            json.put("forecast", true);
            json.set(
                    "assumptions", JsonOutput.list(comparison.assumed().stream().map(ComparisonJson::assumed)));
        }
        json.set("old", side(comparison.old(), impact.old()));
        json.set("new", side(comparison.proposed(), impact.proposed()));
        json.set("change", PriceJson.marked(change(impact.old(), impact.proposed()), impact.footing()));
        json.put("compared", impact.compared())
                .put("payMore", impact.payMore())
                .put("payLess", impact.payLess())
                .put("paySame", impact.paySame())
                .put("rejected", comparison.rejected());
        json.set("distribution", JsonOutput.list(impact.distribution().stream().map(ComparisonJson::changeClass)));
        json.set("rises", moves(impact.rises()));
        json.set("falls", moves(impact.falls()));
        if (comparison.list() == null) {
            json.set(
                    "standardCases", JsonOutput.list(comparison.cases().stream().map(ComparisonJson::standardCase)));
        } else {
            comparison.list().notes().forEach(json.putArray("notes")::add);
        }
        json.set("periods", JsonOutput.list(comparison.periods().stream().map(ComparisonJson::stretch)));
        return DiagnosticJson.withWarnings(PriceJson.marked(json, comparison.footing()), comparison.warnings());
    }

    private static ObjectNode assumed(Comparison.Assumed assumed) {
        return JsonOutput.object()
                .put("index", assumed.index())
                .put("series", assumed.series().code())
                .put("from", assumed.first().toString())
                .put("to", assumed.last().toString())
                .put("assumption", assumed.how().in(Voice.PLAIN));
    }

    private static ObjectNode side(Comparison.Side side, BillPair.Sum total) {
        ObjectNode json = JsonOutput.object()
                .put("contract", side.contract())
                .put("start", side.start().toString())
                .setAll(sum(total));
        ObjectNode weights = json.putObject("weights");
        side.weights()
                .forEach(price -> weights.putObject(price.price())
                        .<ObjectNode>set("atBase", weights(price.atBase()))
                        .set("inForce", PriceJson.marked(weights(price.inForce()), price.footing())));
        return json;
    }

    private static ObjectNode weights(Weights weights) {
        ObjectNode json = JsonOutput.object();
        if (weights instanceof Weights.Shares shares) {
            for (Element element : Element.values()) {
                Weights.Range range = shares.of(element);
                json.putObject(element.key())
                        .put("least", percent(range.least()))
                        .put("most", percent(range.most()));
            }
            ObjectNode indices = json.putObject("indices");
            // Prices of different adjustments can know one name by two definitions.
            Map<String, Rational> byName = new LinkedHashMap<>();
            shares.byIndex().forEach((index, share) -> byName.merge(index.name(), share, Rational::plus));
            byName.forEach((name, share) -> indices.put(name, percent(share)));
            return json;
        }
        return json.put("none", ((Weights.None) weights).reason());
    }

    private static String percent(Rational share) {
        return Rounding.to(2).apply(share).plain();
    }

    private static ObjectNode sum(BillPair.Sum sum) {
        return JsonOutput.object()
                .put("net", sum.net().toPlainString())
                .put("gross", sum.gross().toPlainString());
    }

    private static ObjectNode change(BillPair.Sum old, BillPair.Sum proposed) {
        ObjectNode json = sum(proposed.minus(old));
        old.percentTo(proposed).ifPresent(percent -> json.put("percent", percent.toPlainString()));
        return json;
    }

    private static ObjectNode changeClass(Impact.ChangeClass one) {
        return JsonOutput.object()
                .put("fromPercent", Objects.toString(one.from(), null))
                .put("toPercent", Objects.toString(one.to(), null))
                .put("customers", one.customers());
    }

    private static ObjectNode moves(Impact.Moves moves) {
        return JsonOutput.object()
                .<ObjectNode>set(
                        "byAmount", JsonOutput.list(moves.byAmount().stream().map(ComparisonJson::bills)))
                .set("byPercent", JsonOutput.list(moves.byPercent().stream().map(ComparisonJson::bills)));
    }

    private static ObjectNode bills(BillPair bills) {
        ObjectNode json = JsonOutput.object()
                .put("customer", bills.customer())
                .put("kWh", bills.kWh().plain());
        Optional.ofNullable(bills.place()).ifPresent(place -> json.put("line", place.line()));
        json.set("old", sum(bills.old()));
        json.set("new", sum(bills.proposed()));
        json.set("change", change(bills.old(), bills.proposed()));
        return PriceJson.marked(json, bills.footing());
    }

    private static ObjectNode standardCase(Comparison.StandardCase standard) {
        ObjectNode json = bills(standard.bills()).put("kW", standard.kW().plain());
        json.withObjectProperty("old").set("weights", weights(standard.oldWeights()));
        json.withObjectProperty("new").set("weights", weights(standard.proposedWeights()));
        return json;
    }

    private static ObjectNode stretch(Comparison.Stretch stretch) {
        return JsonOutput.object()
                .put("from", stretch.from().toString())
                .put("to", stretch.to().toString())
                .set("prices", JsonOutput.list(stretch.prices().stream().map(ComparisonJson::prices)));
    }

    private static ObjectNode prices(PricePair prices) {
        ObjectNode json = JsonOutput.object().put("name", prices.name());
        Optional.ofNullable(prices.old()).ifPresent(price -> json.set("old", price(price)));
        Optional.ofNullable(prices.proposed()).ifPresent(price -> json.set("new", price(price)));
        prices.percent().ifPresent(percent -> json.put("percent", percent.toPlainString()));
        return json;
    }

    private static ObjectNode price(PriceInForce price) {
        ObjectNode json = PriceJson.price(price);
        Tier tier = price.definition().tier();
        if (tier != null) {
            json.put("by", tier.by())
                    .put("above", tier.above() == null ? null : tier.above().plain())
                    .put("upTo", tier.upTo() == null ? null : tier.upTo().plain());
        }
        Charging charging = price.definition().charging();
        if (!charging.billed()) {
            json.put("billed", false);
        }
        if (charging.isSeasonal()) {
            ArrayNode months = json.putArray("months");
            charging.months().forEach(month -> months.add(month.getValue()));
        }
        return json;
    }
}

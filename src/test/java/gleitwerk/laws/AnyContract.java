package gleitwerk.laws;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;

/**
 * A contract that mixes chains, the three rebasing methods, amendments, dated values, charged prices, own adjustment
 * days, tables, declared bases, exchange products, tiers, own VAT, seasons and an end. In its formulas, «…» marks a part that could be a term.
 */
final class AnyContract {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final List<String> UNCHAINED = List.of(
            "AP0 («0.3 + 0.7 G/G0») + w",
            "«AP0 (0.6 G/G0 + 0.4 W/W0)» + 1.2",
            "AP0 * F + «w/2»",
            "AP0 + «0.02 (G - G0)» + 0.01 (X - X0)",
            "«AP0 * F» - if(kWh > 50000; 0.5; 0)");
    private static final List<String> NOT_LINEAR = List.of(
            "prev(AP) («0.2 + 0.5 G/prev(G)» + 0.3 W/prev(W))",
            "«prev(AP) F/prev(F)»",
            "prev(AP) («G/prev(G)») + w - prev(w)",
            "AP0 * «G/prev(G)»",
            "max(7; min(«AP0 G/G0»; 1.5 AP0 W/W0))",
            "if(abs(«AP0 F»/prev(AP) - 1) < 5 %; prev(AP); AP0 F)");
    private static final List<String> STANDING = List.of(
            "GP0 («0.5 + 0.5 L/L0»)",
            "GP0 * «kW (0.5 + 0.5 G/G0)»",
            "«GP0 L/L0» + T",
            "GP0 * «1.01^n»",
            "«prev(GP) L/prev(L)»");
    private static final List<String> FOLLOWING =
            List.of("«0.5 AP» + 1", "«AP/2» + M0 X/X0", "prev(M) * «AP/prev(AP)»", "AP + «GP/100» + w");

    private static final List<String> ZONED = List.of("«Z0 F»", "Z0 («0.4 + 0.6 G/G0») + w", "«prev(Z) G/prev(G)»");

    final ObjectNode json;
    private final Random random;

    private AnyContract(Random random, ObjectNode json) {
        this.random = random;
        this.json = json;
    }

    static AnyContract of(Random random) {
        AnyContract contract = new AnyContract(random, parse("""
                { "format": 1,
                  "values": { "w": 1.5, "kW": 20, "kWh": 30000 },
                  "indices": {
                    "G": { "series": "GAS", "baseYear": 2015, "round": 1, "basePeriod": "2018", "role": "fuel" },
                    "W": { "series": "HEAT", "baseYear": 2015, "window": "year-1", "round": 2, "base": 120, "role": "market" },
                    "L": { "series": "WAGE", "window": "value-in-force", "base": 100, "role": "cost" },
                    "X": { "series": "EXCHANGE", "window": "3-1-3", "round": 2, "base": 130, "role": "fuel" } },
                  "tables": { "T": { "by": "kW", "rows": [{ "upTo": 30, "value": 50 }, { "upTo": 200, "value": 80 }, { "value": 120 }] } },
                  "terms": { "F": { "formula": "0.8 G/G0 + 0.2 W/W0", "round": 4 } },
                  "prices": {
                    "AP": { "base": 8.125, "unit": "ct/kWh", "round": 3 },
                    "GP": { "base": 40, "unit": "EUR/kW/a", "round": 2 },
                    "M": { "base": 3, "unit": "EUR/month", "round": 2 } } }"""));
        contract.chooseClause();
        contract.chooseProduct();
        contract.chooseTiers();
        contract.chooseBilling();
        contract.chooseAmendment();
        contract.chooseCharged();
        return contract;
    }

    private void chooseClause() {
        json.put("start", pick("2019-01-01", "2019-05-15"));
        json.set("adjusts", schedule());
        String rebasing = pick("", "restate", "link", "neutral", "neutral");
        if (!rebasing.isEmpty()) {
            json.put("rebasing", rebasing);
        }
        at("/indices/G").put("window", pick("year-1", "12-3-12", "6-3-3"));
        at("/prices/AP")
                .put("formula", pick(rebasing.equals("neutral") || random.nextBoolean() ? UNCHAINED : NOT_LINEAR));
        at("/prices/GP").put("formula", pick(STANDING));
        at("/prices/M").put("formula", pick(FOLLOWING));
        for (String price : List.of("AP", "GP", "M")) {
            sometimes(() -> at("/prices/" + price).set("adjusts", schedule()));
        }
        sometimes(() -> at("/prices/GP").put("grossFrom", "unrounded"));
        sometimes(() -> at("/values").set("w", parse("{ \"2010-01-01\": 1.5, \"%s\": 2.25 }".formatted(day()))));
        if (random.nextInt(6) == 0) {
            at("/prices/AP").remove("base");
            at("/tables").set("AP0", parse("""
                    { "by": "kW", "rows": [{ "upTo": 30, "value": 8.125 }, { "value": 7.5 }] }"""));
        }
    }

    private void chooseProduct() {
        sometimes(() -> at("/indices/X")
                .put("series", "FUTURES")
                .put("window", pick("3-1-3", "month-ends", "mid-month", "autumn")));
    }

    private void chooseTiers() {
        sometimes(() -> at("/prices").set("Z", parse("""
        { "formula": "%s", "unit": "ct/kWh", "round": 3, %s: [{ "upTo": %s, "base": 2.105 }, { "base": 1.5 }] }""".formatted(
                        pick(json.path("rebasing").asText().equals("neutral") ? ZONED.subList(0, 2) : ZONED),
                        pick("\"by\": \"kWh\", \"bands\"", "\"by\": \"kW\", \"rows\""),
                        pick("24", "40000")))));
    }

    private void chooseBilling() {
        sometimes(() -> at("/prices/M").put("vat", new BigDecimal("0.07")));
        sometimes(() -> at("/prices/M").putArray("months").add(11).add(12).add(1));
        if (random.nextInt(8) == 0) {
            json.put("end", "2025-03-15");
        }
    }

    private void chooseAmendment() {
        sometimes(() -> {
            String part = pick("/prices/AP", "/prices/GP", "/terms/F", "/indices/W");
            ObjectNode replaced = at(part).deepCopy();
            replaced.put(
                    replaced.has("base") ? "base" : "round",
                    replaced.has("base") ? replaced.get("base").asInt() + 3 : 2);
            String[] path = part.split("/");
            at("/amendments/" + day() + "/" + path[1]).set(path[2], replaced);
        });
    }

    private void chooseCharged() {
        sometimes(() -> at("/charged/" + day()).put("AP", new BigDecimal("9.111")));
        sometimes(() -> at("/charged/" + Market.anyDay(random, LocalDate.of(2023, 1, 1)))
                .put("AP", new BigDecimal("9.5")));
        sometimes(() -> at("/charged/" + day()).put("GP", new BigDecimal("44.44")));
    }

    private JsonNode schedule() {
        return parse("{ \"days\": %s }"
                        .formatted(pick("[\"01-01\"]", "[\"07-01\"]", "[\"01-01\", \"04-01\", \"07-01\", \"10-01\"]")))
                .get("days");
    }

    LocalDate start() {
        return LocalDate.parse(json.get("start").asText());
    }

    /** Any day after the start. */
    LocalDate day() {
        return Market.anyDay(random, start().plusDays(1));
    }

    AnyContract copy() {
        return new AnyContract(random, json.deepCopy());
    }

    /** The object at that path, which is made if it is not there. */
    ObjectNode at(String path) {
        return json.withObject(JsonPointer.compile(path), JsonNode.OverwriteMode.NULLS, false);
    }

    /** The same contract with each marked part moved into an unrounded term. */
    AnyContract withTerms() {
        AnyContract moved = copy();
        for (JsonNode price : moved.json.findParents("unit")) {
            String[] parts = price.get("formula").asText().split("[«»]", -1);
            String name = "Part_" + price.get("unit").asText().replace("/", "") + (price.has("by") ? "_zoned" : "");
            moved.at("/terms/" + name).put("formula", parts[1]);
            ((ObjectNode) price).put("formula", parts[0] + name + " " + parts[2]);
        }
        return moved;
    }

    String text() {
        return json.toPrettyString().replace('«', '(').replace('»', ')');
    }

    private void sometimes(Runnable feature) {
        if (random.nextInt(3) == 0) {
            feature.run();
        }
    }

    private String pick(String... choices) {
        return pick(List.of(choices));
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    static ObjectNode parse(String text) {
        try {
            return (ObjectNode) JSON.reader(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
                    .readTree(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

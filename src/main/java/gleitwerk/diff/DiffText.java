package gleitwerk.diff;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gleitwerk.json.JsonOutput;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.report.Columns;
import gleitwerk.report.PriceJson;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A diff for a terminal, for a merge request, and for programs. */
public final class DiffText {
    private static final int DETAILS_SHOWN = 4;

    private DiffText() {}

    public static String text(Diff diff) {
        return diff.differences().stream()
                        .map(one -> Stream.concat(
                                        Stream.of(one.contract() + " " + one.price() + ", " + one.from() + " to "
                                                + one.to() + ": " + figures(one.before()) + " → "
                                                + figures(one.after())),
                                        one.causes().stream().map(cause -> "    " + cause(cause)))
                                .map(line -> Columns.printable(line) + "\n")
                                .collect(Collectors.joining()))
                        .collect(Collectors.joining())
                + summary(diff) + "\n";
    }

    public static String markdown(Diff diff) {
        String rows = diff.differences().stream()
                .map(one -> Stream.of(
                                one.contract(),
                                one.price(),
                                one.from().toString(),
                                one.to().toString(),
                                figures(one.before()),
                                figures(one.after()),
                                one.causes().stream().map(DiffText::cause).collect(Collectors.joining("; ")))
                        .map(DiffText::escape)
                        .collect(Collectors.joining(" | ", "| ", " |\n")))
                .collect(Collectors.joining());
        return (rows.isEmpty()
                        ? ""
                        : "| Contract | Price | From | To | Old | New | Cause |\n|---|---|---|---|---|---|---|\n" + rows
                                + "\n")
                + summary(diff) + "\n";
    }

    private static String escape(String text) {
        return Columns.printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replaceAll("[\\\\`*_\\[\\]|~$@]", "\\\\$0");
    }

    public static ObjectNode json(Diff diff) {
        ObjectNode json = JsonOutput.object();
        json.set("differences", JsonOutput.list(diff.differences().stream().map(one -> {
            ObjectNode entry = JsonOutput.object()
                    .put("contract", one.contract())
                    .put("price", one.price())
                    .put("from", one.from().toString())
                    .put("to", one.to().toString());
            entry.set("old", json(one.before()));
            entry.set("new", json(one.after()));
            return entry.<ObjectNode>set(
                    "causes",
                    JsonOutput.list(one.causes().stream()
                            .map(cause -> JsonOutput.object()
                                    .put("kind", cause.kind().word())
                                    .<ObjectNode>set(
                                            "details",
                                            JsonOutput.list(
                                                    cause.details().stream().map(json::textNode))))));
        })));
        return json.put("compared", diff.compared()).put("uncompared", diff.uncompared());
    }

    private static JsonNode json(Difference.Outcome outcome) {
        if (outcome.price() != null) {
            return PriceJson.price(outcome.price());
        }
        return outcome.obstacle().isEmpty()
                ? JsonNodeFactory.instance.nullNode()
                : JsonOutput.object().put("error", outcome.obstacle());
    }

    private static String figures(Difference.Outcome outcome) {
        PriceInForce price = outcome.price();
        if (price == null) {
            return outcome.obstacle().isEmpty() ? "no such price" : "no price (" + outcome.obstacle() + ")";
        }
        return price.step().amount() + " " + price.unit() + " (gross " + price.grossAmount()
                + (price.charged() == null ? "" : ", charged " + price.charged())
                + (price.isProvisional() ? ", provisional" : "") + ")";
    }

    public static String cause(Difference.Cause cause) {
        List<String> details = cause.details();
        return (cause.kind() == Difference.Kind.INDEX
                        ? "index value"
                        : cause.kind().word())
                + (details.isEmpty()
                        ? ""
                        : ": " + String.join("; ", details.subList(0, Math.min(DETAILS_SHOWN, details.size()))))
                + (details.size() > DETAILS_SHOWN ? "; and " + (details.size() - DETAILS_SHOWN) + " more" : "");
    }

    private static String summary(Diff diff) {
        int count = diff.differences().size();
        return (count == 0 ? "No price differs" : count == 1 ? "1 difference" : count + " differences") + " in "
                + diff.compared() + " price periods."
                + (diff.uncompared() == 0 ? "" : " Neither side can work out " + diff.uncompared() + " more.");
    }
}

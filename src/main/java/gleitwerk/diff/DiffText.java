package gleitwerk.diff;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gleitwerk.billing.Consumption;
import gleitwerk.json.JsonOutput;
import gleitwerk.number.Amount;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.report.Columns;
import gleitwerk.report.DiagnosticJson;
import gleitwerk.report.PriceJson;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A diff for a terminal, for a merge request, and for programs. */
public final class DiffText {
    private static final int DETAILS_SHOWN = 4;
    private static final String POSSIBLE = "may differ for some customers, though no example was found";

    private DiffText() {}

    public static String text(Diff diff) {
        return diff.differences().stream()
                        .flatMap(DiffText::lines)
                        .map(line -> Columns.printable(line) + "\n")
                        .collect(Collectors.joining())
                + summary(diff) + "\n";
    }

    private static Stream<String> lines(Difference one) {
        String heading = one.contract() + " " + one.price() + ", " + one.from() + " to " + one.to() + ": "
                + (one.isOnlyPossible() ? POSSIBLE : figures(one.before()) + " → " + figures(one.after()));
        return Stream.concat(Stream.of(heading), remarks(one).map(remark -> "    " + remark));
    }

    private static Stream<String> remarks(Difference one) {
        return Stream.concat(
                Stream.ofNullable(one.witness()).map(DiffText::example),
                one.causes().stream().map(DiffText::cause));
    }

    /** As the options of the command that gives the figures. */
    private static String example(Witness witness) {
        Consumption used = witness.consumption();
        String question = used == null
                ? "price --on " + witness.day()
                : "bill --from " + used.from() + " --to " + used.to() + " --kwh "
                        + used.kWh().plain();
        return "for example: " + question
                + witness.overrides().entrySet().stream()
                        .map(own -> " --set " + own.getKey() + "=" + own.getValue())
                        .collect(Collectors.joining());
    }

    public static String markdown(Diff diff) {
        String rows = diff.differences().stream()
                .map(one -> Stream.of(
                                one.contract(),
                                one.price(),
                                one.from().toString(),
                                one.to().toString(),
                                one.isOnlyPossible() ? "" : figures(one.before()),
                                one.isOnlyPossible() ? POSSIBLE : figures(one.after()),
                                remarks(one).collect(Collectors.joining("; ")))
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
        ObjectNode json = JsonOutput.object()
                .<ObjectNode>set(
                        "differences",
                        JsonOutput.list(diff.differences().stream().map(DiffText::json)))
                .put("compared", diff.compared())
                .put("uncompared", diff.uncompared());
        return DiagnosticJson.withWarnings(json, diff.warnings());
    }

    private static ObjectNode json(Difference one) {
        ObjectNode entry = JsonOutput.object()
                .put("contract", one.contract())
                .put("price", one.price())
                .put("from", one.from().toString())
                .put("to", one.to().toString());
        entry.set("old", json(one.before()));
        entry.set("new", json(one.after()));
        Optional.ofNullable(one.witness()).ifPresent(witness -> entry.set("example", json(witness)));
        if (one.isOnlyPossible()) {
            entry.put("possible", true);
        }
        return entry.set("causes", JsonOutput.list(one.causes().stream().map(DiffText::json)));
    }

    private static ObjectNode json(Difference.Cause cause) {
        return JsonOutput.object()
                .put("kind", cause.kind().word())
                .set("details", JsonOutput.list(cause.details().stream().map(JsonNodeFactory.instance::textNode)));
    }

    private static ObjectNode json(Witness witness) {
        ObjectNode json = JsonOutput.object();
        Consumption used = witness.consumption();
        if (used == null) {
            json.put("on", witness.day().toString());
        } else {
            json.put("from", used.from().toString())
                    .put("to", used.to().toString())
                    .put("kWh", used.kWh().plain());
        }
        witness.overrides().forEach(json.putObject("set")::put);
        return json;
    }

    private static JsonNode json(Outcome outcome) {
        if (outcome.price() != null) {
            return PriceJson.price(outcome.price());
        }
        if (outcome.bill() != null) {
            return JsonOutput.object()
                    .put("net", outcome.bill().net().toPlainString())
                    .put("gross", outcome.bill().gross().toPlainString())
                    .put("unit", outcome.bill().currency().name());
        }
        return outcome.obstacle() == null
                ? JsonNodeFactory.instance.nullNode()
                : JsonOutput.object().put("error", outcome.obstacle().message());
    }

    private static String figures(Outcome outcome) {
        if (outcome.bill() != null) {
            return outcome.bill().net() + " " + outcome.bill().currency() + " (gross "
                    + outcome.bill().gross() + ")";
        }
        PriceInForce price = outcome.price();
        if (price == null) {
            return outcome.obstacle() == null
                    ? "no such price"
                    : "no price (" + outcome.obstacle().message() + ")";
        }
        return price.step().amount() + " " + price.unit() + " (gross "
                + price.grossIfTaxed().map(Amount::toString).orElse("unknown")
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

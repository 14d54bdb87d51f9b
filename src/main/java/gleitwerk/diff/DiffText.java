package gleitwerk.diff;

import static gleitwerk.message.Message.say;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gleitwerk.billing.Consumption;
import gleitwerk.json.JsonOutput;
import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import gleitwerk.report.Columns;
import gleitwerk.report.DiagnosticJson;
import gleitwerk.report.FigureText;
import gleitwerk.report.PriceJson;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A diff for a terminal, for a merge request, and for programs. */
public final class DiffText {
    private static final int DETAILS_SHOWN = 4;
    private static final Text POSSIBLE = say("diffText.possible");

    private DiffText() {}

    public static Text text(Diff diff) {
        return voice -> diff.differences().stream()
                        .flatMap(DiffText::lines)
                        .map(line -> Columns.printable(line.in(voice)) + "\n")
                        .collect(Collectors.joining())
                + summary(diff).in(voice) + "\n";
    }

    private static Stream<Text> lines(Difference one) {
        Text change =
                one.isOnlyPossible() ? POSSIBLE : Text.sentences(figures(one.before()), "→", figures(one.after()));
        Text heading = say("diffText.heading", one.contract(), subject(one), one.from(), one.to(), change);
        return Stream.concat(Stream.of(heading), remarks(one).map(remark -> Text.join("", List.of("    ", remark))));
    }

    private static Object subject(Difference one) {
        return one.price().equals(Difference.BILL) ? say("diffText.bill") : one.price();
    }

    private static Stream<Text> remarks(Difference one) {
        return Stream.concat(
                Stream.ofNullable(one.witness()).map(DiffText::example),
                one.causes().stream().map(DiffText::cause));
    }

    /** As the options of the command that gives the figures. */
    private static Text example(Witness witness) {
        Consumption used = witness.consumption();
        String question = used == null
                ? "price --on " + witness.day()
                : "bill --from " + used.from() + " --to " + used.to() + " --kwh "
                        + used.kWh().plain();
        return say(
                "diffText.example",
                question
                        + witness.overrides().entrySet().stream()
                                .map(own -> " --set " + own.getKey() + "=" + own.getValue())
                                .collect(Collectors.joining()));
    }

    public static Text markdown(Diff diff) {
        return voice -> {
            String rows =
                    diff.differences().stream().map(one -> row(one, voice)).collect(Collectors.joining());
            String table = voice.say("diffText.columns") + "\n|---|---|---|---|---|---|---|\n" + rows + "\n";
            return (rows.isEmpty() ? "" : table) + summary(diff).in(voice) + "\n";
        };
    }

    private static String row(Difference one, Voice voice) {
        return Stream.of(
                        one.contract(),
                        subject(one),
                        one.from(),
                        one.to(),
                        one.isOnlyPossible() ? Text.NONE : figures(one.before()),
                        one.isOnlyPossible() ? POSSIBLE : figures(one.after()),
                        Text.join("; ", remarks(one).toList()))
                .map(voice::show)
                .map(DiffText::escape)
                .collect(Collectors.joining(" | ", "| ", " |\n"));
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
                .put("kind", cause.kind().name().toLowerCase(Locale.ROOT))
                .set(
                        "details",
                        JsonOutput.list(cause.details().stream()
                                .map(Voice.PLAIN::show)
                                .map(JsonNodeFactory.instance::textNode)));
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

    private static Text figures(Outcome outcome) {
        return ShownFigures.of(outcome)
                .map(DiffText::figures)
                .orElseGet(() -> outcome.obstacle() == null
                        ? say("diffText.noSuchPrice")
                        : say("diffText.noPrice", outcome.obstacle().text()));
    }

    private static Text figures(ShownFigures shown) {
        Text gross = say("priceText.grossIs", shown.gross() == null ? say("diffText.unknown") : shown.gross());
        return say(
                "worksheet.withRemark",
                FigureText.inUnit(shown.net(), shown.unit()),
                Text.join(", ", List.of(gross, Text.join(", ", shown.remarks()))));
    }

    /** Its kind, with the first few details. */
    private static Text cause(Difference.Cause cause) {
        List<Text> shown =
                new ArrayList<>(cause.details().stream().limit(DETAILS_SHOWN).toList());
        if (cause.details().size() > DETAILS_SHOWN) {
            shown.add(say("diffText.more", cause.details().size() - DETAILS_SHOWN));
        }
        Text kind = switch (cause.kind()) {
            case CONTRACT -> say("diffText.contract");
            case RULE -> say("diffText.rule");
            case INDEX -> say("diffText.index");
        };
        return Text.join(": ", List.of(kind, Text.join("; ", shown)));
    }

    private static Text summary(Diff diff) {
        int count = diff.differences().size();
        return Text.sentences(
                count == 0
                        ? say("diffText.noneDiffers", diff.compared())
                        : say("diffText.differences", count, diff.compared()),
                diff.uncompared() == 0 ? "" : say("diffText.uncompared", diff.uncompared()));
    }
}

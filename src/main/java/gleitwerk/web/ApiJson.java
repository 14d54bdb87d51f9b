package gleitwerk.web;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gleitwerk.audit.CheckReport;
import gleitwerk.audit.Standing;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.diff.DiffText;
import gleitwerk.importing.Effects;
import gleitwerk.importing.ImportReport;
import gleitwerk.json.JsonOutput;
import gleitwerk.message.Voice;
import gleitwerk.report.DiagnosticJson;
import gleitwerk.report.PriceJson;
import gleitwerk.rules.Rule;
import gleitwerk.web.editor.Draft;
import gleitwerk.web.editor.Review;
import gleitwerk.web.site.LiveWorkspace;
import gleitwerk.workspace.ContractFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The API's answers, where the command line has no JSON for them. */
final class ApiJson {
    private ApiJson() {}

    static ArrayNode contracts(LiveWorkspace.Snapshot snapshot) {
        return JsonOutput.list(snapshot.gleitwerk().contracts().stream().map(id -> {
            ObjectNode json = JsonOutput.object().put("id", id);
            try {
                Standing standing = snapshot.standing(id);
                json.put("title", snapshot.tariff(id).contract().displayTitle());
                Optional.ofNullable(standing.prices())
                        .ifPresent(prices -> json.put("on", prices.day().toString())
                                .set("prices", PriceJson.of(prices).get("prices")));
                Optional.ofNullable(standing.prices())
                        .ifPresent(prices -> DiagnosticJson.withWarnings(json, prices.warnings()));
                json.put("current", standing.current())
                        .put("nextAdjustment", Objects.toString(standing.nextAdjustment(), null));
                json.set(
                        "missing",
                        JsonOutput.list(standing.missing().entrySet().stream()
                                .map(gap -> JsonOutput.object()
                                        .put("series", gap.getKey().code())
                                        .put("base", gap.getKey().baseYear())
                                        .<ObjectNode>set("periods", texts(gap.getValue())))));
                json.set("checks", checks(standing.checks()));
            } catch (Refusal refusal) {
                json.set("faults", DiagnosticJson.of(refusal.diagnostics()));
            }
            return json;
        }));
    }

    private static ArrayNode texts(List<String> texts) {
        return JsonOutput.list(texts.stream().map(JsonNodeFactory.instance::textNode));
    }

    private static ArrayNode checks(List<CheckReport.Result> results) {
        return JsonOutput.list(results.stream()
                .map(result -> JsonOutput.object()
                        .put("name", result.name())
                        .put("passed", result.passed())
                        .<ObjectNode>set("failures", DiagnosticJson.of(result.failures()))));
    }

    static ObjectNode stored(String id, ContractFiles.Stored stored) {
        return JsonOutput.object()
                .put("id", id)
                .put("file", stored.file())
                .put("version", stored.version())
                .put("text", stored.text());
    }

    static ObjectNode report(CheckReport report) {
        return findings(report.faults(), report.warnings(), report.results()).put("passed", report.passed());
    }

    private static ObjectNode findings(
            List<Diagnostic> faults, List<Diagnostic> warnings, List<CheckReport.Result> checks) {
        return JsonOutput.object()
                .<ObjectNode>set("faults", DiagnosticJson.of(faults))
                .<ObjectNode>set("warnings", DiagnosticJson.of(warnings))
                .set("checks", checks(checks));
    }

    static ObjectNode draft(Draft draft, LiveWorkspace.Snapshot snapshot) {
        Optional<Review> review = Optional.ofNullable(draft.tariff()).map(loaded -> Review.of(draft, snapshot));
        List<Diagnostic> warnings = new ArrayList<>(draft.warnings());
        review.map(Review::variantFaults).ifPresent(warnings::addAll);
        ObjectNode json = findings(draft.faults(), warnings, draft.checks());
        Optional.ofNullable(draft.calculation()).ifPresent(calculation -> json.set("price", PriceJson.of(calculation)));
        review.ifPresent(
                found -> json.set("differences", DiffText.json(found.diff()).get("differences")));
        return json;
    }

    static ArrayNode rules(LiveWorkspace.Snapshot snapshot) {
        snapshot.engine();
        return JsonOutput.list(snapshot.workspace().rules().rules().stream()
                .map(rule -> JsonOutput.object()
                        .put("name", rule.name())
                        .put("file", rule.location().file())
                        .put("line", rule.location().line())
                        .<ObjectNode>set(
                                "sentences",
                                texts(rule.sentences().stream()
                                        .map(Rule.Sentence::text)
                                        .toList()))
                        .<ObjectNode>set("contracts", texts(snapshot.affected().getOrDefault(rule, List.of())))));
    }

    static ObjectNode imported(ImportReport report) {
        Effects effects = report.effects();
        ObjectNode json = JsonOutput.object()
                .put("dryRun", report.dryRun())
                .put("text", report.text().in(Voice.PLAIN));
        json.set("series", JsonOutput.list(report.series().stream().map(ApiJson::importedSeries)));
        json.set("moved", JsonOutput.list(effects.moved().stream().map(ApiJson::move)));
        json.set("possible", JsonOutput.list(effects.possible().stream().map(ApiJson::move)));
        json.set("lost", JsonOutput.list(effects.lost().stream().map(ApiJson::move)));
        return json.set("warnings", DiagnosticJson.of(report.warnings()));
    }

    private static ObjectNode importedSeries(ImportReport.SeriesResult result) {
        return JsonOutput.object()
                .put("series", result.id().code())
                .put("base", result.id().baseYear())
                .put("file", result.file())
                .put("new", result.added().size())
                .put("unchanged", result.kept())
                .put("revised", result.revised().size());
    }

    private static ObjectNode move(Effects.Move move) {
        return JsonOutput.object()
                .put("contract", move.contract())
                .put("price", move.price())
                .put("from", move.from().toString())
                .put("old", move.before() == null ? null : move.before().plain())
                .put("new", move.after() == null ? null : move.after().plain())
                .put("unit", move.unit())
                .put("gross", move.gross());
    }
}

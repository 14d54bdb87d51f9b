package gleitwerk.web.rules;

import static gleitwerk.message.Message.say;

import gleitwerk.json.JsonOutput;
import gleitwerk.rules.Completer;
import gleitwerk.web.site.Addresses;
import gleitwerk.web.site.Answer;
import gleitwerk.web.site.Section;
import gleitwerk.web.site.Site;
import gleitwerk.web.site.Visit;
import java.util.List;

/** The addresses of the rules. */
public final class RuleRoutes {
    private RuleRoutes() {}

    public static void addTo(Site site) {
        site.get(
                "/rules",
                Section.RULES,
                visit -> new Answer.Page("rules/rules.html", say("site.rules"), RuleList.of(visit)));
        site.get("/rules/edit", Section.RULES, visit -> editor(RuleEditor.ofStored(visit)));
        site.get("/rules/new", Section.RULES, visit -> editor(RuleEditor.ofNew(visit)));
        site.post("/rules/check", Section.RULES, visit -> new Answer.Part("rules/findings.html", Findings.of(visit)));
        site.post("/rules/complete", Section.RULES, RuleRoutes::complete);
        site.post("/rules/review", Section.RULES, visit -> new Answer.Part("rules/review.html", RuleReview.of(visit)));
        site.post("/rules/save", Section.RULES, RuleRoutes::save);
    }

    private static Answer editor(RuleEditor editor) {
        return new Answer.Page("rules/editor.html", editor.title(), editor);
    }

    private static Answer complete(Visit visit) {
        Shelf shelf = new Shelf(visit);
        List<Completer.Completion> found = new Completer(shelf.phrasebook(), shelf.knownNames(), shelf.language())
                .at(
                        RuleDraft.typedIn(visit),
                        RuleDraft.number(visit, "row").orElse(0),
                        RuleDraft.number(visit, "column").orElse(0));
        return new Answer.Data(JsonOutput.list(found.stream()
                .map(one -> JsonOutput.object()
                        .put("label", one.label())
                        .put("note", one.note())
                        .put("line", one.line())
                        .put("from", one.from())
                        .put("to", one.to()))));
    }

    /** The script goes to the address itself, since it would not see the anchor of a redirect. */
    private static Answer save(Visit visit) {
        return new Answer.Data(JsonOutput.object()
                .put("address", Addresses.rule(RuleDraft.of(visit).save())));
    }
}

package gleitwerk.web.rules;

import static gleitwerk.message.Message.say;

import gleitwerk.audit.RuleLint;
import gleitwerk.contract.Contract;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.engine.Engine;
import gleitwerk.message.Text;
import gleitwerk.rules.Rule;
import gleitwerk.rules.RuleBook;
import gleitwerk.web.site.Problem;
import gleitwerk.web.site.Visit;
import gleitwerk.workspace.Workspace;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What saving a draft would change.
 *
 * @param findings those of the draft itself; nothing can be saved while they hold a fault
 * @param obstacles faults in other files, which leave the effect unknown
 */
record RuleReview(
        Text title,
        Text verdict,
        Findings findings,
        List<Problem> obstacles,
        List<Impact> impacts,
        boolean harmful,
        Optional<Text> action) {
    private static final int CONTRACTS_SHOWN = 30;

    static RuleReview of(Visit visit) {
        Findings findings = Findings.of(visit);
        if (findings.hasFaults()) {
            return new RuleReview(
                    say("rulePages.cannotSave"), Text.NONE, findings, List.of(), List.of(), false, Optional.empty());
        }
        RuleDraft draft = RuleDraft.of(visit);
        boolean removes = draft.typed().isBlank();
        Text title = removes ? say("rulePages.beforeRemoving") : say("rulePages.beforeSaving");
        Optional<Text> action = Optional.of(removes ? say("rulePages.removeNow") : say("rulePages.save"));
        try {
            Optional<Engine> before = new Faults().get(visit.snapshot()::engine);
            List<Impact> impacts = impacts(draft, before, visit);
            return new RuleReview(
                    title,
                    before.isPresent() ? verdictOn(impacts) : say("rulePages.mended"),
                    findings,
                    List.of(),
                    impacts.stream().limit(CONTRACTS_SHOWN).toList(),
                    impacts.stream().anyMatch(Impact::isHarmful),
                    action);
        } catch (Refusal refusal) {
            return new RuleReview(
                    title,
                    say("rulePages.effectUnknown"),
                    findings,
                    Problem.inFiles(refusal.diagnostics()),
                    List.of(),
                    false,
                    action);
        }
    }

    private static List<Impact> impacts(RuleDraft draft, Optional<Engine> before, Visit visit) {
        Workspace workspace = visit.snapshot().workspace();
        RuleBook rules = draft.shelf().files().rulesWith(draft.file(), draft.text());
        Engine after = new Engine(workspace.store(), rules);
        Set<String> own = new HashSet<>(draft.shelf().own());
        own.add(draft.file());
        RuleLint lintAfter = new RuleLint(rules, own);
        Optional<RuleLint> lintBefore = before.map(engine -> new RuleLint(workspace.rules(), own));
        List<Rule> touched = draft.touched();
        return visit.snapshot().contracts().stream()
                .filter(contract -> touched.stream().anyMatch(rule -> mayConcern(rule, contract)))
                .map(contract -> Impact.of(
                        lintBefore.map(lint -> Impact.Side.of(visit.snapshot().tariff(contract.id()), lint)),
                        Impact.Side.of(after.tariff(contract), lintAfter),
                        visit))
                .filter(impact -> !impact.isEmpty())
                .sorted(Comparator.comparing(impact -> !impact.isHarmful()))
                .toList();
    }

    /** A rule that names another contract cannot apply, though it may be the only one that defines a rebasing. */
    private static boolean mayConcern(Rule rule, Contract contract) {
        return rule.arguments("contract").allMatch(contract.lineage()::contains)
                || rule.arguments("rebasing").anyMatch(contract.rebasing()::equals);
    }

    private static Text verdictOn(List<Impact> impacts) {
        long repriced =
                impacts.stream().filter(impact -> !impact.changes().isEmpty()).count();
        return Text.sentences(
                repriced == 0 ? say("rulePages.noChange") : say("rulePages.changes", repriced),
                impacts.size() > CONTRACTS_SHOWN
                        ? say("rulePages.firstShown", CONTRACTS_SHOWN, impacts.size())
                        : Text.NONE);
    }
}

package gleitwerk.web.rules;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Location;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.rules.RuleDoubts;
import gleitwerk.web.site.Problem;
import gleitwerk.web.site.Visit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** What is wrong with a draft, or doubtful. It follows each keystroke, so nothing is compiled for it. */
record Findings(List<Finding> all, boolean clean) {
    /** {@code line} is that of the editor; absent for what lies elsewhere. */
    record Finding(Problem problem, Optional<Integer> line, boolean fault) {}

    static Findings of(Visit visit) {
        RuleDraft draft;
        try {
            draft = RuleDraft.of(visit);
        } catch (Refusal refusal) {
            return new Findings(
                    Problem.of(refusal.diagnostics()).stream()
                            .map(problem -> new Finding(problem, Optional.empty(), true))
                            .toList(),
                    false);
        }
        List<Finding> all = new ArrayList<>();
        try {
            // As it was typed, so that a message quotes the words that the editor shows.
            draft.shelf().files().check(draft.file(), draft.splice().with(draft.typed()));
        } catch (Refusal refusal) {
            refusal.diagnostics().forEach(fault -> all.add(fault(fault, draft)));
        }
        new RuleDoubts(draft.shelf().phrasebook(), draft.shelf().knownNames())
                .in(draft.file(), draft.typed())
                .forEach(doubt -> all.add(new Finding(
                        Problem.of(doubt), Optional.ofNullable(doubt.location()).map(Location::line), false)));
        all.sort(Comparator.comparing(finding -> finding.line.orElse(0)));
        return new Findings(all, all.isEmpty());
    }

    private static Finding fault(Diagnostic fault, RuleDraft draft) {
        Optional<Integer> line = draft.splice().lineIn(draft.typed(), fault.location());
        // The editor itself shows the line.
        Problem problem = line.isPresent()
                ? Problem.of(Diagnostic.of(fault.text()).withHint(fault.hintText()))
                : Problem.inFiles(List.of(fault)).get(0);
        return new Finding(problem, line, true);
    }

    boolean hasFaults() {
        return all.stream().anyMatch(Finding::fault);
    }
}

package gleitwerk.web.rules;

import static gleitwerk.message.Message.say;

import gleitwerk.audit.CheckReport;
import gleitwerk.audit.CheckRunner;
import gleitwerk.audit.RuleLint;
import gleitwerk.contract.Contract;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.diff.Diff;
import gleitwerk.diff.Difference;
import gleitwerk.engine.Tariff;
import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import gleitwerk.period.Dates;
import gleitwerk.web.site.CheckLine;
import gleitwerk.web.site.DifferenceRow;
import gleitwerk.web.site.Problem;
import gleitwerk.web.site.Visit;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What other rules would mean for one contract, from its start until two years from now.
 *
 * @param failing the checks that would fail and do not now
 * @param faults what would newly stop its future prices
 */
record Impact(
        String title,
        boolean repriced,
        List<DifferenceRow> changes,
        Text more,
        List<CheckLine> failing,
        List<Problem> faults,
        List<Problem> warnings,
        List<Problem> gone) {
    private static final int YEARS_AHEAD = 2;
    private static final int CHANGES_SHOWN = 40;

    /** The contract under one set of rules. */
    record Side(Tariff tariff, List<CheckReport.Result> checks, List<Diagnostic> faults, List<Diagnostic> warnings) {
        static Side of(Tariff tariff, RuleLint lint) {
            List<Diagnostic> faults = new ArrayList<>();
            List<Diagnostic> warnings = new ArrayList<>();
            try {
                lint.inspect(tariff, faults::add, warnings::add);
            } catch (Refusal refusal) {
                faults.addAll(refusal.diagnostics());
            }
            return new Side(
                    tariff,
                    tariff.contract().checks().stream()
                            .map(check -> CheckRunner.run(tariff, check))
                            .toList(),
                    faults,
                    tariff.contract().unaccepted(warnings));
        }
    }

    /** {@code before} is absent if the stored rules do not load, and then there are no prices to compare with. */
    static Impact of(Optional<Side> before, Side after, Visit visit) {
        Contract contract = after.tariff.contract();
        LocalDate last = Dates.later(contract.start(), visit.snapshot().today()).plusYears(YEARS_AHEAD);
        List<Difference> differences = before.stream()
                .flatMap(side -> Diff.of(side.tariff, after.tariff, contract.start(), last).differences().stream())
                .sorted(Comparator.comparing(Difference::isOnlyPossible))
                .toList();
        List<DifferenceRow> changes = differences.stream()
                .map(one -> DifferenceRow.of(one, contract.id(), visit.wording()))
                .toList();
        List<CheckLine> failing = CheckLine.of(after.checks).stream()
                .filter(check -> !check.passed()
                        && before.map(side -> side.checks.get(check.position()).passed())
                                .orElse(true))
                .toList();
        Side earlier = before.orElse(new Side(after.tariff, List.of(), List.of(), after.warnings));
        return new Impact(
                contract.title().isEmpty() ? contract.id() : contract.title(),
                !changes.isEmpty(),
                changes.stream().limit(CHANGES_SHOWN).toList(),
                changes.size() > CHANGES_SHOWN
                        ? say("rulePages.moreChanges", changes.size() - CHANGES_SHOWN)
                        : Text.NONE,
                failing,
                without(after.faults, earlier.faults, visit.voice()),
                without(after.warnings, earlier.warnings, visit.voice()),
                without(earlier.warnings, after.warnings, visit.voice()));
    }

    /** By their words in the workbench, which do not change when a rule merely moves to another line. */
    private static List<Problem> without(List<Diagnostic> found, List<Diagnostic> others, Voice voice) {
        Set<String> known = others.stream().map(other -> other.text().in(voice)).collect(Collectors.toSet());
        return Problem.of(found.stream()
                .filter(one -> !known.contains(one.text().in(voice)))
                .toList());
    }

    boolean isHarmful() {
        return !failing.isEmpty() || !faults.isEmpty() || changes.stream().anyMatch(DifferenceRow::lost);
    }

    boolean isEmpty() {
        return Stream.of(changes, failing, faults, warnings, gone).allMatch(List::isEmpty);
    }
}

package gleitwerk.audit;

import gleitwerk.contract.Check;
import gleitwerk.contract.Clause;
import gleitwerk.contract.Contract;
import gleitwerk.contract.Index;
import gleitwerk.contract.Price;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Doubt;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.engine.Tariff;
import gleitwerk.period.Dates;
import gleitwerk.rules.RuleBook;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/** Asks the rules about each index, so that a missing window or a conflict shows even where no check meets it. */
public final class RuleLint {
    private final ClauseWarnings clauseWarnings;
    private final LocalDate lastRuleDate;

    public RuleLint(RuleBook rules, Set<String> ownFiles) {
        this.clauseWarnings = new ClauseWarnings(rules, ownFiles);
        this.lastRuleDate =
                rules.arguments("date").stream().map(LocalDate::parse).reduce(LocalDate.MIN, Dates::later);
    }

    /** What stops all future prices is a fault. What stops only the first adjustment may be long past, and is a warning. */
    public void inspect(Tariff tariff, Consumer<Diagnostic> faults, Consumer<Diagnostic> warnings) {
        Contract contract = tariff.contract();
        LocalDate settled = contract.end() != null
                ? contract.end()
                : contract.checks().stream()
                        .map(Check::on)
                        .reduce(Dates.later(lastRuleDate, contract.clauses().lastKey()), Dates::later);
        Set<String> reported = new HashSet<>();
        clauseWarnings.of(tariff, settled).forEach(warnings);
        ask(tariff, contract.clauseOn(settled), settled, reported, faults);
        ask(
                tariff,
                contract.clauseOn(contract.start()),
                contract.start(),
                reported,
                finding -> warnings.accept(finding.as(Doubt.FIRST_ADJUSTMENT)));
    }

    private static void ask(
            Tariff tariff, Clause clause, LocalDate after, Set<String> reported, Consumer<Diagnostic> findings) {
        for (Price price : clause.prices()) {
            LocalDate next = price.schedule().firstAfter(after);
            LocalDate adjustment = !tariff.contract().hasEndedBy(next) ? next : price.lastAdjustmentBy(after);
            for (Index index : clause.uses(price).indices()) {
                try {
                    tariff.plan(index, adjustment);
                } catch (Refusal refusal) {
                    if (!isExpected(refusal, tariff.contract()) && reported.add(index.name())) {
                        refusal.diagnostics().forEach(findings);
                    }
                }
            }
        }
    }

    private static boolean isExpected(Refusal refusal, Contract contract) {
        return contract.checks().stream()
                .anyMatch(check -> check.expectError() != null
                        && String.valueOf(refusal.getMessage()).contains(check.expectError()));
    }
}

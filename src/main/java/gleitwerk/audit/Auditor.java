package gleitwerk.audit;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.Contract;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Doubt;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.engine.Engine;
import gleitwerk.engine.Tariff;
import gleitwerk.file.Folders;
import gleitwerk.rules.Rule;
import gleitwerk.workspace.Workspace;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Loads, lints and checks contracts, and goes on after every fault. */
public final class Auditor {
    private final Workspace workspace;
    private final List<CheckReport.Result> results = new ArrayList<>();
    private final Findings faults = new Findings();
    private final Findings warnings = new Findings();
    private final List<Contract> loaded = new ArrayList<>();
    private final Set<Rule> fired = new HashSet<>();

    private Auditor(Workspace workspace) {
        this.workspace = workspace;
    }

    /** Checks the contracts named by id or path; with none named, the whole workspace. */
    public static CheckReport audit(Workspace workspace, List<String> contracts) {
        if (contracts.isEmpty()) {
            workspace.requireContractsFolder();
        }
        Auditor auditor = new Auditor(workspace);
        List<String> named = contracts.isEmpty() ? workspace.contractIds() : contracts;
        Optional<Engine> engine = auditor.attempt(workspace::engine);
        Optional<RuleLint> ruleLint = engine.map(ready -> new RuleLint(workspace.rules(), auditor.ownRuleFiles()));
        for (String name : named) {
            auditor.attempt(() -> workspace.read(workspace.locate(name))).ifPresent(contract -> {
                auditor.loaded.add(contract);
                ContractLint.of(contract).forEach(warning -> auditor.warnings.add(contract, warning));
                engine.ifPresent(ready -> auditor.run(ready.tariff(contract), ruleLint.orElseThrow()));
            });
        }
        if (contracts.isEmpty() && engine.isPresent()) {
            workspace.rules().passedOver().forEach(auditor.warnings::add);
        }
        // A contract that did not load could have fired any rule.
        if (contracts.isEmpty() && auditor.faults.all().isEmpty()) {
            auditor.warnOfIdleRules();
        }
        return new CheckReport(
                named.size(), List.copyOf(auditor.results), auditor.faults.all(), auditor.warnings.all());
    }

    private void run(Tariff tariff, RuleLint ruleLint) {
        List<CheckReport.Result> own = tariff.contract().checks().stream()
                .map(check -> CheckRunner.run(tariff, check))
                .toList();
        results.addAll(own);
        // Taken before the lints ask the rules, since only a check vouches for a rule.
        fired.addAll(tariff.firedRules());
        List<Diagnostic> found = new ArrayList<>(DataLint.of(tariff));
        found.addAll(PriceLint.of(tariff));
        // A failed check says it already.
        found.removeIf(
                warning -> Doubt.SETTLED_MOVED.names(warning) && !own.stream().allMatch(CheckReport.Result::passed));
        found.addAll(OpeningLint.of(tariff));
        found.addAll(ExpectationLint.of(tariff));
        found.addAll(AcceptanceLint.of(tariff.contract(), workspace.rules()));
        attempt(() -> {
            ruleLint.inspect(tariff, fault -> faults.add(tariff.contract(), fault), found::add);
            return tariff;
        });
        tariff.contract().unaccepted(found).forEach(warning -> warnings.add(tariff.contract(), warning));
    }

    private Set<String> ownRuleFiles() {
        return Folders.list(workspace.root(), Workspace.RULES).keySet();
    }

    private void warnOfIdleRules() {
        Set<String> own = ownRuleFiles();
        workspace.rules().rules().stream()
                .filter(rule -> rule.isIn(own) && !fired.contains(rule) && !rule.onlyWarns())
                .filter(rule -> loaded.stream().noneMatch(contract -> acceptsIdle(contract, rule)))
                .forEach(rule -> warnings.add(Diagnostic.at(rule.location(), say("audit.idleRule", rule.quoted()))
                        .as(Doubt.IDLE_RULE)));
    }

    /** A contract speaks only for the rules that name it or one that it is based on. */
    private static boolean acceptsIdle(Contract contract, Rule rule) {
        return contract.accepted().containsKey(Doubt.IDLE_RULE.key())
                && rule.arguments("contract").anyMatch(contract.lineage()::contains);
    }

    private <T> Optional<T> attempt(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (Refusal refusal) {
            refusal.diagnostics().forEach(faults::add);
            return Optional.empty();
        }
    }
}

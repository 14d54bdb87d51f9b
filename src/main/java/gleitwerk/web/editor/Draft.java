package gleitwerk.web.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import gleitwerk.audit.CheckReport;
import gleitwerk.audit.CheckRunner;
import gleitwerk.audit.ContractLint;
import gleitwerk.contract.Contract;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.engine.Engine;
import gleitwerk.engine.Tariff;
import gleitwerk.file.InputFile;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.Query;
import gleitwerk.web.site.LiveWorkspace;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A contract's text that has not been saved, and what comes of it.
 *
 * @param tariff absent if the text, or the workspace's rules or series, do not load
 * @param calculation absent if there are faults
 */
public record Draft(
        InputFile file,
        @Nullable Tariff tariff,
        @Nullable Calculation calculation,
        List<Diagnostic> faults,
        List<Diagnostic> warnings,
        List<CheckReport.Result> checks) {

    public static Draft of(LiveWorkspace.Snapshot snapshot, String name, String text, Optional<LocalDate> day) {
        InputFile file = InputFile.of(name, text.getBytes(UTF_8));
        Tariff tariff;
        try {
            Contract contract = snapshot.workspace().read(file);
            // An engine of its own, so that the workspace's does not keep the plans of every keystroke.
            tariff = new Engine(snapshot.engine().store(), snapshot.workspace().rules()).tariff(contract);
        } catch (Refusal refusal) {
            return new Draft(file, null, null, refusal.diagnostics(), List.of(), List.of());
        }
        List<Diagnostic> warnings = ContractLint.of(tariff.contract());
        List<CheckReport.Result> checks = tariff.contract().checks().stream()
                .map(check -> CheckRunner.run(tariff, check))
                .toList();
        try {
            Calculation prices =
                    tariff.calculate(Query.on(day.orElse(tariff.contract().start())));
            List<Diagnostic> all = Stream.concat(warnings.stream(), prices.warnings().stream())
                    .distinct()
                    .toList();
            return new Draft(file, tariff, prices, List.of(), all, checks);
        } catch (Refusal refusal) {
            return new Draft(file, tariff, null, refusal.diagnostics(), warnings, checks);
        }
    }
}

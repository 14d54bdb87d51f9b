package gleitwerk.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import gleitwerk.audit.CheckReport;
import gleitwerk.audit.CheckRunner;
import gleitwerk.audit.ContractLint;
import gleitwerk.contract.Contract;
import gleitwerk.contract.ContractReader;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.diff.Diff;
import gleitwerk.engine.Engine;
import gleitwerk.engine.Tariff;
import gleitwerk.file.InputFile;
import gleitwerk.period.Dates;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.Query;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A contract's text that has not been saved, and what comes of it.
 *
 * @param tariff absent if the text, or the workspace's rules or series, do not load
 * @param calculation absent if there are faults
 */
record Draft(
        @Nullable Tariff tariff,
        @Nullable Calculation calculation,
        List<Diagnostic> faults,
        List<Diagnostic> warnings,
        List<CheckReport.Result> checks) {
    private static final int YEARS_REVIEWED_AHEAD = 2;

    static Draft of(LiveWorkspace.Snapshot snapshot, String file, String text, Optional<LocalDate> day) {
        Tariff tariff;
        try {
            Contract contract = ContractReader.read(InputFile.of(file, text.getBytes(UTF_8)));
            // An engine of its own, so that the workspace's does not keep the plans of every keystroke.
            tariff = new Engine(snapshot.engine().store(), snapshot.workspace().rules()).tariff(contract);
        } catch (Refusal refusal) {
            return new Draft(null, null, refusal.diagnostics(), List.of(), List.of());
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
            return new Draft(tariff, prices, List.of(), all, checks);
        } catch (Refusal refusal) {
            return new Draft(tariff, null, refusal.diagnostics(), warnings, checks);
        }
    }

    /** The prices and bills that saving would change, from the start until two years from now. */
    Diff against(LiveWorkspace.Snapshot snapshot) {
        if (tariff == null) {
            throw new Refusal(faults);
        }
        String id = tariff.contract().id();
        Tariff saved = snapshot.gleitwerk().contracts().contains(id)
                ? new Faults().get(() -> snapshot.tariff(id)).orElse(null)
                : null;
        LocalDate start = Stream.of(tariff, saved)
                .filter(Objects::nonNull)
                .map(side -> side.contract().start())
                .min(Comparator.naturalOrder())
                .orElseThrow();
        return Diff.of(
                saved, tariff, start, Dates.later(start, snapshot.today()).plusYears(YEARS_REVIEWED_AHEAD));
    }
}

package gleitwerk.cli;

import gleitwerk.audit.CheckReport;
import gleitwerk.audit.JUnitXml;
import gleitwerk.report.Columns;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Load and lint contracts, and run their checks.")
final class CheckCommand extends Subcommand {
    @Parameters(paramLabel = "CONTRACT", description = "Ids or paths. Default: the whole workspace.")
    private List<String> contracts = new ArrayList<>();

    @Option(names = "--junit", paramLabel = "FILE", description = "Also write the results as JUnit XML.")
    private @Nullable Path junit;

    @Option(names = "--strict", description = "Fail on any warning that no contract accepts.")
    private boolean strict;

    @Override
    public Integer call() {
        CheckReport report = open().check(contracts.toArray(String[]::new));
        for (CheckReport.Result result : report.results()) {
            out().println((result.passed() ? "ok    " : "FAIL  ")
                    + Columns.printable(result.contract() + ": " + result.name()));
            result.failures().forEach(failure -> out().print(failure.toString().indent(6)));
        }
        out().flush();
        report.warnings().forEach(warning -> err().println(warning.asWarning()));
        report.faults().forEach(err()::println);
        out().println(report.summary());
        if (junit != null && strict) {
            JUnitXml.writeStrict(report, junit);
        } else if (junit != null) {
            JUnitXml.write(report, junit);
        }
        if (!report.faults().isEmpty()) {
            return Main.BAD_INPUT;
        }
        boolean failsOnWarnings = strict && !report.warnings().isEmpty();
        return report.passed() && !failsOnWarnings ? Main.DONE : Main.FAILED;
    }
}

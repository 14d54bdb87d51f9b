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

@Command
final class CheckCommand extends Subcommand {
    @Parameters(paramLabel = "CONTRACT", descriptionKey = "contractsToCheck")
    private List<String> contracts = new ArrayList<>();

    @Option(names = "--junit", paramLabel = "FILE", descriptionKey = "junit")
    private @Nullable Path junit;

    @Option(names = "--strict", descriptionKey = "strict")
    private boolean strict;

    @Override
    public Integer call() {
        CheckReport report = open().check(contracts.toArray(String[]::new));
        report.results().forEach(this::list);
        out().flush();
        report.warnings().forEach(warning -> tell(warning.asWarning(voice())));
        report.faults().forEach(this::tell);
        printLine(report.tally());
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

    private void list(CheckReport.Result result) {
        String failed = voice().say("cli.failed");
        String verdict = result.passed() ? voice().say("cli.passed") : failed;
        int margin = failed.length() + 2;
        printLine(verdict
                + " ".repeat(margin - verdict.length())
                + Columns.printable(result.contract() + ": " + result.title().in(voice())));
        result.failures().forEach(failure -> print(failure.in(voice()).indent(margin)));
    }
}

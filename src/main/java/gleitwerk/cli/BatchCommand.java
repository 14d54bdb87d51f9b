package gleitwerk.cli;

import gleitwerk.batch.Batch;
import gleitwerk.batch.BatchOptions;
import gleitwerk.batch.ListOptions;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.report.Columns;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Price a customer list on a day, or bill it for a period.")
final class BatchCommand extends Subcommand {
    private static final long PROGRESS_NANOS = 200_000_000;

    @Parameters(
            index = "0",
            paramLabel = "CUSTOMERS",
            description = "CSV or a workbook, with the columns customer, contract and any overrides.")
    private Path customers;

    @Option(names = "--on", paramLabel = "DATE", description = "The day to price.")
    private @Nullable LocalDate on;

    @Option(
            names = "--from",
            paramLabel = "DATE",
            description = "The first day to bill; the list then needs a column kWh.")
    private @Nullable LocalDate from;

    @Option(names = "--to", paramLabel = "DATE", description = "The last day to bill.")
    private @Nullable LocalDate to;

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "The results, as .csv or .xlsx.")
    private Path target;

    @Option(names = "--contract", paramLabel = "ID", description = "One contract for all rows.")
    private @Nullable String contract;

    @Option(
            names = "--column",
            paramLabel = "NAME=HEADING",
            description = "Use the column with that heading as NAME; with no heading, use none.")
    private List<String> columns = new ArrayList<>();

    @Option(names = "--keep", paramLabel = "HEADING", description = "Copy that column to the results.")
    private List<String> kept = new ArrayList<>();

    @Option(names = "--sheet", paramLabel = "NAME", description = "Read only that sheet of a workbook.")
    private @Nullable String sheet;

    @Mixin
    private Conventions conventions;

    @SuppressWarnings("SystemConsoleNull") // The launchers ask newer Javas for the console of Java 17.
    private final boolean onTerminal = System.console() != null;

    private long lastShown = System.nanoTime();

    @Override
    public Integer call() {
        LocalDate first = on != null ? on : from;
        if (first == null || (on != null ? from != null || to != null : to == null)) {
            throw Refusal.of("give either --on for prices, or --from and --to for bills");
        }
        Batch.Outcome outcome;
        try {
            outcome = Batch.run(
                    open().workspace(),
                    customers,
                    target,
                    new BatchOptions(first, to, conventions.decimal, conventions.dateOrder, listOptions()),
                    this::show);
        } finally {
            err().print(onTerminal ? "\r" + " ".repeat(30) + "\r" : "");
        }
        outcome.notes().forEach(note -> err().println(Columns.printable(note)));
        // The run has put together those of one kind, and one row can have several.
        outcome.warnings().forEach(warning -> warn(List.of(warning)));
        err().println(outcome.done() + (on != null ? " priced" : " billed") + " in " + target
                + (outcome.rejected() == 0
                        ? ""
                        : "; " + outcome.rejected() + " rejected, with their causes in " + outcome.rejectsFile()));
        return outcome.rejected() == 0 ? Main.DONE : Main.BAD_INPUT;
    }

    private ListOptions listOptions() {
        Map<String, String> headings = new LinkedHashMap<>();
        for (String column : columns) {
            String[] parts = column.split("=", 2);
            if (parts.length < 2) {
                throw Refusal.of("--column takes NAME=HEADING, not " + Diagnostic.quote(column));
            }
            if (headings.put(parts[0].strip(), parts[1].strip()) != null) {
                throw Refusal.of("--column names " + Diagnostic.quote(parts[0]) + " twice");
            }
        }
        return new ListOptions(contract, headings, kept, sheet);
    }

    private void show(long rows) {
        if (onTerminal && System.nanoTime() - lastShown > PROGRESS_NANOS) {
            lastShown = System.nanoTime();
            err().append(String.format(Locale.ROOT, "\r%,d customers", rows)).flush();
        }
    }
}

package gleitwerk.cli;

import gleitwerk.batch.Batch;
import gleitwerk.batch.BatchOptions;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.report.Columns;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Locale;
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
            description = "CSV or xlsx with the columns customer, contract and any overrides.")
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
                    new BatchOptions(first, to, conventions.decimal, conventions.dateOrder),
                    this::show);
        } finally {
            err().print(onTerminal ? "\r" + " ".repeat(30) + "\r" : "");
        }
        warn(outcome.warnings());
        outcome.notes().forEach(note -> err().println(Columns.printable(note)));
        err().println(outcome.done() + (on != null ? " priced" : " billed") + " in " + target
                + (outcome.rejected() == 0
                        ? ""
                        : "; " + outcome.rejected() + " rejected, with their causes in " + outcome.rejectsFile()));
        return outcome.rejected() == 0 ? Main.DONE : Main.BAD_INPUT;
    }

    private void show(long rows) {
        if (onTerminal && System.nanoTime() - lastShown > PROGRESS_NANOS) {
            lastShown = System.nanoTime();
            err().append(String.format(Locale.ROOT, "\r%,d customers", rows)).flush();
        }
    }
}

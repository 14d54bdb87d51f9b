package gleitwerk.cli;

import gleitwerk.batch.Batch;
import gleitwerk.batch.BatchOptions;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.report.Columns;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Price a customer list on a day, or bill it for a period.")
final class BatchCommand extends Subcommand {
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

    @Mixin
    private ListReading reading;

    @Mixin
    private Conventions conventions;

    @Override
    public Integer call() {
        LocalDate first = on != null ? on : from;
        if (first == null || (on != null ? from != null || to != null : to == null)) {
            throw Refusal.of("give either --on for prices, or --from and --to for bills");
        }
        Batch.Outcome outcome;
        try (ListProgress progress = new ListProgress(err())) {
            outcome = Batch.run(
                    open().workspace(),
                    customers,
                    target,
                    new BatchOptions(first, to, conventions.decimal, conventions.dateOrder, reading.options(contract)),
                    progress);
        }
        outcome.notes().forEach(note -> err().println(Columns.printable(note)));
        // The run has put together those of one kind, and one row can have several.
        outcome.warnings().forEach(warning -> warn(List.of(warning)));
        err().println(ListProgress.summary(outcome, on != null ? "priced" : "billed", target));
        return outcome.rejected() == 0 ? Main.DONE : Main.BAD_INPUT;
    }
}

package gleitwerk.cli;

import static gleitwerk.message.Message.say;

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

@Command
final class BatchCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "CUSTOMERS", descriptionKey = "customersToPrice")
    private Path customers;

    @Option(names = "--on", paramLabel = "DATE", descriptionKey = "dayToPrice")
    private @Nullable LocalDate on;

    @Option(names = "--from", paramLabel = "DATE", descriptionKey = "firstDayToBill")
    private @Nullable LocalDate from;

    @Option(names = "--to", paramLabel = "DATE", descriptionKey = "lastDayToBill")
    private @Nullable LocalDate to;

    @Option(names = "--out", required = true, paramLabel = "FILE", descriptionKey = "results")
    private Path target;

    @Option(names = "--contract", paramLabel = "ID", descriptionKey = "oneContract")
    private @Nullable String contract;

    @Mixin
    private ListReading reading;

    @Mixin
    private Conventions conventions;

    @Override
    public Integer call() {
        LocalDate first = on != null ? on : from;
        if (first == null || (on != null ? from != null || to != null : to == null)) {
            throw Refusal.of(say("cli.dayOrSpan"));
        }
        Batch.Outcome outcome;
        try (ListProgress progress = new ListProgress(err(), voice())) {
            outcome = Batch.run(
                    open().workspace(),
                    customers,
                    target,
                    new BatchOptions(
                            first, to, conventions.decimal, conventions.dateOrder, reading.options(contract), voice()),
                    progress);
        }
        outcome.remarks().forEach(note -> tell(Columns.printable(voice().show(note))));
        // The run has put together those of one kind, and one row can have several.
        outcome.warnings().forEach(warning -> warn(List.of(warning)));
        tell(ListProgress.summary(
                outcome,
                on != null ? say("cli.priced", outcome.done(), target) : say("cli.billed", outcome.done(), target)));
        return outcome.rejected() == 0 ? Main.DONE : Main.BAD_INPUT;
    }
}

package gleitwerk.cli;

import java.time.LocalDate;
import picocli.CommandLine.Option;

/** The options {@code --from} and {@code --to}. */
final class DaySpan {
    @Option(names = "--from", required = true, paramLabel = "DATE", descriptionKey = "from")
    LocalDate from;

    @Option(names = "--to", required = true, paramLabel = "DATE", descriptionKey = "to")
    LocalDate to;
}

package gleitwerk.cli;

import gleitwerk.number.DecimalSign;
import gleitwerk.table.DateCells;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that settle what a table leaves ambiguous. */
final class Conventions {
    @Option(names = "--decimal", paramLabel = "comma|point", description = "The file's decimal sign.")
    @Nullable
    DecimalSign decimal;

    @Option(
            names = "--dates",
            paramLabel = "day-first|month-first",
            description = "How to read a date such as 01/03/2019.")
    DateCells.@Nullable Order dateOrder;
}

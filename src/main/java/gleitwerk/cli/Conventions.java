package gleitwerk.cli;

import gleitwerk.number.DecimalSign;
import gleitwerk.table.DateCells;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that settle what a table leaves ambiguous. */
final class Conventions {
    @Option(names = "--decimal", paramLabel = "comma|point", descriptionKey = "decimal")
    @Nullable
    DecimalSign decimal;

    @Option(names = "--dates", paramLabel = "day-first|month-first", descriptionKey = "dates")
    DateCells.@Nullable Order dateOrder;
}

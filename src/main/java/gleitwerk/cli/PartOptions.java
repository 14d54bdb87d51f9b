package gleitwerk.cli;

import gleitwerk.layout.Part;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Points to the table that is meant, in a file whose layout is not found by itself. */
final class PartOptions {
    @Option(names = "--sheet", paramLabel = "NAME", descriptionKey = "sheetOfFile")
    private @Nullable String sheet;

    @Option(names = "--range", paramLabel = "A1:C99", descriptionKey = "range")
    private @Nullable String range;

    Part part() {
        return new Part(sheet, range);
    }
}

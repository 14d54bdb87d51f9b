package gleitwerk.cli;

import static gleitwerk.message.Message.say;

import gleitwerk.batch.ListOptions;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a customer list is read. */
final class ListReading {
    @Option(names = "--column", paramLabel = "NAME=HEADING", descriptionKey = "column")
    private List<String> columns = new ArrayList<>();

    @Option(names = "--keep", paramLabel = "HEADING", descriptionKey = "keep")
    private List<String> kept = new ArrayList<>();

    @Option(names = "--sheet", paramLabel = "NAME", descriptionKey = "sheetOfList")
    private @Nullable String sheet;

    ListOptions options(@Nullable String contract) {
        Map<String, String> headings = new LinkedHashMap<>();
        for (String column : columns) {
            String[] parts = column.split("=", 2);
            if (parts.length < 2) {
                throw Refusal.of(say("cli.notAColumn", Diagnostic.quote(column)));
            }
            if (headings.put(parts[0].strip(), parts[1].strip()) != null) {
                throw Refusal.of(say("cli.columnTwice", Diagnostic.quote(parts[0])));
            }
        }
        return new ListOptions(contract, headings, kept, sheet);
    }
}

package gleitwerk.cli;

import gleitwerk.Gleitwerk;
import gleitwerk.diff.Diff;
import gleitwerk.diff.DiffText;
import gleitwerk.json.JsonOutput;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command
final class DiffCommand extends Subcommand {
    private enum Format {
        TEXT,
        MARKDOWN,
        JSON
    }

    @Parameters(index = "0", paramLabel = "OTHER_WORKSPACE", descriptionKey = "otherWorkspace")
    private Path other;

    @Mixin
    private DaySpan span;

    @Option(names = "--format", paramLabel = "text|markdown|json", descriptionKey = "format")
    private Format format = Format.TEXT;

    @Option(names = "--json", descriptionKey = "jsonFormat")
    private boolean json;

    @Override
    public Integer call() {
        Diff diff = Diff.of(Gleitwerk.open(other).workspace(), open().workspace(), span.from, span.to);
        print(
                switch (json ? Format.JSON : format) {
                    case TEXT -> DiffText.text(diff);
                    case MARKDOWN -> DiffText.markdown(diff);
                    case JSON -> JsonOutput.write(DiffText.json(diff)) + "\n";
                });
        warn(diff.warnings());
        return diff.differences().isEmpty() ? Main.DONE : Main.FAILED;
    }
}

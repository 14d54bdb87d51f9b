package gleitwerk.cli;

import gleitwerk.Gleitwerk;
import gleitwerk.importing.ImportReport;
import gleitwerk.importing.Importer;
import gleitwerk.layout.Finder;
import gleitwerk.layout.ImportOptions;
import gleitwerk.period.Dates;
import gleitwerk.period.Period;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command
final class ImportCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "FILE", descriptionKey = "files")
    private List<Path> files;

    @Option(names = "--series", paramLabel = "CODE", descriptionKey = "seriesToImport")
    private List<String> series = new ArrayList<>();

    @Option(names = "--all", descriptionKey = "all")
    private boolean all;

    @Option(names = "--as", paramLabel = "CODE", descriptionKey = "as")
    private @Nullable String as;

    @Option(names = "--base", paramLabel = "YEAR", descriptionKey = "base")
    private @Nullable String base;

    @Option(names = "--published", paramLabel = "DATE", descriptionKey = "published")
    private @Nullable LocalDate published;

    @Option(names = "--period", paramLabel = "day|month|quarter|year", descriptionKey = "period")
    private Period.@Nullable Length period;

    @Mixin
    private Conventions conventions;

    @Mixin
    private PartOptions only;

    @Option(names = "--correct", descriptionKey = "correct")
    private boolean correct;

    @Option(names = "--full", descriptionKey = "full")
    private boolean full;

    @Option(names = "--dry-run", descriptionKey = "dryRun")
    private boolean dryRun;

    @Override
    public Integer call() {
        ImportOptions options = new ImportOptions(
                series,
                all,
                as,
                base,
                published,
                conventions.decimal,
                conventions.dateOrder,
                period,
                dryRun,
                only.part());
        ImportReport report = new Importer(Gleitwerk.open(folder()).workspace(), options, Dates.today())
                .run(
                        files.stream()
                                .map(file -> new Finder.Download(file.toString(), file))
                                .toList(),
                        correct);
        print(full ? report.fullText() : report.text());
        warn(report.warnings());
        return Main.DONE;
    }
}

package gleitwerk.cli;

import gleitwerk.Gleitwerk;
import gleitwerk.importing.ImportReport;
import gleitwerk.importing.Importer;
import gleitwerk.layout.Finder;
import gleitwerk.layout.ImportOptions;
import gleitwerk.message.Voice;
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

@Command(description = "Store the index values of Destatis downloads or your own tables.")
final class ImportCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = "CSV (also in zip or gzip), xlsx, xls or ods.")
    private List<Path> files;

    @Option(
            names = "--series",
            paramLabel = "CODE",
            description = "A code, a heading, or words from one. Can be repeated. Default: the series in use.")
    private List<String> series = new ArrayList<>();

    @Option(names = "--all", description = "Take every series that has a code.")
    private boolean all;

    @Option(names = "--as", paramLabel = "CODE", description = "Store the series under this code.")
    private @Nullable String as;

    @Option(
            names = "--base",
            paramLabel = "YEAR",
            description = "The base year if the file states none; none for a real price.")
    private @Nullable String base;

    @Option(
            names = "--published",
            paramLabel = "DATE",
            description = "When the values appeared. Default: the file's own date, else today.")
    private @Nullable LocalDate published;

    @Option(names = "--period", paramLabel = "day|month|quarter|year", description = "What the file's dates stand for.")
    private Period.@Nullable Length period;

    @Mixin
    private Conventions conventions;

    @Mixin
    private PartOptions only;

    @Option(
            names = "--correct",
            description =
                    "Mend a typing mistake: replace the stored figure for all calculation dates, and keep it as a note.")
    private boolean correct;

    @Option(names = "--full", description = "List every revision and price, not only the first.")
    private boolean full;

    @Option(names = "--dry-run", description = "Report, but write nothing.")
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
        out().print(Voice.PLAIN.show(full ? report.fullText() : report.text()));
        warn(report.warnings());
        return Main.DONE;
    }
}

package gleitwerk.cli;

import static java.util.Objects.requireNonNull;

import gleitwerk.Gleitwerk;
import gleitwerk.batch.Batch;
import gleitwerk.batch.ListOptions;
import gleitwerk.compare.CompareQuery;
import gleitwerk.compare.Comparison;
import gleitwerk.compare.ComparisonText;
import gleitwerk.compare.Customers;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.report.Columns;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Two contracts side by side: prices, weights, and who pays more or less.")
final class CompareCommand extends Subcommand {
    @Parameters(
            index = "0",
            paramLabel = "OLD",
            description = "The contract that the customers have: its id, or the path of its file.")
    private String old;

    @Parameters(index = "1", paramLabel = "NEW", description = "The one that they are to get.")
    private String proposed;

    @Mixin
    private DaySpan span;

    @Option(
            names = "--customers",
            paramLabel = "LIST",
            description =
                    "CSV or a workbook, with the columns customer and kWh. Without it, the standard cases are billed.")
    private @Nullable Path customers;

    @Option(names = "--out", paramLabel = "FILE", description = "Each customer's two bills, as .csv or .xlsx.")
    private @Nullable Path target;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description =
                    "Override a value, a base or the start; old.NAME and new.NAME are for one contract. Can be repeated.")
    private List<String> settings = new ArrayList<>();

    @Option(
            names = "--carry",
            paramLabel = "NAME",
            description = "Let a customer's own base, such as AP0, hold under the new contract too. Can be repeated.")
    private List<String> carried = new ArrayList<>();

    @Mixin
    private Assuming assuming;

    @Option(names = "--as-of", paramLabel = "DATE", description = "Only what was published by then counts.")
    private @Nullable LocalDate asOf;

    @Mixin
    private ListReading reading;

    @Mixin
    private Conventions conventions;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Override
    public Integer call() {
        Comparison comparison = customers == null ? forStandardCases() : forList(customers);
        out().print(json ? Gleitwerk.toJson(comparison) + "\n" : ComparisonText.of(comparison));
        out().flush();
        Optional<Batch.Outcome> run = Optional.ofNullable(comparison.list());
        run.ifPresent(outcome -> outcome.notes().forEach(note -> err().println(Columns.printable(note))));
        warn(comparison.warnings());
        run.ifPresent(outcome -> err().println(ListProgress.summary(outcome, "compared", requireNonNull(target))));
        return comparison.rejected() == 0 ? Main.DONE : Main.BAD_INPUT;
    }

    private Comparison forStandardCases() {
        if (target != null || !reading.options(null).equals(ListOptions.NONE)) {
            throw Refusal.of("--out, --column, --keep and --sheet are for a list; name it with --customers");
        }
        return openFor(old).compare(old, proposed, query());
    }

    private Comparison forList(Path list) {
        if (target == null) {
            throw Refusal.of("--customers needs --out, the file for each customer's bills");
        }
        Customers all = new Customers(list, target, reading.options(null), conventions.decimal, conventions.dateOrder);
        try (ListProgress progress = new ListProgress(err())) {
            return openFor(old).compare(old, proposed, query(), all, progress);
        }
    }

    private CompareQuery query() {
        CompareQuery query = CompareQuery.over(span.from, span.to).assuming(assuming.assumptions());
        for (String setting : settings) {
            int equals = setting.indexOf('=');
            if (equals <= 0) {
                throw Refusal.of("--set takes NAME=VALUE, not " + Diagnostic.quote(setting));
            }
            query = query.set(setting.substring(0, equals).strip(), setting.substring(equals + 1));
        }
        for (String name : carried) {
            query = query.carrying(name);
        }
        return asOf == null ? query : query.asOf(asOf);
    }
}

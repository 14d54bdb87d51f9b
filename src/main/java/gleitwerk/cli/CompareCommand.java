package gleitwerk.cli;

import static gleitwerk.message.Message.say;
import static java.util.Objects.requireNonNull;

import gleitwerk.Gleitwerk;
import gleitwerk.batch.Batch;
import gleitwerk.batch.ListOptions;
import gleitwerk.compare.CompareQuery;
import gleitwerk.compare.Comparison;
import gleitwerk.compare.ComparisonText;
import gleitwerk.compare.Customers;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.report.Columns;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command
final class CompareCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "OLD", descriptionKey = "oldContract")
    private String old;

    @Parameters(index = "1", paramLabel = "NEW", descriptionKey = "newContract")
    private String proposed;

    @Mixin
    private DaySpan span;

    @Option(names = "--customers", paramLabel = "LIST", descriptionKey = "customersToCompare")
    private @Nullable Path customers;

    @Option(names = "--out", paramLabel = "FILE", descriptionKey = "bothBills")
    private @Nullable Path target;

    @Option(names = "--set", paramLabel = "NAME=VALUE", descriptionKey = "setForCompare")
    private List<String> settings = new ArrayList<>();

    @Option(names = "--carry", paramLabel = "NAME", descriptionKey = "carry")
    private List<String> carried = new ArrayList<>();

    @Mixin
    private Assuming assuming;

    @Option(names = "--as-of", paramLabel = "DATE", descriptionKey = "publishedBy")
    private @Nullable LocalDate asOf;

    @Mixin
    private ListReading reading;

    @Mixin
    private Conventions conventions;

    @Option(names = "--json", descriptionKey = "json")
    private boolean json;

    @Override
    public Integer call() {
        Comparison comparison = customers == null ? forStandardCases() : forList(customers);
        print(json ? Gleitwerk.toJson(comparison) + "\n" : ComparisonText.of(comparison));
        out().flush();
        Optional<Batch.Outcome> run = Optional.ofNullable(comparison.list());
        run.ifPresent(outcome -> outcome.remarks().forEach(note -> tell(Columns.printable(voice().show(note)))));
        warn(comparison.warnings());
        run.ifPresent(outcome ->
                tell(ListProgress.summary(outcome, say("cli.compared", outcome.done(), requireNonNull(target)))));
        return comparison.rejected() == 0 ? Main.DONE : Main.BAD_INPUT;
    }

    private Comparison forStandardCases() {
        if (target != null || !reading.options(null).equals(ListOptions.NONE)) {
            throw Refusal.of(say("cli.onlyForAList"));
        }
        return openFor(old).compare(old, proposed, query());
    }

    private Comparison forList(Path list) {
        if (target == null) {
            throw Refusal.of(say("cli.noResultsFile"));
        }
        Customers all = new Customers(list, target, reading.options(null), conventions.decimal, conventions.dateOrder)
                .in(voice());
        try (ListProgress progress = new ListProgress(err(), voice())) {
            return openFor(old).compare(old, proposed, query(), all, progress);
        }
    }

    private CompareQuery query() {
        CompareQuery query = CompareQuery.over(span.from, span.to).assuming(assuming.assumptions());
        for (String setting : settings) {
            Map.Entry<String, String> given = Overrides.split(setting);
            query = query.set(given.getKey(), given.getValue());
        }
        for (String name : carried) {
            query = query.carrying(name);
        }
        return asOf == null ? query : query.asOf(asOf);
    }
}

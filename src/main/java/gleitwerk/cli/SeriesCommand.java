package gleitwerk.cli;

import gleitwerk.Gleitwerk;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Suggestions;
import gleitwerk.json.JsonOutput;
import gleitwerk.report.SeriesText;
import gleitwerk.series.Series;
import gleitwerk.series.SeriesStore;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "The stored series with their coverage and gaps; for one code, every value.")
final class SeriesCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "CODE", description = "A series' code.")
    private @Nullable String code;

    @Option(names = "--json", description = "Print the latest version of each value as JSON.")
    private boolean json;

    @Override
    public Integer call() {
        SeriesStore store = Gleitwerk.open(folder()).workspace().store();
        List<Series> shown = store.all().stream()
                .filter(series -> code == null || series.id().code().equals(code))
                .toList();
        if (code != null && shown.isEmpty()) {
            List<String> near = Suggestions.nearest(
                    code, store.all().stream().map(series -> series.id().code()).toList());
            throw Diagnostic.of("the series " + Diagnostic.quote(code) + " is not stored")
                    .withHint((near.isEmpty() ? "" : Suggestions.didYouMean(near) + "\n")
                            + store.catalog().howToGet(code))
                    .refusal();
        }
        out().print(
                        json
                                ? JsonOutput.write(SeriesText.json(shown)) + "\n"
                                : SeriesText.coverage(shown, store.catalog()));
        warn(shown.stream()
                .flatMap(series -> store.lookalikesOf(series.id().code()).stream())
                .toList());
        return Main.DONE;
    }
}

package gleitwerk.cli;

import static gleitwerk.message.Message.say;

import gleitwerk.Gleitwerk;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Suggestions;
import gleitwerk.json.JsonOutput;
import gleitwerk.message.Text;
import gleitwerk.report.SeriesText;
import gleitwerk.series.Series;
import gleitwerk.series.SeriesStore;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command
final class SeriesCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "CODE", descriptionKey = "code")
    private @Nullable String code;

    @Option(names = "--json", descriptionKey = "latestAsJson")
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
            throw Diagnostic.of(say("cli.notStored", Diagnostic.quote(code)))
                    .withHint(Text.lines(
                            near.isEmpty() ? "" : Suggestions.didYouMean(near),
                            store.catalog().howToGet(code)))
                    .refusal();
        }
        print(json ? JsonOutput.write(SeriesText.json(shown)) + "\n" : SeriesText.coverage(shown, store.catalog()));
        warn(shown.stream()
                .flatMap(series -> store.lookalikesOf(series.id().code()).stream())
                .toList());
        return Main.DONE;
    }
}

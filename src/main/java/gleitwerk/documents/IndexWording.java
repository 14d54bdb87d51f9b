package gleitwerk.documents;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.Index;
import gleitwerk.contract.Prose;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.presentation.SeriesWords;
import gleitwerk.pricing.IndexChange;
import gleitwerk.series.SeriesId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a contract says of an index before and after its series changes, in paragraphs. */
record IndexWording(List<String> before, List<String> after) {
    /** Nothing if the contract has words for neither series. For one without, the catalog's label and source stand in. */
    static Optional<IndexWording> of(IndexChange change, Prose prose, SeriesWords names) {
        Index index = change.index();
        if (prose.about(index, change.from()).isEmpty()
                && prose.about(index, change.to()).isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                new IndexWording(words(index, change.from(), prose, names), words(index, change.to(), prose, names)));
    }

    private static List<String> words(Index index, SeriesId series, Prose prose, SeriesWords names) {
        List<String> own = prose.about(index, series);
        return own.isEmpty()
                ? Stream.of(names.describe(series), names.source(index, series))
                        .filter(text -> !text.isEmpty())
                        .toList()
                : own;
    }

    /** A warning for each series that the description of an index leaves out, as after a slip in its key. */
    static Stream<Diagnostic> gaps(IndexChange change, Prose prose) {
        Index index = change.index();
        return Stream.of(change.from(), change.to())
                .filter(series ->
                        prose.describes(index) && prose.about(index, series).isEmpty())
                .map(series -> gap(index, series));
    }

    private static Diagnostic gap(Index index, SeriesId series) {
        String key = Diagnostic.quote(Prose.keyOf(series));
        return Diagnostic.at(index.location(), say("documents.noWording", index.name(), series, key));
    }
}

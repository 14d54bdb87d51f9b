package gleitwerk.presentation;

import gleitwerk.contract.Index;
import gleitwerk.series.Catalog;
import gleitwerk.series.SeriesId;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names a series and its source, by what the catalog says of it. */
public record SeriesWords(Catalog catalog, Wording wording) {
    public String describe(SeriesId series) {
        String label = catalog.entry(series.code()).label();
        return (label.isEmpty() ? "" : label + ", ") + wording.series(series);
    }

    /** What the contract says of the source holds only for the series that it names. */
    public String source(Index index, SeriesId series) {
        Catalog.Entry entry = catalog.entry(series.code());
        String publisher = !index.source().isEmpty()
                        && (index.series().code().equals(series.code())
                                || entry.source().isEmpty())
                ? index.source()
                : entry.source();
        return Stream.of(
                        publisher,
                        entry.table().isEmpty() ? "" : wording.say("genesisTable", entry.table(), entry.key()))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", "));
    }
}

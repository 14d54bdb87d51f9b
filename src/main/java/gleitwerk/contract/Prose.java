package gleitwerk.contract;

import gleitwerk.series.SeriesId;
import java.util.List;
import java.util.Map;

/**
 * What a clause says in words, paragraph by paragraph. It is kept apart from the definitions, as no figure depends on it.
 *
 * @param general about the contract as a whole
 * @param byName about an index, term, table or price
 * @param bySeries for an index that is worded for each of its series: by its name, then by {@code CODE} or {@code CODE_YEAR}
 */
public record Prose(
        List<String> general, Map<String, List<String>> byName, Map<String, Map<String, List<String>>> bySeries) {
    static final Prose NONE = new Prose(List.of(), Map.of(), Map.of());

    /** A tier has the words of its price. */
    public List<String> about(Calculated definition) {
        return byName.getOrDefault(TierReader.asWritten(definition.name()), List.of());
    }

    /** An index's wording while it reads that series. Words for one series or base would be untrue of its successor. */
    public List<String> about(Index index, SeriesId series) {
        SeriesId own = index.series();
        boolean isOwn = own.code().equals(series.code())
                && (own.baseYear() == null || own.baseYear().equals(series.baseYear()));
        if (isOwn && byName.containsKey(index.name())) {
            return byName.get(index.name());
        }
        Map<String, List<String>> wordings = bySeries.getOrDefault(index.name(), Map.of());
        return wordings.getOrDefault(keyOf(series), wordings.getOrDefault(series.code(), List.of()));
    }

    /** Whether the index has a wording for any series. */
    public boolean describes(Index index) {
        return byName.containsKey(index.name()) || bySeries.containsKey(index.name());
    }

    /** As the file of a series is named. */
    public static String keyOf(SeriesId series) {
        return series.baseYear() == null ? series.code() : series.code() + "_" + series.baseYear();
    }
}

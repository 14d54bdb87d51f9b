package gleitwerk.importing;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.message.Text;
import gleitwerk.series.Observation;
import gleitwerk.series.SeriesId;
import java.util.List;
import java.util.stream.Stream;

/**
 * What an import did, or in a dry run would do.
 *
 * @param notes what else the user should know
 * @param doubts about the values as they were read
 */
public record ImportReport(
        List<SeriesResult> series, Effects effects, List<Text> notes, List<Diagnostic> doubts, boolean dryRun) {
    /** So many lines of each list leave room for the others on one screen. */
    public static final int LINES_SHOWN = 10;

    /**
     * The values of one series.
     *
     * @param backdated how many of the unchanged ones are now known from an earlier day
     * @param confirmed those that only changed their status
     * @param outranked provisional ones that were not stored, since a final one was known
     */
    public record SeriesResult(
            SeriesId id,
            String file,
            List<Observation> added,
            int unchanged,
            int backdated,
            List<Revision> revised,
            List<Revision> confirmed,
            List<Observation> outranked) {

        /** All values that left the stored figure as it was. */
        public int kept() {
            return unchanged + confirmed.size() + outranked.size();
        }
    }

    /**
     * What held on the new value's date, and the new value.
     *
     * @param isCorrection whether it takes the other's place for all calculation dates
     */
    public record Revision(Observation before, Observation after, boolean isCorrection) {}

    /** Short enough for a screen. */
    public Text text() {
        return new ImportText(LINES_SHOWN).of(this);
    }

    public Text fullText() {
        return new ImportText(Integer.MAX_VALUE).of(this);
    }

    /** The doubts, one for each series of which a new value is left out of a price, and one for each settled day that moves. */
    public List<Diagnostic> warnings() {
        Stream<Diagnostic> leftOut =
                effects.unused().stream().filter(unused -> !unused.isRevision()).map(ImportText::warning);
        return Stream.of(doubts.stream(), leftOut, effects.unsettled().stream())
                .flatMap(some -> some)
                .toList();
    }
}

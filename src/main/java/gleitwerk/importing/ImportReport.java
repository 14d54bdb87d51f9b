package gleitwerk.importing;

import gleitwerk.report.Columns;
import gleitwerk.series.Observation;
import gleitwerk.series.SeriesId;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * What an import did, or in a dry run would do.
 *
 * @param notes what else the user should know
 */
public record ImportReport(List<SeriesResult> series, List<Reader> readers, List<String> notes, boolean dryRun) {

    /**
     * The values of one series.
     *
     * @param confirmed those that only changed their status
     */
    public record SeriesResult(
            SeriesId id,
            String file,
            List<Observation> added,
            int unchanged,
            List<Revision> revised,
            List<Revision> confirmed) {}

    /** The version that held on the new one's date, and the new one. */
    public record Revision(Observation before, Observation after) {
        /** An older download adds the version that came first. */
        private String inOrderOfTime() {
            return after.knownSince().isBefore(before.knownSince())
                    ? version(after) + " → " + version(before)
                    : version(before) + " → " + version(after);
        }
    }

    /**
     * An adjustment that reads a revised value.
     *
     * @param usesNew whether the new version is the one that counts for it
     */
    public record Reader(String contract, String index, LocalDate adjustment, boolean usesNew) {}

    public String text() {
        List<String> lines = new ArrayList<>();
        for (SeriesResult result : series) {
            String span = result.added.isEmpty()
                    ? ""
                    : " (" + result.added.get(0).period() + " to "
                            + result.added.get(result.added.size() - 1).period() + ")";
            lines.add(result.id + ": " + result.added.size() + " new" + span + ", " + result.unchanged + " unchanged, "
                    + result.revised.size() + " revised"
                    + (result.confirmed.isEmpty() ? "" : ", " + result.confirmed.size() + " with a new status") + "  "
                    + result.file);
            result.revised.forEach(
                    revision -> lines.add("    " + revision.after.period() + ": " + revision.inOrderOfTime()));
        }
        if (!readers.isEmpty()) {
            lines.add("Adjustments that read a revised value:");
        }
        readers.forEach(
                reader -> lines.add("    " + reader.contract + ", " + reader.index + " on " + reader.adjustment + ": "
                        + (reader.usesNew
                                ? "now uses the imported value"
                                : "keeps the version known on its calculation date")));
        lines.addAll(notes);
        if (dryRun) {
            lines.add("Dry run: nothing was written.");
        }
        return lines.stream().map(line -> Columns.printable(line) + "\n").collect(Collectors.joining());
    }

    private static String version(Observation value) {
        return value.amount() + " (" + Objects.toString(value.published(), "undated") + ")";
    }
}

package gleitwerk.importing;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Doubt;
import gleitwerk.importing.Effects.Move;
import gleitwerk.importing.Effects.Unused;
import gleitwerk.importing.ImportReport.Revision;
import gleitwerk.importing.ImportReport.SeriesResult;
import gleitwerk.number.Amount;
import gleitwerk.report.Columns;
import gleitwerk.series.Observation;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An import's report for a terminal. */
final class ImportText {
    private static final String INDENT = "    ";
    /** Prices that become possible are the usual result of an import, so a few stand for all. */
    private static final int SHARE_OF_POSSIBLE = 3;

    private final int most;
    private final List<String> lines = new ArrayList<>();

    /** {@code most} is the number of lines after which a list is cut. */
    ImportText(int most) {
        this.most = most;
    }

    String of(ImportReport report) {
        int revisedSeries = (int) report.series().stream()
                .filter(result -> !result.revised().isEmpty())
                .count();
        report.series().forEach(result -> series(result, Math.max(1, most / Math.max(1, revisedSeries))));
        Effects effects = report.effects();
        if (effects.moved().isEmpty() && effects.lost().isEmpty()) {
            lines.add("No price moves.");
        }
        prices("Prices that move", effects.moved(), most);
        prices("Prices that can no longer be worked out; gleitwerk price says why", effects.lost(), most);
        prices("Prices that can now be worked out", effects.possible(), most / SHARE_OF_POSSIBLE);
        List<Unused> revisions =
                effects.unused().stream().filter(Unused::isRevision).toList();
        if (!revisions.isEmpty()) {
            lines.add(
                    "A revision does not reach prices that were calculated before it. To mend a typing mistake, use --correct.");
            list(revisions, most, ImportText::unused);
        }
        lines.addAll(report.notes());
        if (report.dryRun()) {
            lines.add("Dry run: nothing was written.");
        }
        return lines.stream().map(line -> Columns.printable(line) + "\n").collect(Collectors.joining());
    }

    private void series(SeriesResult result, int revisionsShown) {
        List<Observation> added = result.added();
        String span = added.isEmpty()
                ? ""
                : " (" + added.get(0).period() + " to "
                        + added.get(added.size() - 1).period() + ")";
        lines.add(result.id() + ": " + added.size() + " new" + span + ", " + result.unchanged() + " unchanged, "
                + result.revised().size() + " revised"
                + ifAny(result.confirmed().size(), "with a new status")
                + ifAny(result.backdated(), "now dated earlier")
                + ifAny(result.outranked().size(), "provisional not taken, as a final value is stored")
                + "  " + result.file());
        list(result.revised(), revisionsShown, ImportText::revision);
    }

    private static String ifAny(int count, String what) {
        return count == 0 ? "" : ", " + count + " " + what;
    }

    private static String revision(Revision revision) {
        Observation before = revision.before();
        Observation after = revision.after();
        if (revision.isCorrection()) {
            return after.period() + ": " + version(before) + " corrected to " + after.amount();
        }
        // An older download adds the version that came first.
        return after.period() + ": "
                + (after.knownSince().isBefore(before.knownSince())
                        ? version(after) + " → " + version(before)
                        : version(before) + " → " + version(after));
    }

    private static String version(Observation value) {
        return value.amount() + " (" + Objects.toString(value.published(), "undated") + ")";
    }

    private void prices(String heading, List<Move> moves, int shown) {
        if (!moves.isEmpty()) {
            long contracts = moves.stream().map(Move::contract).distinct().count();
            lines.add(heading
                    + (moves.size() > shown
                            ? " (" + moves.size() + " in " + contracts
                                    + (contracts == 1 ? " contract):" : " contracts):")
                            : ":"));
            list(moves, shown, ImportText::move);
        }
    }

    private static String move(Move move) {
        String figures = Stream.concat(Stream.ofNullable(move.before()), Stream.ofNullable(move.after()))
                .map(Amount::toString)
                .collect(Collectors.joining(" → "));
        return move.contract() + ", " + move.price() + " from " + move.from() + ": " + figures + " " + move.unit()
                + (move.gross() ? " gross" : "");
    }

    private <T> void list(List<T> items, int shown, Function<T, String> line) {
        items.stream().limit(shown).forEach(item -> lines.add(INDENT + line.apply(item)));
        if (items.size() > shown) {
            lines.add(INDENT + "and " + (items.size() - shown) + " more; --full lists all");
        }
    }

    private static String unused(Unused unused) {
        Observation value = unused.value();
        return unused.contract() + " on " + unused.adjustment() + " does without " + value.amount() + " for "
                + value.period()
                + " of " + value.series() + ": it is dated " + value.published() + ", after the calculation date "
                + unused.calculated()
                + (unused.adjustments() > 1 ? " (" + unused.adjustments() + " adjustments are affected)" : "");
    }

    static Diagnostic warning(Unused unused) {
        return Diagnostic.at(unused.value().location(), unused(unused))
                .withHint(
                        "If it was known by then, import it again with the day on which it became known: --published DATE")
                .as(Doubt.LATE_VALUE);
    }
}

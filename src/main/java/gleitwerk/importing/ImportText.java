package gleitwerk.importing;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Doubt;
import gleitwerk.importing.Effects.Move;
import gleitwerk.importing.Effects.Unused;
import gleitwerk.importing.ImportReport.Revision;
import gleitwerk.importing.ImportReport.SeriesResult;
import gleitwerk.message.Text;
import gleitwerk.report.Columns;
import gleitwerk.series.Observation;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An import's report for a terminal. */
final class ImportText {
    private static final String INDENT = "    ";
    /** Prices that become possible are the usual result of an import, so a few stand for all. */
    private static final int SHARE_OF_POSSIBLE = 3;

    private final int most;
    private final List<Text> lines = new ArrayList<>();

    /** {@code most} is the number of lines after which a list is cut. */
    ImportText(int most) {
        this.most = most;
    }

    Text of(ImportReport report) {
        int revisedSeries = (int) report.series().stream()
                .filter(result -> !result.revised().isEmpty())
                .count();
        report.series().forEach(result -> series(result, Math.max(1, most / Math.max(1, revisedSeries))));
        Effects effects = report.effects();
        if (effects.moved().isEmpty() && effects.lost().isEmpty()) {
            lines.add(say("importing.noMoves"));
        }
        prices(say("importing.moved"), effects.moved(), most);
        prices(say("importing.lost"), effects.lost(), most);
        prices(say("importing.possible"), effects.possible(), most / SHARE_OF_POSSIBLE);
        List<Unused> revisions =
                effects.unused().stream().filter(Unused::isRevision).toList();
        if (!revisions.isEmpty()) {
            lines.add(say("importing.lateRevision"));
            list(revisions, most, ImportText::unused);
        }
        lines.addAll(report.notes());
        if (report.dryRun()) {
            lines.add(say("importing.dryRun"));
        }
        return voice -> lines.stream()
                .map(line -> Columns.printable(line.in(voice)) + "\n")
                .collect(Collectors.joining());
    }

    private void series(SeriesResult result, int revisionsShown) {
        List<Observation> added = result.added();
        Text span = added.isEmpty()
                ? Text.NONE
                : say(
                        "importing.span",
                        added.get(0).period(),
                        added.get(added.size() - 1).period());
        int confirmed = result.confirmed().size();
        int outranked = result.outranked().size();
        Text counts = Text.join(
                ", ",
                List.of(
                        Text.sentences(say("importing.added", added.size()), span),
                        say(
                                "importing.kept",
                                result.unchanged(),
                                result.revised().size()),
                        ifAny(confirmed, say("importing.confirmed", confirmed)),
                        ifAny(result.backdated(), say("importing.backdated", result.backdated())),
                        ifAny(outranked, say("importing.outranked", outranked))));
        lines.add(say("importing.series", result.id(), counts, result.file()));
        list(result.revised(), revisionsShown, ImportText::revision);
    }

    private static Text ifAny(int count, Text what) {
        return count == 0 ? Text.NONE : what;
    }

    private static Text revision(Revision revision) {
        Observation before = revision.before();
        Observation after = revision.after();
        if (revision.isCorrection()) {
            return say("importing.corrected", after.period(), version(before), after.amount());
        }
        // An older download adds the version that came first.
        return after.knownSince().isBefore(before.knownSince())
                ? say("importing.revised", after.period(), version(after), version(before))
                : say("importing.revised", after.period(), version(before), version(after));
    }

    private static Text version(Observation value) {
        return say("importing.version", value.amount(), dateOf(value));
    }

    static Text dateOf(Observation value) {
        LocalDate published = value.published();
        return published == null ? say("importing.undated") : Text.of(published);
    }

    private void prices(Text heading, List<Move> moves, int shown) {
        if (!moves.isEmpty()) {
            long contracts = moves.stream().map(Move::contract).distinct().count();
            lines.add(
                    moves.size() > shown
                            ? say("importing.countedHeading", heading, moves.size(), contracts)
                            : say("importing.heading", heading));
            list(moves, shown, ImportText::move);
        }
    }

    private static Text move(Move move) {
        Text figures = Text.join(
                " → ",
                Stream.concat(Stream.ofNullable(move.before()), Stream.ofNullable(move.after()))
                        .toList());
        return Text.sentences(
                say("importing.move", move.contract(), move.price(), move.from(), figures, move.unit()),
                move.gross() ? say("importing.gross") : Text.NONE);
    }

    private <T> void list(List<T> items, int shown, Function<T, Text> line) {
        items.stream().limit(shown).forEach(item -> lines.add(indented(line.apply(item))));
        if (items.size() > shown) {
            lines.add(indented(say("importing.more", items.size() - shown)));
        }
    }

    private static Text indented(Text line) {
        return voice -> INDENT + line.in(voice);
    }

    private static Text unused(Unused unused) {
        Observation value = unused.value();
        return Text.sentences(
                say(
                        "importing.unused",
                        unused.contract(),
                        unused.adjustment(),
                        value.amount(),
                        value.period(),
                        value.series(),
                        dateOf(value),
                        unused.calculated()),
                unused.adjustments() > 1 ? say("importing.affected", unused.adjustments()) : Text.NONE);
    }

    static Diagnostic warning(Unused unused) {
        return Diagnostic.at(unused.value().location(), unused(unused))
                .withHint(say("importing.knownEarlier"))
                .as(Doubt.LATE_VALUE);
    }
}

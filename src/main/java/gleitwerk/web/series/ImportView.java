package gleitwerk.web.series;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.importing.Effects;
import gleitwerk.importing.Effects.Move;
import gleitwerk.importing.Effects.Unused;
import gleitwerk.importing.ImportReport;
import gleitwerk.importing.ImportReport.Revision;
import gleitwerk.importing.ImportReport.SeriesResult;
import gleitwerk.message.Voice;
import gleitwerk.presentation.Formats;
import gleitwerk.presentation.Model;
import gleitwerk.presentation.Wording;
import gleitwerk.series.Observation;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An import's report for the dialog. */
final class ImportView {
    private final Wording wording;
    private final Formats formats;

    ImportView(Wording wording) {
        this.wording = wording;
        this.formats = wording.formats();
    }

    Model of(ImportReport report) {
        Effects effects = report.effects();
        Stream<Model> prices = Stream.of(
                        prices("importMoved", effects.moved()),
                        prices("importLost", effects.lost()),
                        prices("importPossible", effects.possible()))
                .flatMap(Optional::stream);
        return Model.of("results", report.series().stream().map(this::series))
                .with("steady", effects.moved().isEmpty() && effects.lost().isEmpty())
                .with("effects", prices)
                .with("unused", lines(effects.unused(), this::unused))
                .with(
                        "notes",
                        Stream.concat(
                                        report.doubts().stream().map(Diagnostic::toString),
                                        report.notes().stream().map(Voice.PLAIN::show))
                                .map(note -> Model.of("text", note)));
    }

    private Model series(SeriesResult result) {
        List<Observation> added = result.added();
        String span = added.isEmpty()
                ? ""
                : wording.periods(
                        added.get(0).period(), added.get(added.size() - 1).period());
        return Model.of("series", wording.series(result.id()))
                .with("added", added.size())
                .with("span", span)
                .with("unchanged", result.kept())
                .with("revisedCount", result.revised().size())
                .with("revised", lines(result.revised(), this::revision))
                .with("outranked", lines(result.outranked(), this::outranked));
    }

    private String revision(Revision revision) {
        return formats.period(revision.after().period()) + ": "
                + formats.number(revision.before().amount()) + " → "
                + formats.number(revision.after().amount());
    }

    private String outranked(Observation value) {
        return wording.say("importOutranked", formats.period(value.period()), formats.number(value.amount()));
    }

    private Optional<Model> prices(String heading, List<Move> moves) {
        return moves.isEmpty()
                ? Optional.empty()
                : Optional.of(Model.of("heading", wording.say(heading)).with("prices", lines(moves, this::move)));
    }

    private String move(Move move) {
        String figures = Stream.concat(Stream.ofNullable(move.before()), Stream.ofNullable(move.after()))
                .map(formats::number)
                .collect(Collectors.joining(" → "));
        return wording.say(
                move.gross() ? "importGrossPrice" : "importPrice",
                move.contract(),
                move.price(),
                move.from(),
                figures,
                wording.unit(move.unit()));
    }

    private String unused(Unused unused) {
        Observation value = unused.value();
        return wording.say(
                        "importUnused",
                        unused.contract(),
                        unused.adjustment(),
                        formats.number(value.amount()),
                        formats.period(value.period()),
                        wording.series(value.series()),
                        value.knownSince(),
                        unused.calculated(),
                        Integer.toString(unused.adjustments()))
                + " " + wording.say(unused.isRevision() ? "importUnusedRevision" : "importUnusedValue");
    }

    private <T> Stream<Model> lines(List<T> items, Function<T, String> line) {
        int more = items.size() - ImportReport.LINES_SHOWN;
        return Stream.concat(
                        items.stream().limit(ImportReport.LINES_SHOWN).map(line),
                        more > 0 ? Stream.of(wording.say("importMore", Integer.toString(more))) : Stream.empty())
                .map(text -> Model.of("text", text));
    }
}

package gleitwerk.web.series;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Faults;
import gleitwerk.importing.Effects;
import gleitwerk.importing.ImportReport;
import gleitwerk.message.Text;
import gleitwerk.period.Period;
import gleitwerk.series.Catalog;
import gleitwerk.series.Observation;
import gleitwerk.series.SeriesId;
import gleitwerk.web.site.Problem;
import gleitwerk.web.site.Visit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What an import changes, for its dialog.
 *
 * @param steady whether no price that could be worked out before has another figure or is lost
 */
record Changes(
        Text headline,
        boolean steady,
        List<Prices> effects,
        List<Line> results,
        List<Text> unused,
        List<Problem> doubts,
        List<Text> notes) {
    record Line(String name, SeriesId id, Text span, int added, int kept, int revised, List<Text> remarks) {}

    record Prices(Text heading, List<Text> lines) {}

    static Changes of(ImportReport report, List<Problem> doubts, Visit visit) {
        Effects effects = report.effects();
        Catalog catalog = visit.snapshot().workspace().store().catalog();
        List<Line> results = report.series().stream()
                .map(result -> line(result, catalog))
                .sorted(Comparator.comparing(line -> line.added + line.revised == 0))
                .toList();
        return new Changes(
                headline(results),
                effects.moved().isEmpty() && effects.lost().isEmpty(),
                Stream.of(
                                new Prices(
                                        say("importDialog.moved"), lines(effects.moved(), move -> move(move, visit))),
                                new Prices(say("importDialog.lost"), lines(effects.lost(), move -> move(move, visit))),
                                new Prices(
                                        say("importDialog.possible"),
                                        lines(effects.possible(), move -> move(move, visit))))
                        .filter(prices -> !prices.lines.isEmpty())
                        .toList(),
                results,
                lines(effects.unused(), unused -> unused(unused, visit)),
                doubts,
                report.notes());
    }

    private static Text headline(List<Line> results) {
        int added = results.stream().mapToInt(Line::added).sum();
        int revised = results.stream().mapToInt(Line::revised).sum();
        return added + revised == 0
                ? say("importDialog.nothingNew")
                : Text.all(List.of(
                        added == 0 ? Text.NONE : say("importDialog.addedValues", added),
                        revised == 0 ? Text.NONE : say("importDialog.revisedValues", revised)));
    }

    private static Line line(ImportReport.SeriesResult result, Catalog catalog) {
        List<Period> added =
                result.added().stream().map(Observation::period).distinct().toList();
        List<Text> remarks = new ArrayList<>(lines(
                result.revised(),
                revision -> say(
                        "importDialog.revision",
                        revision.after().period(),
                        revision.before().amount(),
                        revision.after().amount())));
        remarks.addAll(
                lines(result.outranked(), value -> say("importDialog.outranked", value.period(), value.amount())));
        return new Line(
                SeriesList.nameOf(result.id(), catalog),
                result.id(),
                added.size() > 1 ? say("common.span", added.get(0), added.get(added.size() - 1)) : Text.of(added),
                result.added().size(),
                result.kept(),
                result.revised().size(),
                remarks);
    }

    private static Text move(Effects.Move move, Visit visit) {
        Text figures = Text.join(
                " → ",
                Stream.concat(Stream.ofNullable(move.before()), Stream.ofNullable(move.after()))
                        .toList());
        Text price = say(
                "importDialog.price",
                title(move.contract(), visit),
                move.price(),
                move.from(),
                figures,
                visit.wording().unit(move.unit()));
        return move.gross() ? say("importDialog.gross", price) : price;
    }

    private static Text unused(Effects.Unused unused, Visit visit) {
        Observation value = unused.value();
        return Text.sentences(
                say(
                        "importDialog.unused",
                        title(unused.contract(), visit),
                        unused.adjustment(),
                        value.amount(),
                        value.period(),
                        value.series(),
                        value.knownSince(),
                        unused.calculated(),
                        unused.adjustments()),
                unused.isRevision() ? say("importDialog.unusedRevision") : say("importDialog.unusedValue"));
    }

    private static String title(String contract, Visit visit) {
        return new Faults()
                .get(() -> visit.snapshot().tariff(contract).contract().displayTitle())
                .orElse(contract);
    }

    private static <T> List<Text> lines(List<T> items, Function<T, Text> line) {
        int more = items.size() - ImportReport.LINES_SHOWN;
        Stream<Text> rest = more > 0 ? Stream.of(say("importDialog.more", more)) : Stream.empty();
        return Stream.concat(items.stream().limit(ImportReport.LINES_SHOWN).map(line), rest)
                .toList();
    }
}

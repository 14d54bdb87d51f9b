package gleitwerk.documents;

import static gleitwerk.message.Message.say;

import gleitwerk.compare.MethodComparison;
import gleitwerk.compare.RebasingMethod;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.presentation.Formats;
import gleitwerk.presentation.Marks;
import gleitwerk.presentation.Sentence;
import gleitwerk.presentation.Wording;
import java.util.ArrayList;
import java.util.List;

/** The comparison of methods as the letter's last page. {@code obstacles} says why a method has no figures, or assumed ones. */
record MethodAnnex(List<Row> rows, List<Sentence> obstacles) {
    /** One price at one adjustment, with a cell for each method. */
    record Row(String day, String price, String unit, List<Cell> figures) {}

    record Cell(String value) {}

    static MethodAnnex of(MethodComparison comparison, Wording wording) {
        List<Row> rows =
                comparison.lines().stream().map(line -> row(line, wording)).toList();
        List<Sentence> notes = new ArrayList<>();
        for (MethodComparison.Outcome outcome : comparison.outcomes()) {
            if (!outcome.obstacles().isEmpty()) {
                notes.add(new Sentence(
                        title(outcome.method(), wording) + ": " + wording.reason(new Refusal(outcome.obstacles()))));
            }
        }
        if (comparison.isAssumed()) {
            notes.add(new Sentence(wording.inOwnLanguage(say("change.assumed"))));
        }
        return new MethodAnnex(rows, notes);
    }

    private static String title(RebasingMethod method, Wording wording) {
        return switch (method) {
            case RESTATE -> wording.say("methodRestate");
            case LINK -> wording.say("methodLink");
            case NEUTRAL -> wording.say("methodNeutral");
            case KEEP -> wording.inOwnLanguage(method.title());
        };
    }

    private static Row row(MethodComparison.Line line, Wording wording) {
        Formats formats = wording.formats();
        List<Cell> cells = line.figures().stream()
                .map(figure -> new Cell(
                        figure.map(price -> Marks.on(formats.number(price.step().amount()), price.isAssumed()))
                                .orElse("–")))
                .toList();
        return new Row(
                formats.date(line.day()),
                line.price().name(),
                wording.unit(line.price().unit()),
                cells);
    }
}

package gleitwerk.documents;

import gleitwerk.presentation.Formats;
import gleitwerk.presentation.Sentence;
import gleitwerk.presentation.Wording;
import java.util.ArrayList;
import java.util.List;

/** The comparison of methods as the letter's last page. {@code obstacles} says why a method has no figures. */
record MethodAnnex(List<Row> rows, List<Sentence> obstacles) {
    /** One price at one adjustment, with a cell for each method. */
    record Row(String day, String price, String unit, List<Cell> figures) {}

    record Cell(String value) {}

    static MethodAnnex of(MethodComparison comparison, Wording wording) {
        List<Row> rows =
                comparison.lines().stream().map(line -> row(line, wording)).toList();
        List<Sentence> obstacles = new ArrayList<>();
        comparison
                .obstacles()
                .forEach((method, refusal) ->
                        obstacles.add(new Sentence(method.title(wording) + ": " + wording.reason(refusal))));
        return new MethodAnnex(rows, obstacles);
    }

    private static Row row(MethodComparison.Line line, Wording wording) {
        Formats formats = wording.formats();
        List<Cell> cells = line.figures().stream()
                .map(figure -> new Cell(figure.map(formats::number).orElse("–")))
                .toList();
        return new Row(
                formats.date(line.day()),
                line.price().name(),
                wording.unit(line.price().unit()),
                cells);
    }
}

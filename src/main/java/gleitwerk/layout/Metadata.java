package gleitwerk.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Takes the rows that describe a table, such as "Dezimalstellen;1", out of the way of its headings and data. */
final class Metadata {
    /** With a digit it could be a mistyped period, and "#####" is one that a spreadsheet had no room for. */
    private static final Pattern KEY = Pattern.compile("\\p{L}\\D{2,}");

    private static final Pattern REMARK = Pattern.compile(
            "(?iu)(kommentar|comment|hinweis|bemerkung|methodi|methodo|quelle|source|dimension|unit multiplier|bbk_).*");
    private static final Pattern EXTENT =
            Pattern.compile("(?iu)(erste|letzte|first|last|start|end|beginn|von|bis|from|to\\b|nächste|next).*");
    private static final Pattern BASE = Pattern.compile("(?i)bas(is|e)(jahr| year| period|periode)?:?");
    private static final Pattern WEIGHT = Pattern.compile("(?isu)(wägung\\p{L}*|gewicht(e|ung)?|weights?)(?!\\p{L}).*");

    private Metadata() {}

    static List<Line> setAside(List<Line> all) {
        List<Line> lines = new ArrayList<>();
        List<Line> undated = new ArrayList<>();
        for (Line line : all) {
            if (line.isDated()) {
                lines.addAll(aboveDatedRows(undated, lines.isEmpty()));
                undated.clear();
                lines.add(line);
            } else if (!isWeights(line)) {
                undated.add(line);
            }
        }
        lines.addAll(undated);
        return lines;
    }

    /** Between two dated rows, a row of numbers is a damaged one, unless the heading of a new table comes before it. */
    private static List<Line> aboveDatedRows(List<Line> undated, boolean atTop) {
        if (undated.stream().anyMatch(Metadata::namesTimesAcross)) {
            return undated;
        }
        List<Line> kept = new ArrayList<>();
        boolean inHead = atTop;
        for (int i = 0; i < undated.size(); i++) {
            Line line = undated.get(i);
            if (line.kinds().size() > 2 && BASE.matcher(line.text(0)).matches()) {
                kept.add(asBases(line));
            } else if (!inHead || !isProperty(line, undated.subList(0, i))) {
                kept.add(line);
            }
            inHead |= isHeading(line);
        }
        return kept;
    }

    private static boolean isHeading(Line line) {
        return !line.hasFigures() && !line.isCaption();
    }

    private static boolean namesTimesAcross(Line line) {
        return line.isMonthNumbers()
                || line.columns(kind -> kind == CellKind.PART).length > 0
                || (line.isTimeHeading(null)
                        && !EXTENT.matcher(line.text(0)).matches()
                        && !BASE.matcher(line.text(0)).matches());
    }

    /** A key and its value. The first row of words is the heading. */
    private static boolean isProperty(Line line, List<Line> above) {
        String key = line.text(0);
        if (line.kind(0) != CellKind.TEXT
                || line.isCaption()
                || line.isBaseNote()
                || !KEY.matcher(key).matches()) {
            return false;
        }
        boolean underHeading = above.stream().anyMatch(Metadata::isHeading);
        boolean hasWords = line.columns(kind -> kind == CellKind.TEXT).length > 1;
        if (line.columns(CellKind::isValue).length > 0) {
            return !hasWords;
        }
        return line.hasFigures()
                ? !hasWords && (underHeading || EXTENT.matcher(key).matches())
                : underHeading
                        && REMARK.matcher(key).matches()
                        && !key.toLowerCase(Locale.ROOT).startsWith("bbk_unit");
    }

    /** A basket's weights have a base year of their own, which is not the index's. */
    private static boolean isWeights(Line line) {
        List<String> texts = line.row().filled();
        return line.columns(CellKind::isTime).length == 0
                && (texts.stream().allMatch(text -> text.matches("[\\d.,\\h]+‰"))
                        || (WEIGHT.matcher(texts.get(0)).matches()
                                && (texts.size() == 1
                                        || line.columns(CellKind::isValue).length > 0
                                        || texts.get(1).endsWith("‰"))));
    }

    /** "Basis;2015;2020" heads each column with its base. */
    private static Line asBases(Line line) {
        List<String> cells = IntStream.range(0, line.kinds().size())
                .mapToObj(column -> line.text(column) + (line.kind(column) == CellKind.YEAR ? "=100" : ""))
                .toList();
        return Line.of(line.row().withCells(cells, new BitSet()), false);
    }
}

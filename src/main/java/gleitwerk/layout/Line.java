package gleitwerk.layout;

import gleitwerk.table.Row;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A row of a table, with the kind of each cell. */
record Line(Row row, List<CellKind> kinds) {

    static Line of(Row row, boolean dottedMonths) {
        return new Line(
                row,
                IntStream.range(0, row.width())
                        .mapToObj(column -> CellKind.of(row, column, dottedMonths))
                        .toList());
    }

    CellKind kind(int column) {
        return column >= 0 && column < kinds.size() ? kinds.get(column) : CellKind.EMPTY;
    }

    String text(int column) {
        return row.cell(column);
    }

    int[] columns(Predicate<CellKind> wanted) {
        return IntStream.range(0, kinds.size())
                .filter(column -> wanted.test(kinds.get(column)))
                .toArray();
    }

    /** One piece of text at the left edge: a title, a section heading or a footnote. */
    boolean isCaption() {
        return kinds.size() == 1 && kind(0) == CellKind.TEXT;
    }

    String joined() {
        return String.join(" ", row.filled());
    }

    Line asCaption() {
        return new Line(row.withCells(List.of(joined()), new BitSet()), List.of(CellKind.TEXT));
    }

    boolean isBaseNote() {
        return kinds.size() == 2 && text(0).matches("(?i)bas(is|e)(jahr| year)?:?");
    }

    /** A key at the left edge and one text beside it, such as "Unit of measure;;Index". */
    boolean isKeyAndText() {
        return kind(0) == CellKind.TEXT && !hasFigures() && row.filled().size() == 2;
    }

    /** Whether it starts with its year or period, and has values. */
    boolean isDated() {
        return (kind(0) == CellKind.PERIOD || kind(0) == CellKind.YEAR) && columns(CellKind::isValue).length > 0;
    }

    /** A sign at the left edge is none: there, a legend explains it. */
    boolean hasFigures() {
        return kinds.stream().skip(kind(0) == CellKind.SIGN ? 1 : 0).anyMatch(kind -> kind.isValue() || kind.isTime());
    }

    /** Whether the row names the times of the columns under it. */
    boolean isTimeHeading(@Nullable Line next) {
        int[] times = columns(CellKind::isTime);
        if (times.length == 0 || columns(CellKind::isValue).length > 0) {
            return isMonthNumbers();
        }
        if (columns(kind -> kind == CellKind.PART).length > 1 || columns(kind -> kind == CellKind.PERIOD).length > 1) {
            return true;
        }
        if (times.length > 1) {
            return isRunOfYears(times);
        }
        if (next == null) {
            return false;
        }
        int only = times[0];
        boolean overMonths = kind(only) == CellKind.YEAR
                && next.columns(CellKind::isValue).length == 0
                && (next.columns(kind -> kind == CellKind.PART).length > 1
                        || (only > 0 && next.kind(only) == CellKind.PART));
        return overMonths || (only > 0 && next.kind(only).isValue());
    }

    /** "2019;2020" alone could be a year and its value; a heading has a corner cell before its years, or more years. */
    private boolean isRunOfYears(int[] times) {
        return Arrays.stream(times).allMatch(column -> kind(column) == CellKind.YEAR)
                && (times[0] > 0 || times.length > 2)
                && (times[0] > 0
                        || IntStream.range(1, times.length)
                                .allMatch(i -> Math.abs(number(times[i]) - number(times[i - 1])) <= 1));
    }

    /** A corner cell, and then 1 to 12. */
    boolean isMonthNumbers() {
        return !kind(0).isTime()
                && IntStream.rangeClosed(1, 12).allMatch(month -> text(month).matches("0?" + month));
    }

    boolean hasPeriodLeftOf(int[] others) {
        return others.length > 0
                && columns(CellKind::isValue).length > 0
                && Arrays.stream(columns(kind -> kind == CellKind.PERIOD)).anyMatch(column -> column < others[0]);
    }

    int number(int column) {
        return Integer.parseInt(text(column));
    }
}

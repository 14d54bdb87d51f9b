package gleitwerk.layout;

import gleitwerk.table.DateCells;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tells from their content which columns of a block give the time, which describe a series, and which hold values. */
final class ColumnRoles {
    private static final int NONE = -1;
    private static final String PERIOD_HEADING = "monat|month|periode?|zeitraum|quartal|quarter|von|from";

    final NavigableMap<Integer, GridBlock.ColumnTime> times;

    final int from;
    final int period;
    final int part;
    final int year;
    /** Whether the period column holds a spreadsheet's day numbers. */
    final boolean serialDates;

    final List<Integer> values = new ArrayList<>();
    final List<Integer> labels = new ArrayList<>();

    private final List<Integer> flags = new ArrayList<>();

    private final GridBlock block;
    private final List<Map<CellKind, Long>> census;

    /** One set of roles for each of the tables that stand side by side in the block. */
    static List<ColumnRoles> of(GridBlock block) {
        List<ColumnRoles> tables = new ArrayList<>();
        NavigableMap<Integer, GridBlock.ColumnTime> times = block.times();
        int width = block.width();
        for (int from = 0; from < width; ) {
            ColumnRoles rest = new ColumnRoles(block, times, from, width);
            int end = rest.startOfNextTable();
            tables.add(end == width ? rest : new ColumnRoles(block, times, from, end));
            from = end;
        }
        return tables;
    }

    private ColumnRoles(GridBlock block, NavigableMap<Integer, GridBlock.ColumnTime> times, int from, int end) {
        this.from = from;
        this.block = block;
        this.times = times;
        this.census = IntStream.range(0, end)
                .mapToObj(column -> block.data.stream()
                        .map(row -> row.line().kind(column))
                        .filter(kind -> kind != CellKind.EMPTY)
                        .collect(Collectors.groupingBy(kind -> kind, Collectors.counting())))
                .toList();
        int dated = times.isEmpty() ? periodColumn() : NONE;
        this.part = dated != NONE ? NONE : first(this::holdsParts);
        boolean yearsAcross = times.values().stream().anyMatch(time -> time.part() == null || time.year() != null);
        this.year = dated != NONE || yearsAcross
                ? NONE
                : first(column -> isMostly(column, CellKind.YEAR) && !isBase(column));
        int serial = times.isEmpty() && dated == NONE && part == NONE && year == NONE
                ? first(column ->
                        isMostlyLike(column, text -> DateCells.serial(text).isPresent()))
                : NONE;
        this.serialDates = serial != NONE;
        this.period = serialDates ? serial : dated;
        boolean longForm = hasRepeatedTimes();
        IntStream.range(from, end)
                .filter(column -> column != period
                        && column != part
                        && column != year
                        && !census.get(column).isEmpty())
                .forEach(column -> assign(column, longForm));
    }

    /** Of neighbouring columns of dates, the one that is headed as the period. */
    private int periodColumn() {
        int first = first(this::holdsPeriods);
        return first != NONE
                        && first + 1 < census.size()
                        && holdsPeriods(first + 1)
                        && !isHeaded(first, PERIOD_HEADING)
                        && isHeaded(first + 1, PERIOD_HEADING)
                ? first + 1
                : first;
    }

    /** A further column of times, with values both before and after it. */
    private int startOfNextTable() {
        boolean timesFirst = times.isEmpty()
                && !values.isEmpty()
                && IntStream.range(from, values.get(0)).anyMatch(this::holdsTimes);
        return IntStream.range(timesFirst ? values.get(0) + 1 : census.size(), census.size())
                .filter(column -> holdsTimes(column) && values.get(values.size() - 1) > column)
                .findFirst()
                .orElse(census.size());
    }

    private boolean holdsTimes(int column) {
        return holdsPeriods(column)
                || holdsParts(column)
                || (isMostly(column, CellKind.YEAR) && (column == from || isHeaded(column, "jahr|year")));
    }

    int end() {
        return census.size();
    }

    /** Whether numbers in the column are neither values nor anything else that is known. */
    boolean isUnexplained(int column) {
        return column != period
                && column != part
                && column != year
                && !values.contains(column)
                && !labels.contains(column)
                && !isBase(column)
                && !isLeftOfTimes(column)
                && !block.isAside(column);
    }

    /** Whether the column holds the Bundesbank's remarks on the values before it. */
    boolean holdsRemarks(int column) {
        return isHeaded(column, ".*flags");
    }

    private boolean holdsPeriods(int column) {
        return count(column, CellKind.PERIOD) > 0
                && isMostly(column, CellKind.PERIOD, CellKind.YEAR)
                && !isHeaded(column, "(published|veröffentlicht|stand|abgerufen|retrieved|geändert|updated|erfasst).*");
    }

    private boolean holdsParts(int column) {
        return isMostly(column, CellKind.PART)
                || (isHeaded(column, "monat|month|quartal|quarter")
                        && isMostlyLike(column, text -> text.matches("\\d{1,2}")));
    }

    boolean hasTimeDown() {
        return period != NONE || part != NONE || year != NONE;
    }

    /** The column of a value column's quality flags: the next one, or a table's only one. */
    int flagOf(int column) {
        if (values.size() == 1 && flags.size() == 1) {
            return flags.get(0);
        }
        return flags.contains(column + 1) ? column + 1 : NONE;
    }

    private void assign(int column, boolean longForm) {
        if (holdsRemarks(column) || countsOtherPeriods(column)) {
            return;
        }
        if (isMostly(column, CellKind.FLAG)) {
            flags.add(column);
        } else if (holdsValues(column)) {
            values.add(column);
        } else if (!isMostly(column, CellKind.PERIOD)
                && (times.isEmpty() || isLeftOfTimes(column))
                && (longForm || !hasTimeDown() || isConstant(column) || namesSeries(column))) {
            // Any other column of text holds remarks, which must not split a series.
            labels.add(column);
        }
    }

    private boolean holdsValues(int column) {
        if (times.containsKey(column)) {
            return true;
        }
        boolean figures = isMostly(column, CellKind.NUMBER, CellKind.SIGN, CellKind.YEAR, CellKind.PERIOD)
                && !isMostlyDates(column)
                && (count(column, CellKind.NUMBER) > 0 || count(column, CellKind.TEXT) == 0);
        boolean besideTimes = !times.isEmpty() && (block.isNamedAmongTimes(column) || block.isAside(column));
        return figures && !isBase(column) && !isLeftOfTimes(column) && !besideTimes;
    }

    private boolean isMostlyDates(int column) {
        return count(column, CellKind.PERIOD) > count(column, CellKind.NUMBER);
    }

    private boolean isLeftOfTimes(int column) {
        return !times.isEmpty() && column < times.firstKey();
    }

    /** Whether it numbers half-years or weeks, in a table that has no dates. */
    boolean countsOtherPeriods(int column) {
        return period == NONE && isHeaded(column, "halbjahr|half-year|(kalender)?woche|week");
    }

    boolean isBase(int column) {
        return isHeaded(column, "base|basis|basisjahr|base year");
    }

    boolean isHeaded(int column, String pattern) {
        return block.headings(column).stream().anyMatch(heading -> heading.matches("(?iu)" + pattern));
    }

    /** If a time occurs twice, some column must tell the rows' series apart. */
    private boolean hasRepeatedTimes() {
        Set<List<String>> seen = new HashSet<>();
        String lastYear = "";
        for (GridLayout.Data row : block.data) {
            lastYear = row.line().text(year).isEmpty() ? lastYear : row.line().text(year);
            if (!seen.add(List.of(row.line().text(period), row.line().text(part), lastYear))) {
                return true;
            }
        }
        return false;
    }

    private boolean namesSeries(int column) {
        return isBase(column)
                || isHeaded(column, "code|reihe|series|index|produkt|product")
                || block.data.stream()
                        .map(row -> row.line().text(column))
                        .anyMatch(text ->
                                Codes.in(text).filter(text::startsWith).isPresent() || Captions.namesBase(text));
    }

    private boolean isConstant(int column) {
        return !block.data.get(0).line().text(column).isEmpty()
                && block.data.stream()
                                .map(row -> row.line().text(column))
                                .filter(text -> !text.isEmpty() && !Captions.isSummary(text))
                                .distinct()
                                .count()
                        == 1;
    }

    private int first(IntPredicate test) {
        return IntStream.range(from, census.size())
                .filter(column -> !times.containsKey(column))
                .filter(test)
                .findFirst()
                .orElse(NONE);
    }

    private long count(int column, CellKind kind) {
        return census.get(column).getOrDefault(kind, 0L);
    }

    private long filled(int column) {
        return census.get(column).values().stream().mapToLong(Long::longValue).sum();
    }

    private boolean isMostly(int column, CellKind... kinds) {
        return isMost(
                Arrays.stream(kinds).mapToLong(kind -> count(column, kind)).sum(), column);
    }

    private boolean isMostlyLike(int column, Predicate<String> form) {
        return isMost(
                block.data.stream()
                        .filter(row -> form.test(row.line().text(column)))
                        .count(),
                column);
    }

    private boolean isMost(long matching, int column) {
        return matching > 0 && matching * 2 >= filled(column);
    }
}

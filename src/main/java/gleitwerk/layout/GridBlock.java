package gleitwerk.layout;

import static java.util.Objects.requireNonNull;

import gleitwerk.table.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rows of headings, and the rows of data under them. */
final class GridBlock {
    final List<GridLayout.Data> data = new ArrayList<>();

    private final List<Line> textHeadings = new ArrayList<>();
    private final List<Line> timeHeadings = new ArrayList<>();

    /**
     * What the headings say about a column's time. At least one part is present.
     *
     * @param part a month's or quarter's name
     * @param period the heading that gives the whole period, in the column {@code at}
     * @param pastNewYear whether the months have run into another year since the first column
     */
    record ColumnTime(
            @Nullable Integer year,
            @Nullable String part,
            @Nullable Row period,
            int at,
            boolean pastNewYear) {}

    void addHeading(Line line, boolean time) {
        (time ? timeHeadings : textHeadings).add(line);
    }

    boolean isEmpty() {
        return data.isEmpty() && textHeadings.isEmpty() && timeHeadings.isEmpty();
    }

    /** Under a row of times, a few words are a caption wherever they stand: they are too few to head the columns. */
    boolean isInterruptedBy(Line line) {
        if (timeHeadings.isEmpty() || line.hasFigures()) {
            return false;
        }
        Line times = timeHeadings.get(timeHeadings.size() - 1);
        int[] columns =
                times.isMonthNumbers() ? IntStream.rangeClosed(1, 12).toArray() : times.columns(CellKind::isTime);
        int[] words = line.columns(kind -> kind != CellKind.EMPTY);
        boolean headsOtherColumns =
                data.isEmpty() && Arrays.stream(words).noneMatch(column -> Arrays.binarySearch(columns, column) >= 0);
        return !headsOtherColumns && words.length * 2 <= columns.length;
    }

    int width() {
        return data.stream().mapToInt(row -> row.line().kinds().size()).max().orElse(0);
    }

    /** The column's own headings. One that spans several columns stands in the first, and counts for those with a heading below it. */
    List<String> headings(int column) {
        List<String> found = new ArrayList<>();
        for (int i = textHeadings.size() - 1; i >= 0; i--) {
            Line line = textHeadings.get(i);
            int from = column;
            while ((!found.isEmpty() || hasTimeBelow(line, column)) && from > 1 && line.kind(from) == CellKind.EMPTY) {
                from--;
            }
            if (line.kind(from) != CellKind.EMPTY) {
                found.add(0, line.text(from));
            }
        }
        return found;
    }

    private boolean hasTimeBelow(Line heading, int column) {
        return timeHeadings.stream()
                .anyMatch(line -> line.row().line() > heading.row().line()
                        && line.kind(column).isTime());
    }

    /** Whether its heading says that the column holds sums, rates or weights. */
    boolean isAside(int column) {
        return Stream.concat(textHeadings.stream(), timeHeadings.stream())
                .map(line -> line.text(column))
                .anyMatch(Captions::isAside);
    }

    /** The text in the headings' corner, which often holds the unit. */
    String corner() {
        return Stream.concat(textHeadings.stream(), timeHeadings.stream())
                .map(line -> line.text(0))
                .collect(Collectors.joining(" "));
    }

    /** Whether a heading among the times, such as "Average", names the column. */
    boolean isNamedAmongTimes(int column) {
        return timeHeadings.stream().anyMatch(line -> line.kind(column) == CellKind.TEXT);
    }

    /** The time of each column that has one. */
    NavigableMap<Integer, ColumnTime> times() {
        NavigableMap<Integer, Integer> years = new TreeMap<>();
        NavigableMap<Integer, ColumnTime> times = new TreeMap<>();
        for (Line line : timeHeadings) {
            Arrays.stream(line.columns(kind -> kind == CellKind.YEAR))
                    .forEach(column -> years.put(column, line.number(column)));
            Arrays.stream(line.columns(kind -> kind == CellKind.PERIOD))
                    .forEach(column -> times.put(column, new ColumnTime(null, null, line.row(), column, false)));
            addParts(line, years, times);
        }
        if (times.isEmpty()) {
            years.forEach((column, year) -> times.put(column, new ColumnTime(year, null, null, column, false)));
        }
        // Under one month there can be several measures, each with a heading of its own.
        int width = width();
        for (int column = times.isEmpty() ? width : times.firstKey(); column < width; column++) {
            int here = column;
            if (!isNamedAmongTimes(here)
                    && textHeadings.stream()
                            .anyMatch(line -> line.kind(here) != CellKind.EMPTY
                                    && line.row().line()
                                            > timeHeadings.get(0).row().line())) {
                times.putIfAbsent(here, requireNonNull(times.floorEntry(here)).getValue());
            }
        }
        return times;
    }

    private static void addParts(Line line, NavigableMap<Integer, Integer> years, Map<Integer, ColumnTime> times) {
        boolean numbered = line.isMonthNumbers();
        Map<Integer, YearCarry> carries = new HashMap<>();
        for (int column :
                numbered ? IntStream.rangeClosed(1, 12).toArray() : line.columns(kind -> kind == CellKind.PART)) {
            String part = numbered ? java.time.Month.of(column).name() : line.text(column);
            Map.Entry<Integer, Integer> year = years.floorEntry(column);
            Integer yearsOn = carries.computeIfAbsent(year == null ? -1 : year.getKey(), key -> new YearCarry())
                    .yearsOn(part);
            Integer own = year == null || yearsOn == null ? null : year.getValue() + yearsOn;
            times.put(column, new ColumnTime(own, part, null, column, yearsOn == null || yearsOn != 0));
        }
    }
}

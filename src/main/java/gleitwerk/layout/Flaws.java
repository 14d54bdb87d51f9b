package gleitwerk.layout;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.period.PeriodText;
import gleitwerk.table.Row;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** What keeps the rows of one table from being trusted. It stops an import only if one of its series is picked. */
final class Flaws {
    private final GridBlock block;
    private final ColumnRoles roles;
    private final boolean text;
    private final List<Integer> headless;
    private final Optional<Diagnostic> ofTable;

    /** {@code text} says whether it is a text file: a workbook's rows end with their last value. */
    Flaws(GridBlock block, ColumnRoles roles, boolean text) {
        this.block = block;
        this.roles = roles;
        this.text = text;
        boolean headed = roles.times.isEmpty()
                && !roles.values.isEmpty()
                && !block.headings(roles.values.get(0)).isEmpty();
        this.headless = roles.values.stream()
                .filter(column -> headed && block.headings(column).isEmpty())
                .toList();
        this.ofTable = otherPeriods().or(this::hours);
    }

    Optional<Diagnostic> ofTable() {
        return ofTable;
    }

    boolean isHeadless(int column) {
        return headless.contains(column);
    }

    Optional<Diagnostic> ofRow(int index) {
        Line line = block.data.get(index).line();
        return ofTable.or(() -> tooLong(line)).or(() -> tooShort(line, index));
    }

    /** In "2019-03,104,3" the 3 lands in a column without a heading, and 104 would pass for the value. */
    private Optional<Diagnostic> tooLong(Line line) {
        return headless.stream()
                .filter(column -> line.kind(column) != CellKind.EMPTY)
                .findFirst()
                .map(column -> line.row().fault(column, say("table.noHeading")).withHint(say("layout.quoteCommas")));
    }

    /** Where a cell is lost, the next one takes its place: the rate of change would pass for the index. */
    private Optional<Diagnostic> tooShort(Line line, int index) {
        List<Integer> headed =
                roles.values.stream().filter(column -> !isHeadless(column)).toList();
        int needed = headed.isEmpty() ? 0 : headed.get(headed.size() - 1) + 1;
        int cells = line.row().cells().size();
        if (!text || cells >= needed || !hasValue(line) || isOpenEnd(index, cells)) {
            return Optional.empty();
        }
        return Optional.of(Diagnostic.at(line.row().location(), say("layout.shortRow", cells, needed)));
    }

    private boolean hasValue(Line line) {
        return Arrays.stream(line.columns(kind -> kind == CellKind.NUMBER))
                .anyMatch(column -> column >= roles.from && column != roles.part && !roles.serialDates);
    }

    /** In a table of years against months, the latest year's row or column just stops. */
    private boolean isOpenEnd(int index, int cells) {
        if (roles.times.isEmpty() || !roles.hasTimeDown()) {
            return false;
        }
        GridLayout.Data row = block.data.get(index);
        if (roles.year >= 0 && row.line().kind(roles.year) == CellKind.YEAR) {
            return block.data.stream()
                    .map(GridLayout.Data::line)
                    .noneMatch(other -> other.kind(roles.year) == CellKind.YEAR
                            && other.number(roles.year) > row.line().number(roles.year));
        }
        List<Integer> years = roles.times.values().stream()
                .map(GridBlock.ColumnTime::year)
                .filter(Objects::nonNull)
                .toList();
        // With the latest year on the left, an earlier year's value has moved into its place.
        return years.equals(years.stream().sorted().toList())
                && block.data.subList(index, block.data.size()).stream()
                        .filter(later -> later.section().equals(row.section())
                                && later.line().kind(roles.part).isTime())
                        .allMatch(later -> later.line().row().cells().size() <= cells);
    }

    /** Half-years and heating years are no periods here, and must not pass for years or months. */
    private Optional<Diagnostic> otherPeriods() {
        return IntStream.range(roles.from, roles.end())
                .filter(column -> roles.countsOtherPeriods(column)
                        || block.data.stream()
                                .allMatch(row -> isOtherPeriod(row.line().text(column))))
                .mapToObj(column -> firstRow().fault(column, say("layout.otherPeriod")))
                .findFirst();
    }

    private static boolean isOtherPeriod(String cell) {
        return cell.matches("(?i)([12]\\.? ?(halbjahr|hj\\.?)|h[12]|kw ?\\d+)( \\d{4})?|\\d{4}-?[sh][12]")
                || (cell.matches("\\d{4}/\\d\\d")
                        && (Integer.parseInt(cell.substring(0, 4)) + 1) % 100 == Integer.parseInt(cell.substring(5)));
    }

    private Optional<Diagnostic> hours() {
        Map<String, String> firstOfDay = new HashMap<>();
        for (GridLayout.Data row : block.data) {
            String when = row.line().text(roles.period);
            if (when.contains(":")
                    && !firstOfDay
                            .computeIfAbsent(PeriodText.simplify(when), day -> when)
                            .equals(when)) {
                return Optional.of(row.line().row().fault(roles.period, say("layout.hourly")));
            }
        }
        return Optional.empty();
    }

    private Row firstRow() {
        return block.data.get(0).line().row();
    }
}

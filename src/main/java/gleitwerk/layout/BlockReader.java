package gleitwerk.layout;

import static java.util.Objects.requireNonNull;

import gleitwerk.period.Period;
import gleitwerk.period.PeriodText;
import gleitwerk.series.Status;
import gleitwerk.table.DateCells;
import gleitwerk.table.Row;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives each figure of a block its series and its period. */
final class BlockReader {

    private final GridBlock block;
    private final DateCells dates;
    private final NavigableMap<Integer, GridBlock.ColumnTime> times;
    private final ColumnRoles roles;
    /** Those of the row before, since a label is often written only where it changes; kept from block to block. */
    private final List<String> rowLabels;

    private final Map<List<Object>, Optional<Offer>> offers = new HashMap<>();
    private @Nullable Integer rowYear;
    private YearCarry carry = new YearCarry();
    private int yearsOn;
    private List<Object> seriesOfRun = List.of();

    BlockReader(GridBlock block, ColumnRoles roles, DateCells dates, List<String> rowLabels) {
        this.block = block;
        this.dates = dates;
        this.times = roles.times;
        this.roles = roles;
        this.rowLabels = rowLabels;
    }

    void read(BiConsumer<Offer, Figure> sink) {
        if (!roles.hasTimeDown() && times.isEmpty()) {
            return;
        }
        roles.refuseOtherPeriods();
        Map<Integer, List<String>> headings =
                roles.values.stream().collect(Collectors.toMap(column -> column, block::headings));
        for (GridLayout.Data data : block.data) {
            Line line = data.line();
            if (isSummary(line)) {
                continue;
            }
            noteLabels(line);
            noteYear(data);
            for (int column : roles.values) {
                List<String> own = requireNonNull(headings.get(column));
                if (line.kind(column) != CellKind.EMPTY) {
                    requireHeading(line, column, own);
                    List<String> texts = Stream.concat(rowLabels.stream(), nameless(own, column).stream())
                            .filter(text -> !text.isEmpty())
                            .toList();
                    offers.computeIfAbsent(List.of(texts, data.section()), key -> offer(texts, data.section()))
                            .ifPresent(offer -> sink.accept(offer, figure(line, column)));
                }
            }
        }
    }

    private boolean isSummary(Line line) {
        int[] timeColumns = IntStream.of(roles.period, roles.part, roles.year)
                .filter(column -> column >= 0)
                .toArray();
        boolean timeless = timeColumns.length > 0
                && Arrays.stream(timeColumns)
                        .noneMatch(column -> line.kind(column).isTime());
        return Arrays.stream(timeless ? line.columns(kind -> kind == CellKind.TEXT) : timeColumns)
                .anyMatch(column -> Captions.isSummary(line.text(column)));
    }

    private void noteYear(GridLayout.Data data) {
        Line line = data.line();
        List<Object> series = List.of(List.copyOf(rowLabels), data.section());
        if (line.kind(roles.year) != CellKind.EMPTY
                || line.kind(roles.part) == CellKind.YEAR
                || !series.equals(seriesOfRun)) {
            carry = new YearCarry();
            seriesOfRun = series;
        }
        yearsOn = carry.yearsOn(partInRow(line));
        if (line.kind(roles.year) != CellKind.EMPTY) {
            rowYear = line.kind(roles.year) == CellKind.YEAR ? line.number(roles.year) : null;
        } else if (line.kind(roles.part) == CellKind.YEAR) {
            rowYear = line.number(roles.part);
        }
    }

    private void noteLabels(Line line) {
        if (roles.hasTimeDown() && roles.labels.isEmpty()) {
            rowLabels.clear();
        }
        boolean changed = false;
        for (int i = 0; i < roles.labels.size(); i++) {
            int column = roles.labels.get(i);
            if (!changed && line.kind(column) != CellKind.EMPTY) {
                changed = true;
                rowLabels
                        .subList(Math.min(i, rowLabels.size()), rowLabels.size())
                        .clear();
                rowLabels.addAll(Collections.nCopies(i - rowLabels.size(), ""));
            }
            if (changed) {
                rowLabels.add(
                        line.text(column) + (line.kind(column) == CellKind.YEAR && roles.isBase(column) ? "=100" : ""));
            }
        }
    }

    /** In "2019-03,104,3" the 3 lands in a column without a heading, and 104 would pass for the value. */
    private void requireHeading(Line line, int column, List<String> headings) {
        if (times.isEmpty()
                && headings.isEmpty()
                && roles.values.size() > 1
                && !block.headings(roles.values.get(0)).isEmpty()) {
            throw line.row()
                    .fault(column, "has no column heading")
                    .withHint("In a file separated by commas, a decimal comma needs quotes around the number.")
                    .refusal();
        }
    }

    private List<String> nameless(List<String> headings, int column) {
        return headings.isEmpty() && times.isEmpty() && roles.values.size() > 1
                ? List.of("column " + Row.columnName(column))
                : headings;
    }

    private Optional<Offer> offer(List<String> own, GridLayout.Section section) {
        boolean grouped = !section.group().isEmpty()
                && own.stream().allMatch(text -> Captions.code(text).isEmpty());
        List<String> texts = grouped
                ? Stream.concat(Stream.of(section.group()), own.stream()).toList()
                : own;
        List<String> codes = new ArrayList<>();
        List<String> labels = new ArrayList<>();
        boolean rate = false;
        boolean afterCode = false;
        for (String text : texts) {
            Optional<String> code = Captions.code(text);
            code.ifPresent(found -> {
                codes.clear();
                codes.add(found);
            });
            // A product's name may hold "3.5 % fat"; only a measure's heading can make a rate.
            rate |= (code.isPresent() || afterCode) ? Captions.namesChange(text) : Captions.isRate(text);
            afterCode = code.filter(text::equals).isPresent();
            labels.add(Captions.withoutBase(
                    code.map(found -> text.replace(found, "")).orElse(text)));
        }
        labels.removeIf(String::isEmpty);
        Optional<Integer> ownBase =
                texts.stream().flatMap(text -> Captions.baseYear(text).stream()).reduce((upper, lower) -> lower);
        if (rate || (section.isRate() && ownBase.isEmpty() && labels.stream().noneMatch(Captions::namesIndex))) {
            return Optional.empty();
        }
        if (codes.isEmpty() && (texts.isEmpty() || roles.values.size() == 1)) {
            Captions.code(section.title()).ifPresent(codes::add);
        }
        if (labels.isEmpty()) {
            section.title()
                    .lines()
                    .map(Captions::withoutBase)
                    .filter(text -> !text.isEmpty())
                    .forEach(labels::add);
        }
        Integer base = ownBase.or(() -> inheritedBase(texts, section)).orElse(null);
        return Optional.of(new Offer(List.copyOf(codes), List.copyOf(labels), base, section.title(), false));
    }

    private Optional<Integer> inheritedBase(List<String> texts, GridLayout.Section section) {
        return texts.stream().anyMatch(text -> Captions.namesMoney(text) || Captions.namesBase(text))
                ? Optional.empty()
                : Captions.baseYear(block.corner()).or(() -> Optional.ofNullable(section.baseYear()));
    }

    private Figure figure(Line line, int column) {
        Integer year = rowYear;
        int carried = yearsOn;
        Status status = Status.read(line.row(), roles.flagOf(column));
        return new Figure(line.row(), column, () -> period(line, column, year, carried), status, null);
    }

    private Period period(Line line, int column, @Nullable Integer yearOfRow, int carried) {
        if (roles.period >= 0) {
            return DateCells.serial(line.text(roles.period))
                    .filter(day -> roles.serialDates)
                    .orElseGet(() -> dates.read(line.row(), roles.period));
        }
        GridBlock.ColumnTime across = times.get(column);
        if (across == null && !times.isEmpty()) {
            throw line.row().fault(column, "has no month or year above it").refusal();
        }
        if (across != null && across.period() != null) {
            return dates.read(across.period(), across.at());
        }
        int year = year(line, column, yearOfRow, carried);
        String part = across != null && across.part() != null ? across.part() : partInRow(line);
        return part.isEmpty()
                ? Period.containing(Period.Length.YEAR, LocalDate.of(year, 1, 1))
                : PeriodText.partOf(year, part)
                        .orElseThrow(() -> line.row()
                                .fault(roles.part, "is no month or quarter")
                                .refusal());
    }

    private int year(Line line, int column, @Nullable Integer yearOfRow, int carried) {
        GridBlock.ColumnTime across = times.get(column);
        Integer yearOfColumn = across == null ? null : across.year();
        if (yearOfColumn != null ? carried != 0 : across != null && across.pastNewYear()) {
            throw line.row()
                    .fault(column, "is ambiguous: the months run over New Year, so its year is unclear")
                    .withHint("List the months from January to December.")
                    .refusal();
        }
        if (yearOfColumn != null) {
            return yearOfColumn;
        }
        if (yearOfRow == null) {
            throw line.row().fault(column, "has no year in its row or column").refusal();
        }
        return yearOfRow + carried;
    }

    private String partInRow(Line line) {
        String text = line.text(roles.part);
        if (!text.matches("0?[1-9]|1[0-2]")) {
            return line.kind(roles.part) == CellKind.YEAR ? "" : text;
        }
        int number = Integer.parseInt(text);
        return roles.isHeaded(roles.part, "quartal|quarter")
                ? "Q" + number
                : java.time.Month.of(number).name();
    }
}

package gleitwerk.layout;

import static gleitwerk.message.Message.say;
import static java.util.Objects.requireNonNull;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import gleitwerk.period.Period;
import gleitwerk.period.PeriodText;
import gleitwerk.table.DateCells;
import gleitwerk.table.Row;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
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

    /** Whether the flags are Eurostat's rather than Destatis'. */
    private final boolean eurostat;

    private final BlockOffers offers;
    private final Map<Integer, List<String>> headings;
    private final Map<Integer, ProductHeading> products = new HashMap<>();

    /** What the columns without a heading are called. */
    private final Map<Integer, Text> standIns = new HashMap<>();

    private final boolean severalProducts;
    private final Set<Integer> remarked;
    private final Set<List<Object>> rates = new HashSet<>();
    private @Nullable Integer rowYear;
    private YearCarry carry = new YearCarry();
    private @Nullable Integer yearsOn;
    private List<Object> seriesOfRun = List.of();

    BlockReader(GridBlock block, ColumnRoles roles, DateCells dates, List<String> rowLabels, boolean eurostat) {
        this.block = block;
        this.dates = dates;
        this.times = roles.times;
        this.roles = roles;
        this.rowLabels = rowLabels;
        this.eurostat = eurostat;
        this.offers = new BlockOffers(block.corner(), roles.values.size() == 1);
        this.headings = roles.values.stream()
                .collect(Collectors.toMap(column -> column, column -> nameless(block.headings(column), column)));
        if (roles.period >= 0) {
            headings.forEach(
                    (column, texts) -> ProductHeading.among(texts).ifPresent(found -> products.put(column, found)));
        }
        this.severalProducts = products.values().stream()
                        .map(ProductHeading::product)
                        .distinct()
                        .count()
                > 1;
        this.remarked = roles.values.stream()
                .filter(column -> roles.holdsRemarks(column + 1))
                .collect(Collectors.toSet());
    }

    void read(Flaws flaws, Layout.Sink sink) {
        boolean timed = roles.hasTimeDown() || !times.isEmpty();
        flaws.ofTable().ifPresent(sink::passedOver);
        int[] unexplained = IntStream.range(roles.from, roles.end())
                .filter(column -> !timed || roles.isUnexplained(column))
                .toArray();
        for (int index = 0; index < block.data.size(); index++) {
            GridLayout.Data data = block.data.get(index);
            Line line = data.line();
            if (isSummary(line)) {
                continue;
            }
            Arrays.stream(unexplained)
                    .filter(column -> line.kind(column) == CellKind.NUMBER)
                    .forEach(column -> sink.stray(line.row(), column));
            if (timed) {
                noteLabels(line);
                noteYear(data);
                readRow(data, flaws, flaws.ofRow(index).orElse(null), sink);
            }
        }
    }

    /** In a flawed row even an empty cell counts, since its value may have slipped into another. */
    private void readRow(GridLayout.Data data, Flaws flaws, @Nullable Diagnostic flaw, Layout.Sink sink) {
        Line line = data.line();
        for (int column : roles.values) {
            if (flaws.isHeadless(column) || (flaw == null && line.kind(column) == CellKind.EMPTY)) {
                continue;
            }
            ProductHeading product = products.get(column);
            boolean joined = product != null && severalProducts && sink.joinsProducts();
            List<String> own = joined ? requireNonNull(product).rest() : requireNonNull(headings.get(column));
            List<String> texts = Stream.concat(rowLabels.stream(), own.stream())
                    .filter(text -> !text.isEmpty())
                    .toList();
            Optional<Offer> offer = offers.of(texts, data.section());
            if (offer.isPresent()) {
                Figure figure = flaw == null ? figure(line, column) : Figure.flawed(line.row(), column, flaw);
                sink.figure(
                        joined
                                ? offer.get().withLabel(ProductHeading.LABEL).wording(say("layout.products"))
                                : worded(offer.get(), column),
                        product == null ? figure : figure.of(product.product()));
            } else if (rates.add(List.of(texts, data.section()))) {
                sink.rate(figure(line, column));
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

    private List<String> nameless(List<String> own, int column) {
        return own.isEmpty() && times.isEmpty() && roles.values.size() > 1
                ? List.of(standIns.computeIfAbsent(column, BlockReader::standIn).in(Voice.PLAIN))
                : own;
    }

    private static Text standIn(int column) {
        return say("layout.column", Row.columnName(column));
    }

    private Offer worded(Offer offer, int column) {
        Text standIn = standIns.get(column);
        return standIn == null ? offer : offer.wording(standIn);
    }

    private Figure figure(Line line, int column) {
        Integer year = rowYear;
        Integer carried = yearsOn;
        Supplier<Period> period = () -> period(line, column, year, carried);
        String beside = line.kind(column + 1).isValue() ? "" : line.text(column + 1);
        if (eurostat || remarked.contains(column)) {
            return Figure.of(line.row(), column, period, eurostat ? Sdmx.status(beside) : Remarks.status(beside));
        }
        return Figure.flagged(line.row(), column, period, line.row(), roles.flagOf(column));
    }

    private Period period(Line line, int column, @Nullable Integer yearOfRow, @Nullable Integer carried) {
        if (roles.period >= 0) {
            return DateCells.serial(line.text(roles.period))
                    .filter(day -> roles.serialDates)
                    .orElseGet(() -> dates.read(line.row(), roles.period));
        }
        GridBlock.ColumnTime across = times.get(column);
        if (across == null && !times.isEmpty()) {
            throw line.row().fault(column, say("layout.noTimeAbove")).refusal();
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
                                .fault(roles.part, say("layout.notAPart"))
                                .refusal());
    }

    private int year(Line line, int column, @Nullable Integer yearOfRow, @Nullable Integer carried) {
        GridBlock.ColumnTime across = times.get(column);
        Integer yearOfColumn = across == null ? null : across.year();
        if (carried == null || (yearOfColumn != null ? carried != 0 : across != null && across.pastNewYear())) {
            throw line.row().fault(column, say("layout.overNewYear")).refusal();
        }
        if (yearOfColumn != null) {
            return yearOfColumn;
        }
        if (yearOfRow == null) {
            throw line.row().fault(column, say("layout.noYear")).refusal();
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

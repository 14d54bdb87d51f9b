package gleitwerk.destatis;

import gleitwerk.table.DateCells;
import gleitwerk.table.Row;
import gleitwerk.table.Sheet;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Any table that is laid out for the eye: time down the rows, across the columns, or years one way and months the other.
 * It is cut into blocks of headings and data, and a figure's period and series are what its row and column say together.
 */
final class GridLayout implements Layout {
    private static final int MAX_CELLS = 2_000_000;

    /**
     * What the latest titles say about the figures below them.
     *
     * @param isRate whether they are rates of change
     */
    record Section(String title, @Nullable Integer baseYear, boolean isRate) {
        Section under(String caption, boolean first) {
            Optional<Integer> base = Captions.baseYear(caption);
            boolean rate = Captions.isRateTitle(caption) || (isRate && base.isEmpty() && !Captions.namesIndex(caption));
            // A new table with a title of its own does not inherit the base of the one above if it holds prices.
            Integer inherited = Captions.namesMoney(caption) ? null : baseYear;
            return new Section(
                    first || title.length() > 1000 ? caption : title + "\n" + caption, base.orElse(inherited), rate);
        }
    }

    /** A row of data, with the titles that apply to it. */
    record Data(Line line, Section section) {}

    private final Sheet sheet;
    private final ImportOptions options;
    private final List<GridBlock> blocks = new ArrayList<>(List.of(new GridBlock()));
    private Section section = new Section("", null, false);
    private String pendingTitle = "";
    private Optional<LocalDate> stamp = Optional.empty();

    GridLayout(Sheet sheet, ImportOptions options) {
        this.sheet = sheet;
        this.options = options;
    }

    @Override
    public Optional<LocalDate> scan(BiConsumer<Offer, Figure> sink) {
        List<Line> lines = read();
        for (int i = 0; i < lines.size(); i++) {
            sort(lines.get(i), i + 1 < lines.size() ? lines.get(i + 1) : null);
        }
        DateCells dates = new DateCells(
                () -> options.dateOrder() != null
                        ? Set.of(options.dateOrder())
                        : DateCells.ordersFitting(lines.stream()
                                .flatMap(line -> Arrays.stream(line.columns(kind -> kind == CellKind.PERIOD))
                                        .mapToObj(line::text))),
                "Settle it with --dates day-first or --dates month-first.");
        List<String> rowLabels = new ArrayList<>();
        blocks.forEach(block -> new BlockReader(block, dates, rowLabels).read(sink));
        return stamp;
    }

    private List<Line> read() {
        List<Row> rows = new ArrayList<>();
        AtomicLong cells = new AtomicLong();
        sheet.forEachRow(row -> {
            // A row costs about as much memory as ten cells do.
            if (cells.addAndGet(Math.max(10, row.cells().size())) > MAX_CELLS) {
                throw Layout.tooLarge(row, "2,000,000 cells or 200,000 rows for a table that is not flat");
            }
            rows.add(row);
        });
        List<Line> lines = rows.stream().map(row -> Line.of(row, false)).toList();
        long times = lines.stream()
                .mapToLong(line -> line.columns(CellKind::isTime).length)
                .sum();
        long dotted = rows.stream()
                .mapToLong(row -> IntStream.range(0, row.width())
                        .filter(column -> CellKind.isDottedMonth(row, column))
                        .count())
                .sum();
        // 03.2019 is a month only in a table that writes its times that way.
        return dotted > times ? rows.stream().map(row -> Line.of(row, true)).toList() : lines;
    }

    private void sort(Line line, @Nullable Line next) {
        GridBlock block = blocks.get(blocks.size() - 1);
        Optional<LocalDate> dated =
                line.columns(CellKind::isValue).length == 0 ? Captions.stamp(line.row()) : Optional.empty();
        if (dated.isPresent()) {
            stamp = dated;
        }
        if (line.isCaption() || dated.isPresent() || isBaseNote(line)) {
            caption(String.join(" ", line.row().filled()));
            return;
        }
        boolean timeHeading = line.isTimeHeading(next);
        if (!timeHeading && line.hasFigures()) {
            block.data.add(new Data(line, section));
            pendingTitle = "";
            return;
        }
        if (!block.data.isEmpty()) {
            block = new GridBlock();
            blocks.add(block);
        }
        block.addHeading(line, timeHeading);
        if (!pendingTitle.isEmpty()) {
            section = new Section(pendingTitle, section.baseYear, section.isRate);
        }
    }

    private static boolean isBaseNote(Line line) {
        return line.kinds().size() == 2 && line.text(0).matches("(?i)bas(is|e)(jahr| year)?:?");
    }

    /** A caption in the middle of a table can change its unit, but it titles a series only if new headings follow. */
    private void caption(String text) {
        boolean beforeAnyData = blocks.size() == 1 && blocks.get(0).data.isEmpty();
        Section next = new Section(pendingTitle, section.baseYear, section.isRate).under(text, pendingTitle.isEmpty());
        pendingTitle = next.title;
        section = beforeAnyData ? next : new Section(section.title, next.baseYear, next.isRate);
    }
}

package gleitwerk.layout;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.table.DateCells;
import gleitwerk.table.Row;
import gleitwerk.table.Sheet;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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
    private static final int LONGEST_TITLE = 1000;

    /**
     * What the latest titles say about the figures below them.
     *
     * @param group a caption between the rows of one table, which may name their series
     * @param isRate whether they are rates of change
     */
    record Section(String title, String group, @Nullable Integer baseYear, boolean isRate) {
        Section under(String caption) {
            boolean rate = Captions.isRateTitle(caption)
                    || (isRate && !Captions.namesBase(caption) && !Captions.namesIndex(caption));
            // A table of prices does not inherit the base of the one above it.
            Integer inherited = Captions.namesMoney(caption) || Captions.namesBase(caption) ? null : baseYear;
            return new Section(title, group, Captions.baseYear(caption).orElse(inherited), rate);
        }

        Section titled(String newTitle, String newGroup) {
            return new Section(newTitle, newGroup, baseYear, isRate);
        }
    }

    /** A row of data, with the titles that apply to it. */
    record Data(Line line, Section section) {}

    private final Sheet sheet;
    private final ImportOptions options;
    private final List<GridBlock> blocks = new ArrayList<>(List.of(new GridBlock()));
    private Section section = new Section("", "", null, false);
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
        DateCells dates = DateCells.of(
                options.dateOrder(),
                () -> DateCells.ordersFitting(lines.stream()
                        .flatMap(line -> Arrays.stream(line.columns(kind -> kind == CellKind.PERIOD))
                                .mapToObj(line::text))));
        List<String> rowLabels = new ArrayList<>();
        blocks.forEach(block ->
                ColumnRoles.of(block).forEach(roles -> new BlockReader(block, roles, dates, rowLabels).read(sink)));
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
        dated.ifPresent(day -> noteStamp(line, day));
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
        // Over a column of dates, "Feb 23" is the name of a futures contract rather than a time.
        block.addHeading(line, timeHeading && (next == null || !next.hasPeriodLeftOf(line.columns(CellKind::isTime))));
        section = section.titled(pendingTitle.isEmpty() ? section.title : pendingTitle, "");
    }

    private static boolean isBaseNote(Line line) {
        return line.kinds().size() == 2 && line.text(0).matches("(?i)bas(is|e)(jahr| year)?:?");
    }

    /** A caption titles the table if headings follow it, and otherwise the rows below it. A remark does neither. */
    private void caption(String text) {
        pendingTitle =
                pendingTitle.isEmpty() || pendingTitle.length() > LONGEST_TITLE ? text : pendingTitle + "\n" + text;
        section = section.under(text);
        if (blocks.get(blocks.size() - 1).isEmpty()) {
            section = section.titled(pendingTitle, "");
        } else if (Character.isLetterOrDigit(text.charAt(0))) {
            section = section.titled(section.title, text);
        }
    }

    private void noteStamp(Line line, LocalDate day) {
        if (options.published() == null
                && stamp.filter(earlier -> !earlier.equals(day)).isPresent()) {
            throw Diagnostic.at(line.row().location(), "the file is dated both " + stamp.get() + " and " + day)
                    .withHint("Import each table by itself, or give one date with --published.")
                    .refusal();
        }
        stamp = Optional.of(day);
    }
}

package gleitwerk.layout;

import static gleitwerk.message.Message.say;

import gleitwerk.table.DateCells;
import gleitwerk.table.Row;
import gleitwerk.table.Sheet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;

/**
 * Any table that is laid out for the eye: time down the rows, across the columns, or years one way and months the other.
 * It is cut into blocks of headings and data, and a figure's period and series are what its row and column say together.
 */
final class GridLayout implements Layout {
    private static final int MAX_CELLS = 2_000_000;
    private static final int LONGEST_TITLE = 1000;
    private static final int MOST_CAPTIONS = 4;
    private static final int LONGEST_PREAMBLE = 20;

    /**
     * What the latest titles say about the figures below them.
     *
     * @param group the captions between the rows of one table, which may name their series
     * @param isRate whether they are rates of change
     */
    record Section(String title, List<String> group, List<Integer> bases, boolean isRate) {
        Section under(String caption) {
            boolean rate = Captions.isRateTitle(caption)
                    || (isRate && !Captions.namesBase(caption) && !Captions.namesIndex(caption));
            // A table of prices does not inherit the base of the one above it.
            boolean own = Captions.namesMoney(caption) || Captions.namesBase(caption);
            return new Section(title, group, own ? Captions.baseYears(caption) : bases, rate);
        }

        Section titled(String newTitle, List<String> newGroup) {
            return new Section(newTitle, newGroup, bases, isRate);
        }
    }

    /** A row of data, with the titles that apply to it. */
    record Data(Line line, Section section) {}

    private final Sheet sheet;
    private final boolean text;
    private final ImportOptions options;
    private final List<GridBlock> blocks = new ArrayList<>(List.of(new GridBlock()));
    private Section section = new Section("", List.of(), List.of(), false);
    private String pendingTitle = "";
    private final List<String> pendingGroup = new ArrayList<>();

    GridLayout(Sheet sheet, boolean text, ImportOptions options) {
        this.text = text;
        this.sheet = sheet;
        this.options = options;
    }

    @Override
    public void scan(Sink sink) {
        List<Line> all = ProductHeading.asText(read());
        boolean eurostat = all.stream()
                .limit(LONGEST_PREAMBLE)
                .anyMatch(line -> line.text(0).contains("[ESTAT]"));
        List<Line> lines = Metadata.setAside(withoutStamps(all, eurostat, sink));
        for (int i = 0; i < lines.size(); i++) {
            sort(lines.get(i), lines.subList(i + 1, lines.size()));
        }
        DateCells dates = DateCells.of(
                options.dateOrder(),
                () -> DateCells.ordersFitting(lines.stream()
                        .flatMap(line -> Arrays.stream(line.columns(kind -> kind == CellKind.PERIOD))
                                .mapToObj(line::text))));
        List<String> rowLabels = new ArrayList<>();
        for (GridBlock block : blocks) {
            for (ColumnRoles roles : ColumnRoles.of(block)) {
                new BlockReader(block, roles, dates, rowLabels, eurostat).read(new Flaws(block, roles, text), sink);
            }
        }
    }

    /** What else a stamp's row says, such as the base, stays as a caption. */
    private static List<Line> withoutStamps(List<Line> lines, boolean dayFirst, Sink sink) {
        List<Line> rest = new ArrayList<>();
        for (Line line : lines) {
            Optional<String> written =
                    line.columns(CellKind::isValue).length == 0 ? Stamps.written(line.row()) : Optional.empty();
            written.flatMap(date -> dayFirst ? Stamps.dayFirst(date) : Stamps.in(line.row()))
                    .ifPresent(day -> sink.stamp(day, line.row()));
            if (written.isEmpty()) {
                rest.add(line);
            } else if (!Stamps.startsWithOne(line.row()) || Captions.namesBase(line.joined())) {
                rest.add(line.asCaption());
            }
        }
        return rest;
    }

    private List<Line> read() {
        List<Row> rows = new ArrayList<>();
        AtomicLong cells = new AtomicLong();
        sheet.forEachRow(row -> {
            // A row costs about as much memory as ten cells do.
            if (cells.addAndGet(Math.max(10, row.cells().size())) > MAX_CELLS) {
                throw Layout.tooLarge(row, say("layout.tooManyCells"));
            }
            rows.add(Typography.plain(row));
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

    private void sort(Line line, List<Line> below) {
        GridBlock block = blocks.get(blocks.size() - 1);
        if (line.isCaption() || line.isBaseNote() || block.isInterruptedBy(line) || isPreamble(line, below)) {
            caption(line.joined());
            return;
        }
        pendingGroup.clear();
        Line next = below.isEmpty() ? null : below.get(0);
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
        section = section.titled(pendingTitle.isEmpty() ? section.title : pendingTitle, List.of());
    }

    /** Over a row of times, "Unit of measure;;Index" speaks of the whole table rather than of column C. */
    private static boolean isPreamble(Line line, List<Line> below) {
        return line.isKeyAndText()
                && below.stream()
                        .limit(LONGEST_PREAMBLE)
                        .dropWhile(other -> other.isKeyAndText() || other.isCaption())
                        .findFirst()
                        .filter(other ->
                                other.isTimeHeading(null) || (other.text(0).equals("TIME") && other.hasFigures()))
                        .isPresent();
    }

    /** A caption titles the table if headings follow it, and otherwise the rows below it. A remark does neither. */
    private void caption(String caption) {
        pendingTitle = pendingTitle.isEmpty() || pendingTitle.length() > LONGEST_TITLE
                ? caption
                : pendingTitle + "\n" + caption;
        section = section.under(caption);
        if (blocks.get(blocks.size() - 1).isEmpty()) {
            section = section.titled(pendingTitle, List.of());
        } else if (Character.isLetterOrDigit(caption.charAt(0))) {
            // A second code starts another series: the one before it had no rows.
            boolean recoded = Codes.in(caption).isPresent()
                    && pendingGroup.stream()
                            .anyMatch(earlier -> Codes.in(earlier).isPresent());
            if (recoded || pendingGroup.size() == MOST_CAPTIONS) {
                pendingGroup.clear();
            }
            pendingGroup.add(caption);
            section = section.titled(section.title, List.copyOf(pendingGroup));
        }
    }
}

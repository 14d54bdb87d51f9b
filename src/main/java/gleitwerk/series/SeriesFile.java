package gleitwerk.series;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Location;
import gleitwerk.number.DecimalSign;
import gleitwerk.table.DateCells;
import gleitwerk.table.Header;
import gleitwerk.table.NumberCells;
import gleitwerk.table.Row;
import gleitwerk.table.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A file in {@code indices/}.
 *
 * @param notes its titles, comments and footers
 */
public record SeriesFile(List<String> notes, List<Observation> observations) {
    public static final List<String> COLUMNS = List.of("series", "base", "period", "value", "status", "published");

    /** With the one that only a file of exchange products has. */
    public static final List<String> ALL_COLUMNS =
            Stream.concat(COLUMNS.stream(), Stream.of("delivery")).toList();

    public static final int MAX_ROWS = 1_000_000;
    /** A file with fewer rows is read once and held. A longer one is streamed for each pass. */
    private static final int ROWS_HELD = 10_000;

    private static final Pattern UNSPLIT = Pattern.compile("[^#]*[;,\t]\\d{4}[^ ]*[;,\t].*");

    public static boolean isHeader(Row row) {
        return Header.hasAll(row, "series", "period", "value");
    }

    public static SeriesFile read(Sheet sheet) {
        return read(sheet, null);
    }

    /** Reads the file; {@code stated} is the decimal sign if the user named one. */
    public static SeriesFile read(Sheet sheet, @Nullable DecimalSign stated) {
        List<Row> first = sheet.firstRows(ROWS_HELD);
        Supplier<Stream<Row>> rows = first.size() < ROWS_HELD ? first::stream : () -> withinLimit(sheet);
        Header header = pass(rows, all -> header(sheet, all));
        Supplier<Stream<Row>> data = () -> rows.get().filter(row -> isData(row, header));
        SeriesRows values = new SeriesRows(header, numbers(sheet, header, data, stated), dates(header, data));
        List<String> notes = new ArrayList<>();
        try (Stream<Row> all = rows.get()) {
            all.forEach(row -> {
                if (isData(row, header)) {
                    values.add(row);
                } else if (isNote(row, header)) {
                    notes.add(String.join(
                            String.valueOf(sheet.separator()), row.cells().subList(0, row.width())));
                }
            });
        }
        return new SeriesFile(notes, values.finish());
    }

    private static Stream<Row> withinLimit(Sheet sheet) {
        AtomicInteger count = new AtomicInteger();
        return sheet.rows().map(row -> {
            if (count.incrementAndGet() > MAX_ROWS) {
                throw Diagnostic.at(Location.of(sheet.name()), say("series.tooManyRows"))
                        .refusal();
            }
            return row;
        });
    }

    private static <T> T pass(Supplier<Stream<Row>> rows, Function<Stream<Row>, T> reading) {
        try (Stream<Row> open = rows.get()) {
            return reading.apply(open);
        }
    }

    private static Header header(Sheet sheet, Stream<Row> rows) {
        Row headings = rows.filter(SeriesFile::isHeader)
                .findFirst()
                .orElseThrow(() -> Diagnostic.at(
                                Location.of(sheet.name(), 1), say("series.noHeader", String.join(";", COLUMNS)))
                        .refusal());
        return new Header(
                headings,
                column -> ALL_COLUMNS.stream()
                        .filter(headings.cell(column)::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(() -> Header.unknown(headings, column, ALL_COLUMNS)));
    }

    /** The header may be repeated, as where two files were joined. */
    private static boolean isData(Row row, Header header) {
        return isPlainData(row, header)
                || (!isNote(row, header) && !row.filled().equals(header.row().filled()));
    }

    /** The quick test that nearly all rows pass: a code, and a period that starts with a digit. */
    private static boolean isPlainData(Row row, Header header) {
        String period = row.cell(header.column("period"));
        return row.line() > header.row().line()
                && !row.cell(0).startsWith("#")
                && !row.cell(header.column("series")).isEmpty()
                && !period.isEmpty()
                && Character.isDigit(period.charAt(0));
    }

    private static boolean isNote(Row row, Header header) {
        // A row typed with another separator is one cell too, but must not pass for a footer.
        return row.line() < header.row().line()
                || row.cell(0).startsWith("#")
                || (row.filled().size() == 1
                        && !UNSPLIT.matcher(row.filled().get(0)).matches());
    }

    private static NumberCells numbers(
            Sheet sheet, Header header, Supplier<Stream<Row>> data, @Nullable DecimalSign stated) {
        if (stated != null) {
            return NumberCells.of(sheet, stated, Set::of);
        }
        int value = header.column("value");
        Set<DecimalSign> signs = pass(
                data,
                rows -> rows.flatMap(row -> NumberCells.signShownBy(row, value).stream())
                        .collect(Collectors.toSet()));
        boolean plain = signs.isEmpty()
                && pass(data, rows -> rows.noneMatch(row -> row.cell(value).contains(",")));
        return NumberCells.ofSeriesFile(sheet, plain ? Set.of(DecimalSign.POINT) : signs);
    }

    private static DateCells dates(Header header, Supplier<Stream<Row>> data) {
        Function<Row, Stream<String>> cells =
                row -> Stream.of(row.cell(header.column("period")), row.cell(header.column("published")));
        return new DateCells(
                () -> pass(data, rows -> DateCells.ordersFitting(rows.flatMap(cells))), say("series.writeDate"));
    }
}

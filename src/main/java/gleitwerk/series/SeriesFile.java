package gleitwerk.series;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Location;
import gleitwerk.number.DecimalSign;
import gleitwerk.period.Dates;
import gleitwerk.period.Period;
import gleitwerk.table.DateCells;
import gleitwerk.table.Header;
import gleitwerk.table.NumberCells;
import gleitwerk.table.Row;
import gleitwerk.table.Sheet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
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

    private static final int MAX_ROWS = 1_000_000;
    private static final Pattern BASE = Pattern.compile("(\\d{4})(?: ?= ?100|[.,]0+)?");
    private static final Pattern UNSPLIT = Pattern.compile("[^#]*[;,\t]\\d{4}[^ ]*[;,\t].*");

    public static boolean isHeader(Row row) {
        return Header.hasAll(row, "series", "period", "value");
    }

    public static SeriesFile read(Sheet sheet) {
        return read(sheet, null);
    }

    /** Reads the file; {@code stated} is the decimal sign if the user named one. */
    public static SeriesFile read(Sheet sheet, @Nullable DecimalSign stated) {
        List<Row> rows = sheet.firstRows(MAX_ROWS + 1);
        if (rows.size() > MAX_ROWS) {
            throw Diagnostic.at(Location.of(sheet.name()), "more than the limit of 1,000,000 rows")
                    .refusal();
        }
        Row headings = rows.stream()
                .filter(SeriesFile::isHeader)
                .findFirst()
                .orElseThrow(
                        () -> Diagnostic.at(Location.of(sheet.name(), 1), "no header row " + String.join(";", COLUMNS))
                                .withHint(
                                        "Keep a table in any other layout outside indices/, and bring it in with: gleitwerk import FILE")
                                .refusal());
        Header header = new Header(
                headings,
                column -> COLUMNS.stream()
                        .filter(headings.cell(column)::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(() -> Header.unknown(headings, column, COLUMNS)));
        List<String> notes = new ArrayList<>();
        List<Row> data = new ArrayList<>();
        for (Row row : rows) {
            if (row.line() < headings.line() || isNote(row)) {
                notes.add(String.join(
                        String.valueOf(sheet.separator()), row.cells().subList(0, row.width())));
            } else if (!row.filled().equals(headings.filled())) {
                data.add(row);
            }
        }
        return new SeriesFile(notes, observations(sheet, header, data, stated));
    }

    private static boolean isNote(Row row) {
        // A row typed with another separator is one cell too, but must not pass for a footer.
        return row.cell(0).startsWith("#")
                || (row.filled().size() == 1
                        && !UNSPLIT.matcher(row.filled().get(0)).matches());
    }

    private static List<Observation> observations(
            Sheet sheet, Header header, List<Row> data, @Nullable DecimalSign stated) {
        int value = header.column("value");
        Set<DecimalSign> signs = data.stream()
                .flatMap(row -> NumberCells.signShownBy(row, value).stream())
                .collect(Collectors.toSet());
        NumberCells numbers = stated != null
                ? NumberCells.of(sheet, stated, Set::of)
                : NumberCells.ofSeriesFile(
                        sheet,
                        signs.isEmpty()
                                        && data.stream()
                                                .noneMatch(
                                                        row -> row.cell(value).contains(","))
                                ? Set.of(DecimalSign.POINT)
                                : signs);
        DateCells dates = new DateCells(
                () -> DateCells.ordersFitting(data.stream()
                        .flatMap(row ->
                                Stream.of(row.cell(header.column("period")), row.cell(header.column("published"))))),
                "Write it as 2019-03-15.");
        Faults faults = new Faults();
        List<Observation> read = new ArrayList<>();
        Map<SeriesId, List<Observation>> retyped = new LinkedHashMap<>();
        for (Row row : data) {
            faults.get(() -> observation(row, header, numbers, dates)).ifPresent(one -> {
                boolean standard = one.period().length() != Period.Length.DAY
                        || Period.parse(row.cell(header.column("period"))).isPresent();
                (standard ? read : retyped.computeIfAbsent(one.series(), id -> new ArrayList<>())).add(one);
            });
        }
        faults.refuseIfAny();
        retyped.values().forEach(days -> read.addAll(asMonthsIfMeant(days)));
        return read;
    }

    /** A spreadsheet that opens and saves the file turns 2019-03 into 01.03.2019. */
    private static List<Observation> asMonthsIfMeant(List<Observation> days) {
        if (!DateCells.lengthMeantBy(days.stream().map(Observation::period).toList())
                .equals(Optional.of(Period.Length.MONTH))) {
            return days;
        }
        return days.stream()
                .map(day -> new Observation(
                        day.series(),
                        Period.containing(Period.Length.MONTH, day.period().start()),
                        day.value(),
                        day.status(),
                        day.published(),
                        day.location()))
                .toList();
    }

    private static Observation observation(Row row, Header header, NumberCells numbers, DateCells dates) {
        header.requireHeadings(row);
        String code = row.cell(header.column("series"));
        if (code.isEmpty()) {
            throw Diagnostic.at(row.location(), "the series code is missing").refusal();
        }
        int value = header.column("value");
        int published = header.column("published");
        if (!row.cell(published).isEmpty() && dates.read(row, published).length() != Period.Length.DAY) {
            throw row.fault(published, "is not a day").refusal();
        }
        return new Observation(
                new SeriesId(code, baseYear(row, header.column("base"))),
                dates.read(row, header.column("period")),
                Observation.isSign(row.cell(value)) ? null : numbers.read(row, value),
                Status.read(row, header.column("status")),
                row.cell(published).isEmpty()
                        ? null
                        : dates.read(row, published).start(),
                row.location());
    }

    private static @Nullable Integer baseYear(Row row, int column) {
        if (row.cell(column).isEmpty()) {
            return null;
        }
        Matcher year = BASE.matcher(row.cell(column));
        if (!year.matches() || !Dates.isYear(Integer.parseInt(year.group(1)))) {
            throw row.fault(column, "is not a base year")
                    .withHint("Write 2015, or nothing for a real price.")
                    .refusal();
        }
        return Integer.valueOf(year.group(1));
    }
}

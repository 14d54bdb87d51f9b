package gleitwerk.series;

import static gleitwerk.message.Message.say;
import static java.util.Objects.requireNonNull;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.period.Dates;
import gleitwerk.period.Delivery;
import gleitwerk.period.Period;
import gleitwerk.table.DateCells;
import gleitwerk.table.Header;
import gleitwerk.table.NumberCells;
import gleitwerk.table.Row;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the data rows of one series file as they come. Rows that name the same series or day share its object. */
final class SeriesRows {
    private static final Pattern BASE = Pattern.compile("(\\d{4})(?: ?= ?100|[.,]0+)?");

    private final Header header;
    private final NumberCells numbers;
    private final DateCells dates;
    private final Map<SeriesId, SeriesId> ids = new HashMap<>();
    private final Map<String, Period> periods = new HashMap<>();
    private final Map<String, Delivery> deliveries = new HashMap<>();
    private final Faults faults = new Faults();
    private final List<Observation> read = new PackedRows();
    /** Days that are not written as the format has them. */
    private final Map<SeriesId, List<Observation>> retyped = new LinkedHashMap<>();

    SeriesRows(Header header, NumberCells numbers, DateCells dates) {
        this.header = header;
        this.numbers = numbers;
        this.dates = dates;
    }

    void add(Row row) {
        faults.get(() -> observation(row)).ifPresent(one -> {
            boolean standard = one.period().length() != Period.Length.DAY
                    || one.period().toString().equals(row.cell(header.column("period")));
            (standard ? read : retyped.computeIfAbsent(one.series(), id -> new PackedRows())).add(one);
        });
    }

    /** All that was read, or the refusal with every row's fault. */
    List<Observation> finish() {
        faults.refuseIfAny();
        retyped.values().forEach(this::addAsMonthsIfMeant);
        return read;
    }

    /** A spreadsheet that opens and saves the file turns 2019-03 into 01.03.2019. */
    private void addAsMonthsIfMeant(List<Observation> days) {
        Map<Period, Period> months = new HashMap<>();
        days.forEach(day ->
                months.computeIfAbsent(day.period(), first -> Period.containing(Period.Length.MONTH, first.start())));
        if (!DateCells.lengthMeantBy(months.keySet()).equals(Optional.of(Period.Length.MONTH))) {
            read.addAll(days);
            return;
        }
        for (Observation day : days) {
            Period month = requireNonNull(months.get(day.period()));
            read.add(new Observation(day.series(), month, day.value(), day.status(), day.published(), day.location()));
        }
    }

    private Observation observation(Row row) {
        header.requireHeadings(row);
        String code = row.cell(header.column("series"));
        if (code.isEmpty()) {
            throw Diagnostic.at(row.location(), say("series.noCode")).refusal();
        }
        int value = header.column("value");
        LocalDate published = published(row, header.column("published"));
        return new Observation(
                ids.computeIfAbsent(
                        new SeriesId(
                                code, baseYear(row, header.column("base")), delivery(row, header.column("delivery"))),
                        id -> id),
                period(row, header.column("period")),
                Observation.isSign(row.cell(value)) ? null : numbers.read(row, value),
                Status.read(row, header.column("status")),
                published,
                row.location());
    }

    private Period period(Row row, int column) {
        return periods.computeIfAbsent(row.cell(column), text -> dates.read(row, column));
    }

    private @Nullable LocalDate published(Row row, int column) {
        if (row.cell(column).isEmpty()) {
            return null;
        }
        Period day = period(row, column);
        if (day.length() != Period.Length.DAY) {
            throw row.fault(column, say("series.notADay")).refusal();
        }
        return day.start();
    }

    private @Nullable Delivery delivery(Row row, int column) {
        if (row.cell(column).isEmpty()) {
            return null;
        }
        return deliveries.computeIfAbsent(
                row.cell(column),
                text -> Delivery.parse(text)
                        .orElseThrow(() ->
                                row.fault(column, say("series.notADelivery")).refusal()));
    }

    private static @Nullable Integer baseYear(Row row, int column) {
        if (row.cell(column).isEmpty()) {
            return null;
        }
        Matcher year = BASE.matcher(row.cell(column));
        if (!year.matches() || !Dates.isYear(Integer.parseInt(year.group(1)))) {
            throw row.fault(column, say("series.notABaseYear")).refusal();
        }
        return Integer.valueOf(year.group(1));
    }
}

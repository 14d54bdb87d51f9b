package gleitwerk.batch;

import static gleitwerk.message.Message.say;

import gleitwerk.billing.Consumption;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Location;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.memo.Lazy;
import gleitwerk.message.Text;
import gleitwerk.number.DecimalSign;
import gleitwerk.period.PeriodText;
import gleitwerk.table.CsvSheet;
import gleitwerk.table.DateCells;
import gleitwerk.table.Header;
import gleitwerk.table.Row;
import gleitwerk.table.Sheet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One sheet of customers: its columns, its rows, and the way in which it writes numbers and dates. */
final class CustomerList {
    private static final int ROWS_FOR_SIGN = 10_000;
    private static final Text NO_CUSTOMER = say("batch.customerMissing");
    private static final Text NO_CONTRACT = say("batch.contractMissing");

    final Sheet sheet;
    final Columns columns;
    final RowWarnings warnings = new RowWarnings();
    final List<FigureColumn> figures;
    final Days days;

    private final BatchOptions options;
    private final @Nullable FigureColumn consumption;
    private final Header header;
    private final int width;
    private final int customerColumn;
    private final int contractColumn;

    CustomerList(Sheet sheet, Columns columns, BatchOptions options) {
        this.sheet = sheet;
        this.columns = columns;
        this.options = options;
        this.header = new Header(columns.headings(), Row::columnName);
        this.width = columns.headings().width();
        this.customerColumn = columns.position(ListWords.CUSTOMER);
        this.contractColumn = columns.position(ListWords.CONTRACT);
        requireColumnsOfTheRun();
        Supplier<Set<DecimalSign>> signsInUse =
                Lazy.of(() -> scan(rows -> signs(rows).distinct().limit(2).collect(Collectors.toSet())));
        ListNumbers numbers = new ListNumbers(sheet, options.decimal(), signsInUse, warnings);
        this.figures = columns.figures().stream()
                .map(column -> new FigureColumn(column, columns, numbers, warnings))
                .toList();
        this.consumption = figures.stream()
                .filter(FigureColumn::holdsConsumption)
                .findFirst()
                .orElse(null);
        DateCells dates = DateCells.of(
                options.dateOrder(), () -> scan(rows -> DateCells.ordersFitting(rows.flatMap(this::dateCells))));
        this.days = new Days(columns, dates, options, warnings);
    }

    private void requireColumnsOfTheRun() {
        Location place = columns.headings().location();
        if (customerColumn < 0 || (contractColumn < 0 && options.list().contract() == null)) {
            throw Diagnostic.at(
                            place, customerColumn < 0 ? say("batch.noCustomerColumn") : say("batch.noContractColumn"))
                    .refusal();
        }
        if (options.bills() && columns.position(ListWords.CONSUMPTION) < 0) {
            throw Diagnostic.at(place, say("batch.noConsumptionColumn")).refusal();
        }
        if (!options.bills() && (columns.position(ListWords.FROM) >= 0 || columns.position(ListWords.TO) >= 0)) {
            throw Diagnostic.at(place, say("batch.periodColumns")).refusal();
        }
    }

    /** The rows below the header, without repeats of it. The stream must be closed. */
    Stream<Row> rows() {
        Row headings = columns.headings();
        String first = headings.cell(customerColumn);
        return sheet.rows()
                .filter(row -> row.line() > headings.line()
                        && !(row.cell(customerColumn).equals(first) && repeatsHeader(row)));
    }

    /** Under a header with the columns in another order, every figure would be taken for another. */
    private boolean repeatsHeader(Row row) {
        Row headings = columns.headings();
        if (IntStream.range(0, row.width()).allMatch(i -> row.cell(i).equalsIgnoreCase(headings.cell(i)))) {
            return true;
        }
        if (row.filled().stream().filter(headings.filled()::contains).count() > 1) {
            throw Diagnostic.at(row.location(), say("batch.otherHeader", headings.line()))
                    .refusal();
        }
        return false;
    }

    String customerOf(Row row) {
        return row.cell(customerColumn);
    }

    String contractOf(Row row) {
        return options.list().contract() != null ? options.list().contract() : row.cell(contractColumn);
    }

    /** The row's kWh are those of all the days that it is billed for. */
    Consumption consumptionOf(Row row) {
        if (consumption == null || consumption.isEmptyIn(row)) {
            throw Refusal.of(say("batch.consumptionMissing"));
        }
        return Consumption.of(days.billed(row), consumption.read(row).toDecimal());
    }

    /** A row of totals says so in place of a customer, and names no contract. */
    boolean isTotal(Row row) {
        if (customerOf(row).isEmpty()) {
            return row.filled().stream().anyMatch(ListWords::isTotal);
        }
        return row.cell(contractColumn).isEmpty() && isCalledTotal(row);
    }

    boolean isCalledTotal(Row row) {
        return ListWords.mayBeTotal(customerOf(row)) && ListWords.isTotal(customerOf(row));
    }

    /** A short row may have been cut off, and pricing it with the contract's own figures would hide that. */
    void requireComplete(Row row) {
        String name = customerOf(row);
        boolean nameRunsOn = name.indexOf('\n') >= 0 && name.indexOf(sheet.separator(), name.indexOf('\n')) >= 0;
        if (nameRunsOn || (width > columns.used().size() && row.cells().stream().anyMatch(this::swallowsRows))) {
            throw Refusal.of(say("batch.openQuote"));
        }
        if (row.cells().size() < width && sheet instanceof CsvSheet) {
            throw Refusal.of(say("batch.shortRow", row.cells().size(), width));
        }
        header.requireHeadings(row);
        requireText(row, name, customerColumn, NO_CUSTOMER);
        requireText(row, contractOf(row), contractColumn, NO_CONTRACT);
    }

    /** A remark may have several lines, but not one with a separator for every column. */
    private boolean swallowsRows(String cell) {
        int lineEnd = cell.indexOf('\n');
        return lineEnd >= 0
                && cell.substring(lineEnd)
                                .chars()
                                .filter(c -> c == sheet.separator())
                                .count()
                        >= Math.max(1, width - 1);
    }

    private static void requireText(Row row, String text, int column, Text missing) {
        if (text.isEmpty()) {
            throw Refusal.of(missing);
        }
        if (text.equals(Row.UNCALCULATED)) {
            throw row.fault(column, missing).refusal();
        }
    }

    private <T> T scan(Function<Stream<Row>, T> reading) {
        try (Stream<Row> rows = rows()) {
            return reading.apply(rows);
        }
    }

    private Stream<String> dateCells(Row row) {
        return ListWords.DATES.stream().map(name -> row.cell(columns.position(name)));
    }

    private Stream<DecimalSign> signs(Stream<Row> rows) {
        return rows.mapMulti((row, found) ->
                figures.forEach(column -> column.signShownBy(row).ifPresent(found)));
    }

    /** A number such as 27.000 among these rows, if they do not show which decimal sign is meant. */
    Optional<String> doubtfulNumber(List<Row> rows) {
        return signs(rows.stream()).distinct().count() == 1
                ? Optional.empty()
                : rows.stream()
                        .flatMap(row -> figures.stream().flatMap(column -> column.withTwoReadings(row).stream()))
                        .findFirst();
    }

    /** A date such as 01/03/2019 among these rows, if they do not show whether the day comes first. */
    Optional<String> doubtfulDate(List<Row> rows) {
        List<String> open = rows.stream()
                .flatMap(this::dateCells)
                .filter(cell ->
                        DateCells.isPeriod(cell) && PeriodText.parse(cell).isEmpty())
                .toList();
        return DateCells.ordersFitting(open.stream()).size() == 1
                ? Optional.empty()
                : open.stream().findFirst();
    }

    /** The sign for the results: the list's own, else the one that goes with its separator. */
    DecimalSign decimalSign() {
        return Optional.ofNullable(options.decimal())
                .or(() -> scan(rows -> signs(rows.limit(ROWS_FOR_SIGN)).findFirst()))
                .orElse(sheet.separator() == ';' ? DecimalSign.COMMA : DecimalSign.POINT);
    }
}

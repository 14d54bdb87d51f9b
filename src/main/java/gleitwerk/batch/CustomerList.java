package gleitwerk.batch;

import gleitwerk.billing.Biller;
import gleitwerk.contract.Clause;
import gleitwerk.contract.ClauseNames;
import gleitwerk.contract.Contract;
import gleitwerk.contract.ContractReader;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Location;
import gleitwerk.diagnostic.Suggestions;
import gleitwerk.formula.Names;
import gleitwerk.number.DecimalSign;
import gleitwerk.period.Period;
import gleitwerk.period.PeriodText;
import gleitwerk.table.DateCells;
import gleitwerk.table.Header;
import gleitwerk.table.NumberCells;
import gleitwerk.table.Row;
import gleitwerk.table.Sheet;
import gleitwerk.table.Sheets;
import gleitwerk.workspace.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The columns of a customer list, and the way in which it writes numbers and dates. */
final class CustomerList {
    static final String CUSTOMER = "customer";
    static final String CONTRACT = "contract";
    static final String START = "start";
    static final String FROM = "from";
    static final String TO = "to";

    private static final Map<String, String> HEADINGS = Map.of(
            "customer",
            CUSTOMER,
            "kunde",
            CUSTOMER,
            "contract",
            CONTRACT,
            "vertrag",
            CONTRACT,
            "start",
            START,
            "beginn",
            START,
            "from",
            FROM,
            "to",
            TO,
            "kwh",
            Biller.YEARLY_CONSUMPTION,
            "kw",
            Contract.CAPACITY);
    private static final Set<String> DATES = Set.of(START, FROM, TO);
    private static final int MAX_TITLE_ROWS = 50;
    private static final int ROWS_FOR_SIGN = 10_000;

    final Sheet sheet;
    final Header header;
    /** The columns that hold numbers, by name. */
    final Map<String, Integer> figures = new LinkedHashMap<>();

    final NumberCells numbers;

    private final DateCells dates;
    private final BatchOptions options;

    private CustomerList(Sheet sheet, Row headings, Workspace workspace, BatchOptions options) {
        this.sheet = sheet;
        this.options = options;
        this.header = new Header(headings, column -> columnName(headings, column, workspace));
        header.columns().forEach((name, column) -> {
            if (!name.equals(CUSTOMER) && !name.equals(CONTRACT) && !DATES.contains(name)) {
                figures.put(name, column);
            }
        });
        if (options.bills() && header.column(Biller.YEARLY_CONSUMPTION) < 0) {
            throw Diagnostic.at(headings.location(), "bills need a column kWh").refusal();
        }
        if (!options.bills() && (header.column(FROM) >= 0 || header.column(TO) >= 0)) {
            throw Diagnostic.at(
                            headings.location(), "the columns from and to are for bills, which need --from and --to")
                    .refusal();
        }
        this.numbers = NumberCells.of(
                sheet,
                options.decimal(),
                () -> scan(rows -> signs(rows).distinct().limit(2).collect(Collectors.toSet())));
        this.dates = DateCells.of(
                options.dateOrder(),
                () -> scan(rows -> DateCells.ordersFitting(
                        rows.flatMap(row -> DATES.stream().map(name -> row.cell(header.column(name)))))));
    }

    static CustomerList open(Path file, Workspace workspace, BatchOptions options) {
        List<CustomerList> lists = new ArrayList<>();
        List<Sheet> sheets = Sheets.open(file.toString(), file);
        for (Sheet sheet : sheets) {
            sheet.firstRows(MAX_TITLE_ROWS).stream()
                    .filter(CustomerList::isHeader)
                    .findFirst()
                    .ifPresent(row -> lists.add(new CustomerList(sheet, row, workspace, options)));
        }
        if (lists.size() > 1) {
            throw Diagnostic.at(Location.of(file.toString()), "more than one sheet holds a customer list")
                    .withHint("Save each as a file of its own.")
                    .refusal();
        }
        if (lists.isEmpty()) {
            List<String> near = sheets.stream()
                    .flatMap(sheet -> sheet.firstRows(MAX_TITLE_ROWS).stream())
                    .flatMap(row -> row.filled().stream())
                    .filter(cell -> !HEADINGS.containsKey(cell.toLowerCase(Locale.ROOT)))
                    .flatMap(cell -> Suggestions.nearest(cell, List.of(CUSTOMER, CONTRACT)).stream()
                            .map(name -> "Did you mean \"" + name + "\" for " + Diagnostic.quote(cell) + "?"))
                    .toList();
            throw Diagnostic.at(Location.of(file.toString(), 1), "no header row with the columns customer and contract")
                    .withHint(near.isEmpty() ? null : near.get(0))
                    .refusal();
        }
        return lists.get(0);
    }

    private static boolean isHeader(Row row) {
        return row.filled().stream()
                .map(cell -> HEADINGS.getOrDefault(cell.toLowerCase(Locale.ROOT), ""))
                .toList()
                .containsAll(List.of(CUSTOMER, CONTRACT));
    }

    /** A heading must be a name in some contract. Usually the first one read has it, so few are loaded for this. */
    private static String columnName(Row headings, int column, Workspace workspace) {
        String heading = headings.cell(column);
        String fixed = HEADINGS.get(heading.toLowerCase(Locale.ROOT));
        if (fixed != null) {
            return fixed;
        }
        Set<String> known =
                new LinkedHashSet<>(List.of(CUSTOMER, CONTRACT, START, Contract.CAPACITY, Biller.YEARLY_CONSUMPTION));
        Faults unreadable = new Faults();
        for (String id : workspace.contractIds()) {
            Contract contract = unreadable
                    .get(() -> ContractReader.read(workspace.contractFile(id)))
                    .orElse(null);
            if (contract != null && key(contract, heading).isPresent()) {
                return heading;
            }
            Stream.ofNullable(contract)
                    .flatMap(read -> read.clauses().values().stream())
                    .forEach(clause -> known.addAll(clause.names().offered()));
        }
        unreadable.add(Header.unknown(headings, column, known));
        throw unreadable.refusal();
    }

    /** What a heading overrides in a contract. Letter case is ignored where that leaves one name. */
    static Optional<String> key(Contract contract, String heading) {
        List<ClauseNames> names =
                contract.clauses().values().stream().map(Clause::names).toList();
        return names.stream()
                .flatMap(clause -> clause.resolveKey(heading).stream())
                .findFirst()
                .or(() -> {
                    List<String> alike = names.stream()
                            .flatMap(clause -> clause.offered().stream())
                            .filter(Names.plain(heading)::equalsIgnoreCase)
                            .distinct()
                            .toList();
                    return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
                });
    }

    /** The rows below the header, without repeats of it. The stream must be closed. */
    Stream<Row> rows() {
        int customer = header.column(CUSTOMER);
        String heading = header.row().cell(customer);
        return sheet.rows()
                .filter(row ->
                        row.line() > header.row().line() && !(row.cell(customer).equals(heading) && isHeader(row)));
    }

    private <T> T scan(Function<Stream<Row>, T> reading) {
        try (Stream<Row> rows = rows()) {
            return reading.apply(rows);
        }
    }

    private Stream<DecimalSign> signs(Stream<Row> rows) {
        return rows.mapMulti((row, found) -> figures.values()
                .forEach(column -> NumberCells.signShownBy(row, column).ifPresent(found)));
    }

    /** The sign for the results: the list's own, else the one that goes with its separator. */
    DecimalSign decimalSign() {
        return Optional.ofNullable(options.decimal())
                .or(() -> scan(rows -> signs(rows.limit(ROWS_FOR_SIGN)).findFirst()))
                .orElse(sheet.separator() == ';' ? DecimalSign.COMMA : DecimalSign.POINT);
    }

    Optional<LocalDate> day(Row row, int column) {
        if (row.cell(column).isEmpty()) {
            return Optional.empty();
        }
        Period period = PeriodText.parse(row.cell(column))
                .or(() -> DateCells.serial(row.cell(column)))
                .orElseGet(() -> DateCells.isPeriod(row.cell(column)) ? dates.read(row, column) : null);
        if (period == null || period.length() != Period.Length.DAY) {
            throw row.fault(column, "is not a day")
                    .withHint("Write 2020-01-31 or 31.01.2020.")
                    .refusal();
        }
        return Optional.of(period.start());
    }
}

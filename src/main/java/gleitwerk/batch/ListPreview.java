package gleitwerk.batch;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.Contract;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.message.Text;
import gleitwerk.period.Dates;
import gleitwerk.table.CsvSheet;
import gleitwerk.table.Row;
import gleitwerk.table.Sheet;
import gleitwerk.workspace.Workspace;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How a run would read a list, found by the run's own reader from the first rows. It shows the columns even if a run would stop. */
public final class ListPreview {
    private static final int ROWS_SAMPLED = 500;
    private static final int CELLS_SHOWN = 3;

    /**
     * The column, or in several sheets the columns, of one heading.
     *
     * @param samples its first different cells
     * @param meaning the name that it is used as, or for a capacity or consumption its unit; empty if it is not used
     * @param measure the unit of capacity or consumption that the heading states, or empty
     * @param faults what stops a run until the user says what it means
     */
    public record Entry(String heading, List<Text> samples, String meaning, String measure, List<Diagnostic> faults) {}

    /** The top of a sheet, cut at its header. */
    private record Top(Sheet sheet, Row header, List<Row> rows, boolean recognised) {}

    private final ListFile file;
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Set<String> contracts = new LinkedHashSet<>();
    private final List<Diagnostic> faults = new ArrayList<>();
    private final List<Top> tops;
    private final CustomerFile opened;

    private ListPreview(ListFile file, ContractNames names, BatchOptions options) {
        this.file = file;
        HeadingReader reader = new Faults()
                .get(() -> new HeadingReader(names, options))
                .orElseGet(() ->
                        new HeadingReader(names, options.with(options.list().about(List.of()))));
        List<Top> all = CustomerFile.chosenPart(file.book(), options.list().sheet()).sheets().stream()
                .flatMap(sheet -> top(sheet, reader, options).stream())
                .toList();
        this.tops = all.stream().anyMatch(Top::recognised)
                ? all.stream().filter(Top::recognised).toList()
                : all;
        tops.forEach(top -> enter(top, reader.attempt(top.header)));
        this.opened = open(file, names, options.with(options.list().about(entries.keySet())), faults);
    }

    /** Refused if the file is no table. */
    public static ListPreview of(Workspace workspace, ListFile file, BatchOptions options) {
        return new ListPreview(file, ContractNames.of(workspace, options.list().contract()), options);
    }

    /** For a comparison, whose options name the old contract as that of all rows. */
    public static ListPreview comparing(Contract old, Contract proposed, ListFile file, BatchOptions options) {
        return new ListPreview(file, ContractNames.of(old, proposed), options);
    }

    private static CustomerFile open(
            ListFile file, ContractNames names, BatchOptions options, List<Diagnostic> faults) {
        try {
            return CustomerFile.open(file, names, options);
        } catch (Refusal refusal) {
            faults.addAll(refusal.diagnostics());
            return new CustomerFile(List.of(), List.of());
        }
    }

    /** Until the user has named the columns that make a header, the first of the fullest rows stands in for it. */
    private static Optional<Top> top(Sheet sheet, HeadingReader reader, BatchOptions options) {
        List<Row> rows = sheet.firstRows(ROWS_SAMPLED);
        List<Row> first = rows.subList(0, Math.min(rows.size(), CustomerFile.MAX_TITLE_ROWS));
        Optional<Row> header = CustomerFile.header(first, reader, options);
        return header.or(() -> first.stream()
                        .min(Comparator.comparingInt(row -> -row.filled().size())))
                .map(row -> new Top(sheet, row, rows.subList(rows.indexOf(row) + 1, rows.size()), header.isPresent()));
    }

    private void enter(Top top, HeadingReader.Attempt attempt) {
        Map<Integer, String> meanings = new HashMap<>();
        attempt.columns().used().values().forEach(column -> meanings.put(column.position(), meaning(column)));
        for (int position = 0; position < top.header.width(); position++) {
            String heading = top.header.cell(position);
            Refusal doubt = attempt.doubts().get(position);
            Entry entry = new Entry(
                    heading,
                    samples(top, position),
                    meanings.getOrDefault(position, ""),
                    Measure.of(Heading.of(heading).unit()).map(Measure::unit).orElse(""),
                    doubt == null ? List.of() : doubt.diagnostics());
            if (!heading.isEmpty()) {
                entries.putIfAbsent(heading, entry);
            }
        }
        int contractColumn = attempt.columns().position(ListWords.CONTRACT);
        top.rows.forEach(row -> contracts.add(row.cell(contractColumn)));
    }

    private static String meaning(Column column) {
        return Measure.of(column.unit())
                .filter(measure -> measure.name().equals(column.name()))
                .map(Measure::unit)
                .orElse(column.name());
    }

    private static List<Text> samples(Top top, int column) {
        return top.rows.stream()
                .filter(row -> !row.cell(column).isEmpty())
                .map(row -> sample(top.sheet, row, column))
                .distinct()
                .limit(CELLS_SHOWN)
                .toList();
    }

    /** A workbook stores its numbers and days in a form that its user has never seen. */
    private static Text sample(Sheet sheet, Row row, int column) {
        String text = row.cell(column);
        if (text.equals(Row.UNCALCULATED)) {
            return say("batch.uncalculated");
        }
        Optional<LocalDate> day =
                Dates.parse(text).filter(parsed -> parsed.toString().equals(text));
        return day.isPresent() && !(sheet instanceof CsvSheet)
                ? Text.of(day.get())
                : Text.sentences(RowPricer.copied(row, column), row.units().getOrDefault(column, ""));
    }

    public List<Entry> columns() {
        return List.copyOf(entries.values());
    }

    /** The titles to choose from; none unless there are several. */
    public List<String> sheets() {
        List<Sheet> sheets = file.book().sheets();
        return sheets.size() < 2
                ? List.of()
                : sheets.stream()
                        .map(sheet -> sheet.name().substring(file.name().length() + 1))
                        .toList();
    }

    /** What the first rows have in the column for the contract. */
    public Set<String> contracts() {
        return Collections.unmodifiableSet(contracts);
    }

    /** What would stop a run, the faults of single columns included. */
    public List<Diagnostic> faults() {
        return List.copyOf(faults);
    }

    public List<Diagnostic> warnings() {
        return opened.warnings();
    }

    /** A number that the first rows leave in doubt, such as 27.000. */
    public Optional<String> doubtfulNumber() {
        return firstDoubt(CustomerList::doubtfulNumber);
    }

    /** A date that the first rows leave in doubt, such as 01/03/2019. */
    public Optional<String> doubtfulDate() {
        return firstDoubt(CustomerList::doubtfulDate);
    }

    private Optional<String> firstDoubt(BiFunction<CustomerList, List<Row>, Optional<String>> doubt) {
        return IntStream.range(0, opened.lists().size())
                .mapToObj(i -> doubt.apply(opened.lists().get(i), tops.get(i).rows))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** Reads the whole list, or until the count is no longer wanted. */
    public long countRows(BooleanSupplier wanted) {
        long count = 0;
        for (CustomerList list : opened.lists()) {
            try (Stream<Row> rows = list.rows()) {
                count += rows.takeWhile(row -> wanted.getAsBoolean()).count();
            }
        }
        return count;
    }
}

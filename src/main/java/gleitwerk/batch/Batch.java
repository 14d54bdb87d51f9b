package gleitwerk.batch;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.file.AtomicFile;
import gleitwerk.file.Folders;
import gleitwerk.number.DecimalSign;
import gleitwerk.table.Row;
import gleitwerk.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One run over a customer list. The results and the rejects each appear whole or not at all. */
public final class Batch {
    private static final int PORTION = 1024;
    private static final int REJECTS_SHOWN = 5;
    private static final int MAX_FOOTER_ROWS = 20;

    /** Narrow on purpose: "Anna Schmidt" is a customer whose contract is missing. */
    private static final Pattern FOOTER = Pattern.compile(
            "(?iu)[#*_©-].*|(stand|quelle|source|erstellt|created|generated|export\\p{L}*|printed|gedruckt|seite|page|ende?|total|summe|hinweis|notes?)\\b[^;\\t\\n]*|\\d+ (rows?|records?|zeilen|datensätze)\\b.*");

    /**
     * How a run went.
     *
     * @param rejectsFile exists only if a row was rejected
     * @param notes the first rejects, and whatever else the user should know
     */
    public record Outcome(long done, long rejected, Path rejectsFile, List<String> notes, List<Diagnostic> warnings) {}

    private record Reject(Row row, String cause) {}

    private record Worked(int rows, ResultWriter.Portion results, List<Reject> rejects) {}

    private final CustomerList list;
    private final RowPricer pricer;
    private final LongConsumer progress;
    private final List<String> notes = new ArrayList<>();
    private long rows;
    private long rejected;

    private Batch(CustomerList list, RowPricer pricer, LongConsumer progress) {
        this.list = list;
        this.pricer = pricer;
        this.progress = progress;
    }

    /** {@code progress} gets the number of rows done so far. */
    public static Outcome run(
            Workspace workspace, Path customers, Path out, BatchOptions options, LongConsumer progress) {
        String name = String.valueOf(out.getFileName());
        if (!Folders.hasExtension(name, ".csv") && !Folders.hasExtension(name, ".xlsx")) {
            throw Refusal.of("--out must end in .csv or .xlsx");
        }
        Path rejects = out.resolveSibling(name.substring(0, name.lastIndexOf('.')) + ".rejects.csv");
        CustomerList list = CustomerList.open(customers, workspace, options);
        DecimalSign sign = list.decimalSign();
        // A fault in the rules or series would reject every row, so it stops the run instead.
        workspace.engine();
        try {
            for (Path target : List.of(out, rejects)) {
                if (Files.exists(target) && Files.isSameFile(target, customers)) {
                    throw Refusal.of(
                            "the run would overwrite the customer list " + customers + "; choose another --out");
                }
            }
            return new Batch(list, new RowPricer(list, workspace, options), progress).write(out, rejects, sign);
        } catch (IOException e) {
            throw Refusal.of(out.toString(), "write the file", e);
        }
    }

    private Outcome write(Path out, Path rejectsFile, DecimalSign sign) throws IOException {
        try (AtomicFile resultDraft = new AtomicFile(out);
                AtomicFile rejectDraft = new AtomicFile(rejectsFile)) {
            ResultWriter results = Folders.hasExtension(out.toString(), ".xlsx")
                    ? new XlsxResults(resultDraft.out(), pricer.headings())
                    : csv(resultDraft, sign, pricer.headings());
            ResultWriter rejects = csv(
                    rejectDraft,
                    sign,
                    Stream.concat(Stream.of("line", "cause"), list.header.row().cells().stream())
                            .toList());
            list.sheet.firstRows(list.header.row().line()).stream()
                    .filter(row -> row.line() < list.header.row().line()
                            && row.filled().size() > 1)
                    .forEach(row -> notes.add(row.location() + ": passed over, as it stands above the header"));
            process(results, rejects);
            results.finish();
            if (rejected > 0) {
                rejectDraft.commit();
            }
            resultDraft.commit();
        }
        if (rejected == 0) {
            Files.deleteIfExists(rejectsFile);
        }
        if (!pricer.provisional().isEmpty()) {
            notes.add("Prices of these contracts rest on provisional index values: "
                    + String.join(", ", pricer.provisional()));
        }
        return new Outcome(rows - rejected, rejected, rejectsFile, List.copyOf(notes), pricer.warnings());
    }

    private ResultWriter csv(AtomicFile file, DecimalSign sign, List<String> headings) throws IOException {
        ResultWriter writer = new CsvResults(file.out(), list.sheet.separator(), sign);
        ResultWriter.Portion first = writer.portion();
        first.add(List.copyOf(headings));
        first.write();
        return writer;
    }

    private void process(ResultWriter results, ResultWriter rejects) throws IOException {
        try (Pipeline<Worked> pipeline = new Pipeline<>(worked -> record(worked, rejects));
                Stream<Row> stream = list.rows()) {
            Iterator<Row> input = stream.iterator();
            while (input.hasNext()) {
                List<Row> portion = take(input);
                pipeline.submit(() -> work(portion, results.portion()));
            }
            pipeline.drain();
        }
    }

    /** Such lines are a footer only at the very end; anywhere else they are bad rows. */
    private List<Row> take(Iterator<Row> input) {
        List<Row> portion = new ArrayList<>(PORTION);
        int prose = 0;
        while (input.hasNext() && (portion.size() < PORTION || (prose > 0 && prose <= MAX_FOOTER_ROWS))) {
            Row row = input.next();
            portion.add(row);
            prose = row.width() == 1 && FOOTER.matcher(row.cell(0)).matches() ? prose + 1 : 0;
        }
        if (!input.hasNext() && prose <= MAX_FOOTER_ROWS) {
            List<Row> footer = portion.subList(portion.size() - prose, portion.size());
            footer.forEach(
                    row -> notes.add(row.location() + ": passed over as a footer: " + Diagnostic.quote(row.cell(0))));
            footer.clear();
        }
        return portion;
    }

    /** Prices contract by contract, which keeps each one's figures in the processor's cache, and writes in the list's order. */
    private Worked work(List<Row> portion, ResultWriter.Portion results) {
        Map<String, List<Integer>> byContract = new HashMap<>();
        for (int i = 0; i < portion.size(); i++) {
            byContract
                    .computeIfAbsent(pricer.contractOf(portion.get(i)), id -> new ArrayList<>())
                    .add(i);
        }
        List<List<List<Object>>> priced = new ArrayList<>(Collections.nCopies(portion.size(), List.of()));
        List<Reject> rejects = new ArrayList<>();
        for (List<Integer> positions : byContract.values()) {
            for (int i : positions) {
                try {
                    priced.set(i, pricer.price(portion.get(i)));
                } catch (Refusal refusal) {
                    rejects.add(new Reject(portion.get(i), cause(refusal)));
                }
            }
        }
        priced.forEach(rowsOfResults -> rowsOfResults.forEach(results::add));
        rejects.sort(Comparator.comparingInt(reject -> reject.row.line()));
        return new Worked(portion.size(), results, rejects);
    }

    private static String cause(Refusal refusal) {
        return refusal.diagnostics().stream()
                .map(fault -> fault.message() + (fault.hint() == null ? "" : ". " + fault.hint()))
                .collect(Collectors.joining(" | "))
                .replace('\n', ' ');
    }

    private void record(Worked worked, ResultWriter rejects) throws IOException {
        worked.results.write();
        ResultWriter.Portion portion = rejects.portion();
        for (Reject reject : worked.rejects) {
            portion.add(Stream.<Object>concat(Stream.of(reject.row.line(), reject.cause), reject.row.cells().stream())
                    .toList());
            if (++rejected <= REJECTS_SHOWN) {
                notes.add(reject.row.location() + ": " + reject.cause);
            }
        }
        portion.write();
        rows += worked.rows;
        progress.accept(rows);
    }
}

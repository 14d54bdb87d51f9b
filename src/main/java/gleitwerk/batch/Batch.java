package gleitwerk.batch;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.file.AtomicFile;
import gleitwerk.file.Folders;
import gleitwerk.number.DecimalSign;
import gleitwerk.table.CsvSheet;
import gleitwerk.table.Sheet;
import gleitwerk.workspace.Workspace;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.Stream;

/** One run over a customer list. The results and the rejects each appear whole or not at all. */
public final class Batch {
    /**
     * How a run went.
     *
     * @param rejectsFile exists only if a row was rejected
     * @param notes how the columns were used, the first rejects, and whatever else the user should know
     */
    public record Outcome(long done, long rejected, Path rejectsFile, List<String> notes, List<Diagnostic> warnings) {}

    private final Job job;
    private final CustomerFile file;
    private final BatchOptions options;
    private final DecimalSign sign;

    private Batch(Job job, CustomerFile file, BatchOptions options) {
        this.job = job;
        this.file = file;
        this.options = options;
        this.sign = file.lists().get(0).decimalSign();
    }

    /** {@code progress} gets the number of rows done so far. */
    public static Outcome run(
            Workspace workspace, Path customers, Path out, BatchOptions options, LongConsumer progress) {
        Path rejects = rejectsBeside(out);
        // A fault in the one contract, the rules or the series would reject every row, so it stops the run instead.
        if (options.list().contract() != null) {
            workspace.read(workspace.contractFile(options.list().contract()));
        }
        ContractNames names = ContractNames.of(workspace, options.list().contract());
        Batch batch = new Batch(new Pricing(workspace, options), CustomerFile.open(customers, names, options), options);
        workspace.engine();
        return batch.run(customers, out, rejects, progress);
    }

    /**
     * Bills each row under both contracts. The options name the old one as the contract of all rows.
     *
     * @param tally gets the bills of each row that is not rejected, from many threads and in no order
     */
    public static Outcome compare(
            Pair pair,
            Path customers,
            Path out,
            BatchOptions options,
            Consumer<BillPair> tally,
            LongConsumer progress) {
        Path rejects = rejectsBeside(out);
        CustomerFile file = CustomerFile.open(customers, ContractNames.of(pair), options);
        return new Batch(new Rebilling(pair, options, tally), file, options).run(customers, out, rejects, progress);
    }

    private static Path rejectsBeside(Path out) {
        String name = String.valueOf(out.getFileName());
        if (!Folders.hasExtension(name, ".csv") && !Folders.hasExtension(name, ".xlsx")) {
            throw Refusal.of("--out must end in .csv or .xlsx");
        }
        return out.resolveSibling(name.substring(0, name.lastIndexOf('.')) + ".rejects.csv");
    }

    private Outcome run(Path customers, Path out, Path rejects, LongConsumer progress) {
        try {
            for (Path target : List.of(out, rejects)) {
                if (Files.exists(target) && Files.isSameFile(target, customers)) {
                    throw Refusal.of(
                            "the run would overwrite the customer list " + customers + "; choose another --out");
                }
            }
            return write(out, rejects, progress);
        } catch (IOException e) {
            throw Refusal.of(out.toString(), Refusal.Access.WRITE, e);
        }
    }

    private Outcome write(Path out, Path rejectsFile, LongConsumer progress) throws IOException {
        Outcome outcome;
        try (AtomicFile resultDraft = new AtomicFile(out);
                AtomicFile rejectDraft = new AtomicFile(rejectsFile)) {
            ResultWriter results = results(out, resultDraft);
            Ledger ledger = new Ledger(csv(rejectDraft), file.lists().size() > 1, progress);
            priceAll(results, ledger);
            results.finish();
            outcome = new Outcome(ledger.priced(), ledger.rejected(), rejectsFile, ledger.notes(), warnings(ledger));
            if (outcome.rejected > 0) {
                rejectDraft.commit();
            }
            resultDraft.commit();
        }
        if (outcome.rejected == 0) {
            Files.deleteIfExists(rejectsFile);
        }
        return outcome;
    }

    private void priceAll(ResultWriter results, Ledger ledger) throws IOException {
        for (CustomerList list : file.lists()) {
            new ListRun(list, new RowPricer(list, job.on(list)), ledger).writeTo(results);
        }
        job.notes().forEach(ledger::note);
    }

    private List<Diagnostic> warnings(Ledger ledger) {
        List<Diagnostic> warnings = new ArrayList<>(file.warnings());
        file.lists().forEach(list -> warnings.addAll(list.warnings.all()));
        warnings.addAll(ledger.repeats().warnings(file.lists()));
        return List.copyOf(warnings);
    }

    private ResultWriter results(Path out, AtomicFile draft) throws IOException {
        List<String> headings = Stream.concat(job.headings().stream(), options.list().kept().stream())
                .toList();
        if (Folders.hasExtension(out.toString(), ".xlsx")) {
            return new XlsxResults(draft.out(), headings);
        }
        ResultWriter writer = csv(draft);
        ResultWriter.Portion first = writer.portion();
        first.add(List.copyOf(headings));
        first.write();
        return writer;
    }

    /** Excel needs a byte-order mark to show the umlauts of UTF-8. A list without one comes from a program that may not want it. */
    private ResultWriter csv(AtomicFile draft) throws IOException {
        Sheet sheet = file.lists().get(0).sheet;
        if (!(sheet instanceof CsvSheet text && text.isPlainUtf8())) {
            draft.out().write("\ufeff".getBytes(StandardCharsets.UTF_8));
        }
        return new CsvResults(draft.out(), sheet.separator(), sign);
    }
}

package gleitwerk.batch;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import gleitwerk.number.Amount;
import gleitwerk.number.Currency;
import gleitwerk.number.DecimalSign;
import gleitwerk.table.CsvSheet;
import gleitwerk.table.Sheet;
import gleitwerk.workspace.Workspace;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.stream.Stream;

/** One run over a customer list. */
public final class Batch {
    /**
     * How a run went.
     *
     * @param rejectsFile has content only if a row was rejected
     * @param remarks how the columns were used, the first rejects, and whatever else the user should know
     * @param causes of the rejects, the most frequent first
     * @param firstRows the headings and the first few results, as texts and {@link Amount}s
     */
    public record Outcome(
            long done,
            long rejected,
            Path rejectsFile,
            List<Text> remarks,
            List<Diagnostic> warnings,
            List<RejectCause> causes,
            List<List<Object>> firstRows) {
        public Outcome(long done, long rejected, Path rejectsFile, List<String> notes) {
            this(done, rejected, rejectsFile, notes.stream().map(Text::of).toList(), List.of(), List.of(), List.of());
        }

        /** The remarks in English. */
        public List<String> notes() {
            return remarks.stream().map(Voice.PLAIN::show).toList();
        }
    }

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

    /** {@code progress} gets the number of rows done so far. If it throws, the run ends. */
    public static Outcome run(
            Workspace workspace, Path customers, Path out, BatchOptions options, LongConsumer progress) {
        return run(workspace, ListFile.of(customers), new ResultFiles.Named(out), options, progress);
    }

    public static Outcome run(
            Workspace workspace, ListFile customers, ResultFiles out, BatchOptions options, LongConsumer progress) {
        // A fault in the one contract, the rules or the series would reject every row, so it stops the run instead.
        if (options.list().contract() != null) {
            workspace.read(workspace.contractFile(options.list().contract()));
        }
        ContractNames names = ContractNames.of(workspace, options.list().contract());
        Function<Job, Outcome> running = job -> {
            Batch batch = new Batch(job, CustomerFile.open(customers, names, options), options);
            workspace.engine();
            return batch.run(customers, out, progress);
        };
        try {
            return running.apply(new Pricing(workspace, options, false));
        } catch (Pricing.OtherCurrency found) {
            // Starting again is cheaper than reading every list twice to find out in advance.
            return running.apply(new Pricing(workspace, options, true));
        }
    }

    /**
     * Bills each row under both contracts. The options name the old one as the contract of all rows.
     *
     * @param tally gets the bills of each row that is not rejected, from many threads and in no order
     */
    public static Outcome compare(
            Pair pair,
            Currency currency,
            ListFile customers,
            ResultFiles out,
            BatchOptions options,
            Consumer<BillPair> tally,
            LongConsumer progress) {
        CustomerFile file = CustomerFile.open(
                customers,
                ContractNames.of(pair.old().contract(), pair.proposed().contract()),
                options);
        return new Batch(new Rebilling(pair, currency, options, tally), file, options).run(customers, out, progress);
    }

    private Outcome run(ListFile customers, ResultFiles out, LongConsumer progress) {
        try {
            for (Path target : List.of(out.results(), out.rejects())) {
                if (Files.exists(target) && Files.isSameFile(target, customers.path())) {
                    throw Refusal.of(say("batch.wouldOverwrite", customers.name()));
                }
            }
            return out.fill((results, rejects) -> write(out, results, rejects, progress));
        } catch (IOException e) {
            throw Refusal.of(out.results().toString(), Refusal.Access.WRITE, e);
        }
    }

    private Outcome write(ResultFiles out, OutputStream resultBytes, OutputStream rejectBytes, LongConsumer progress)
            throws IOException {
        List<String> headings = Stream.concat(job.headings().stream(), options.list().kept().stream())
                .map(options.voice()::show)
                .toList();
        ResultWriter results = out.isWorkbook()
                ? new XlsxResults(resultBytes, options.voice().say("batch.results"), headings)
                : csv(resultBytes).startingWith(headings);
        RejectsFile rejects = new RejectsFile(csv(rejectBytes), file.lists().size() > 1, options);
        Ledger ledger = new Ledger(rejects, headings, progress);
        for (CustomerList list : file.lists()) {
            new ListRun(list, new RowPricer(list, job.on(list)), ledger, options.voice()).writeTo(results);
        }
        job.notes().forEach(ledger::note);
        results.finish();
        return ledger.outcome(out.rejects(), file);
    }

    /**
     * Excel needs a byte-order mark to show the umlauts of UTF-8. A list without one comes from a program that may not want
     * it, unless German is asked for.
     */
    private CsvResults csv(OutputStream bytes) throws IOException {
        Sheet sheet = file.lists().get(0).sheet;
        if (options.inGerman() || !(sheet instanceof CsvSheet text && text.isPlainUtf8())) {
            bytes.write("\ufeff".getBytes(StandardCharsets.UTF_8));
        }
        return new CsvResults(bytes, sheet.separator(), sign);
    }
}

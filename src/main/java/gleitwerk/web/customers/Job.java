package gleitwerk.web.customers;

import static gleitwerk.message.Message.say;
import static java.util.Objects.requireNonNull;

import gleitwerk.batch.Batch;
import gleitwerk.batch.BatchOptions;
import gleitwerk.batch.ListFile;
import gleitwerk.batch.ResultFiles;
import gleitwerk.compare.Comparer;
import gleitwerk.compare.Comparison;
import gleitwerk.compare.Customers;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.message.Voice;
import gleitwerk.web.site.LiveWorkspace;
import gleitwerk.web.site.Visit;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** An assignment that is being carried out in the background, on one state of the workspace, and what came of it. */
final class Job implements AutoCloseable {
    /** How it ended. A comparison of the standard cases has no run over a list, and a job that stopped has only faults. */
    record Result(Batch.@Nullable Outcome run, @Nullable Comparison comparison, List<Diagnostic> faults) {}

    private final String id = Custody.newId();
    private final Assignment assignment;
    private final @Nullable ListFile list;
    private final LiveWorkspace.Snapshot snapshot;
    private final Voice voice;
    private final Runnable afterPortion;
    private final PrivateFiles files = new PrivateFiles();
    private final ResultFiles out;
    private final CompletableFuture<Result> result = new CompletableFuture<>();
    private volatile long rowsDone;
    private volatile long rowsInAll;

    private Job(Assignment assignment, @Nullable ListFile list, Visit visit, Runnable afterPortion) {
        this.assignment = assignment;
        this.list = list;
        this.snapshot = visit.snapshot();
        this.voice = visit.voice();
        this.afterPortion = afterPortion;
        this.out = files.forResults(assignment.wantsWorkbook());
    }

    /** Only a comparison does without a list. */
    static Job start(Assignment assignment, @Nullable ListFile list, Visit visit, Runnable afterPortion) {
        Job job = new Job(assignment, list, visit, afterPortion);
        daemon(job::work).start();
        if (list != null) {
            daemon(() -> job.count(list)).start();
        }
        return job;
    }

    static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "customers");
        thread.setDaemon(true);
        return thread;
    }

    private void work() {
        try {
            assignment.uses().requireDistinct();
            result.complete(assignment.compares() ? compare() : price());
        } catch (Refusal refusal) {
            result.complete(new Result(null, null, refusal.diagnostics()));
        } catch (RuntimeException | Error problem) {
            result.complete(new Result(null, null, List.of(Diagnostic.of(say("site.internalError", problem)))));
        }
    }

    private Result price() {
        Batch.Outcome run =
                Batch.run(snapshot.workspace(), requireNonNull(list), out, assignment.options(voice), this::advance);
        return new Result(run, null, List.of());
    }

    private Result compare() {
        assignment.requireBothContracts();
        Comparer comparer = new Comparer(
                snapshot.tariff(assignment.field(Assignment.CONTRACT)),
                snapshot.tariff(assignment.field(Assignment.PROPOSED)),
                assignment.query(),
                snapshot.today());
        BatchOptions options = assignment.options(voice);
        Comparison comparison = list == null
                ? comparer.forStandardCases()
                : comparer.forList(
                        new Customers(list, out, options.list(), options.decimal(), options.dateOrder(), voice),
                        this::advance);
        return new Result(comparison.list(), comparison, List.of());
    }

    private void advance(long rows) {
        if (!isRunning()) {
            throw Refusal.of(say("batch.interrupted"));
        }
        rowsDone = rows;
        afterPortion.run();
    }

    /** Beside the work, so that this need not wait for it. Whatever stops the count stops the work too, and shows there. */
    private void count(ListFile file) {
        new Faults()
                .attempt(() ->
                        rowsInAll = assignment.preview(file, snapshot, voice).countRows(this::isRunning));
    }

    String id() {
        return id;
    }

    String address() {
        return Assignment.PAGE + "/runs/" + id;
    }

    Assignment assignment() {
        return assignment;
    }

    Optional<String> listName() {
        return Optional.ofNullable(list).map(ListFile::name);
    }

    ResultFiles out() {
        return out;
    }

    long rowsDone() {
        return rowsDone;
    }

    /** Zero until they are counted. */
    long rowsInAll() {
        return rowsInAll;
    }

    boolean isRunning() {
        return !result.isDone();
    }

    Optional<Result> result() {
        return isRunning() ? Optional.empty() : Optional.of(result.join());
    }

    boolean isOutdatedIn(LiveWorkspace.Snapshot now) {
        return !now.state().equals(snapshot.state());
    }

    /** The work stops at its next portion of rows. */
    @Override
    public void close() {
        result.complete(new Result(null, null, List.of(Diagnostic.of(say("batch.interrupted")))));
        files.close();
    }
}

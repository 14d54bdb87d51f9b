package gleitwerk.web.customers;

import gleitwerk.batch.ListFile;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The customer data that the server holds: one list and one run, each under an id that cannot be guessed. They are removed
 * when another takes their place, after an hour without use, and when the server stops.
 */
public final class Custody implements AutoCloseable {
    static final Duration PATIENCE = Duration.ofHours(1);

    private record Held(String id, ListFile list, PrivateFiles files) {}

    private final ScheduledExecutorService keeper = Executors.newSingleThreadScheduledExecutor(Job::daemon);
    private Instant lastUse = Instant.now();
    private @Nullable Held held;
    private @Nullable Job job;

    @SuppressWarnings("FutureReturnValueIgnored") // It repeats until the keeper is shut down.
    public Custody() {
        keeper.scheduleWithFixedDelay(() -> clearIfIdle(Instant.now()), 1, 1, TimeUnit.MINUTES);
    }

    static String newId() {
        return UUID.randomUUID().toString();
    }

    /** Takes over the files in which the list lies, and gives its id. */
    synchronized String keep(ListFile list, PrivateFiles files) {
        clear();
        held = new Held(newId(), list, files);
        lastUse = Instant.now();
        return held.id;
    }

    synchronized void keep(Job next) {
        endJob();
        job = next;
        lastUse = Instant.now();
    }

    synchronized Optional<ListFile> list(String id) {
        return used(Optional.ofNullable(held).filter(one -> one.id.equals(id)).map(Held::list));
    }

    synchronized Optional<Job> job(String id) {
        return used(Optional.ofNullable(job).filter(one -> one.id().equals(id)));
    }

    private <T> Optional<T> used(Optional<T> found) {
        lastUse = found.isPresent() ? Instant.now() : lastUse;
        return found;
    }

    synchronized void removeList(String id) {
        list(id).ifPresent(found -> clear());
    }

    synchronized void cancel(String id) {
        job(id).ifPresent(found -> endJob());
    }

    synchronized void clearIfIdle(Instant now) {
        if (job != null && job.isRunning()) {
            lastUse = now;
        } else if (now.isAfter(lastUse.plus(PATIENCE))) {
            clear();
        }
    }

    private void endJob() {
        Optional.ofNullable(job).ifPresent(Job::close);
        job = null;
    }

    private void clear() {
        endJob();
        Optional.ofNullable(held).map(Held::files).ifPresent(PrivateFiles::close);
        held = null;
    }

    @Override
    public synchronized void close() {
        keeper.shutdownNow();
        clear();
    }
}

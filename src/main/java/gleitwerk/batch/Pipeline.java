package gleitwerk.batch;

import static gleitwerk.message.Message.say;

import gleitwerk.file.FileFault;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Runs portions of work on all cores, and hands back their results in the order in which they came. */
final class Pipeline<T> implements AutoCloseable {
    /** Takes each result in its turn, on the caller's thread. */
    interface Sink<T> {
        void accept(T result) throws IOException;
    }

    private final int cores = Runtime.getRuntime().availableProcessors();
    private final ExecutorService workers = Executors.newFixedThreadPool(cores);
    private final Deque<Future<T>> underWay = new ArrayDeque<>();
    private final Sink<T> sink;

    Pipeline(Sink<T> sink) {
        this.sink = sink;
    }

    /** Waits while enough is under way, which keeps memory flat however long the input is. */
    void submit(Callable<T> work) throws IOException {
        underWay.add(workers.submit(work));
        if (underWay.size() > 2 * cores) {
            takeOldest();
        }
    }

    void drain() throws IOException {
        while (!underWay.isEmpty()) {
            takeOldest();
        }
    }

    private void takeOldest() throws IOException {
        try {
            sink.accept(underWay.remove().get());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new FileFault(say("batch.interrupted"));
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException problem ? problem : new IllegalStateException(e.getCause());
        }
    }

    @Override
    public void close() {
        workers.shutdownNow();
    }
}

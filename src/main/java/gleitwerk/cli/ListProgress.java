package gleitwerk.cli;

import gleitwerk.batch.Batch;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.LongConsumer;

/** Tells the user how a run over a list goes. On a terminal it counts the rows, on a line that closing clears. */
final class ListProgress implements LongConsumer, AutoCloseable {
    private static final long PAUSE_NANOS = 200_000_000;

    @SuppressWarnings("SystemConsoleNull") // The launchers ask newer Javas for the console of Java 17.
    private final boolean onTerminal = System.console() != null;

    private final PrintWriter err;
    private long lastShown = System.nanoTime();

    ListProgress(PrintWriter err) {
        this.err = err;
    }

    @Override
    public void accept(long rows) {
        if (onTerminal && System.nanoTime() - lastShown > PAUSE_NANOS) {
            lastShown = System.nanoTime();
            err.append(String.format(Locale.ROOT, "\r%,d customers", rows)).flush();
        }
    }

    @Override
    public void close() {
        err.print(onTerminal ? "\r" + " ".repeat(30) + "\r" : "");
    }

    /** The last line of a run; {@code done} is such as "billed". */
    static String summary(Batch.Outcome outcome, String done, Path target) {
        return outcome.done() + " " + done + " in " + target
                + (outcome.rejected() == 0
                        ? ""
                        : "; " + outcome.rejected() + " rejected, with their causes in " + outcome.rejectsFile());
    }
}

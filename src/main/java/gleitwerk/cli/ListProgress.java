package gleitwerk.cli;

import static gleitwerk.message.Message.say;

import gleitwerk.batch.Batch;
import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.LongConsumer;

/** Tells the user how a run over a list goes. On a terminal it counts the rows, on a line that closing clears. */
final class ListProgress implements LongConsumer, AutoCloseable {
    private static final long PAUSE_NANOS = 200_000_000;

    @SuppressWarnings("SystemConsoleNull") // The launchers ask newer Javas for the console of Java 17.
    private final boolean onTerminal = System.console() != null;

    private final PrintWriter err;
    private final Voice voice;
    private long lastShown = System.nanoTime();

    ListProgress(PrintWriter err, Voice voice) {
        this.err = err;
        this.voice = voice;
    }

    @Override
    public void accept(long rows) {
        if (onTerminal && System.nanoTime() - lastShown > PAUSE_NANOS) {
            lastShown = System.nanoTime();
            String count = String.format(Locale.forLanguageTag(voice.language().code()), "%,d", rows);
            err.append("\r" + voice.say("cli.customersSoFar", count)).flush();
        }
    }

    @Override
    public void close() {
        err.print(onTerminal ? "\r" + " ".repeat(30) + "\r" : "");
    }

    /** The last line of a run: what was done, and what was not. */
    static Text summary(Batch.Outcome outcome, Text done) {
        return outcome.rejected() == 0 ? done : say("cli.rejected", done, outcome.rejected(), outcome.rejectsFile());
    }
}

package gleitwerk.file;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slf4j.LoggerFactory;

/**
 * A hidden temporary file that is locked while its run lives. The system frees the lock of a killed run, which is how the
 * next one knows what to remove, even where the two cannot see each other's processes.
 */
public final class Claim implements Closeable {
    /** The process id, the process' start, and a count. Release 0.1.0 leaves out the start, and takes no lock. */
    private static final Pattern NAME = Pattern.compile("\\.gleitwerk-(\\d{1,18})(-\\d+)?-\\d+\\.tmp");

    private static final String OWN = ".gleitwerk-" + ProcessHandle.current().pid() + "-"
            + ProcessHandle.current()
                    .info()
                    .startInstant()
                    .orElseGet(Instant::now)
                    .toEpochMilli() + "-";
    private static final AtomicLong COUNT = new AtomicLong();
    /** Past any content, since Windows keeps readers out of a locked range. */
    private static final long LOCKED_BYTE = Long.MAX_VALUE - 1;

    private final Path path;
    private final FileChannel channel;

    private Claim(Path folder) throws IOException {
        path = folder.resolve(OWN + COUNT.incrementAndGet() + ".tmp");
        channel = FileChannel.open(path, CREATE_NEW, WRITE);
        path.toFile().deleteOnExit();
    }

    /** A new file in that folder, from which those of dead runs are removed first. */
    static Claim in(Path folder) throws IOException {
        sweep(folder);
        Claim claim = new Claim(folder);
        // Until it is locked, another run can take it for abandoned.
        while (!claim.lock()) {
            claim.close();
            claim = new Claim(folder);
        }
        return claim;
    }

    private boolean lock() {
        try {
            return channel.tryLock(LOCKED_BYTE, 1, false) != null && Files.exists(path);
        } catch (IOException e) {
            // Where a file system has no locks, nobody sweeps either.
            return true;
        }
    }

    /** Removes the temporary files of dead runs, each with the files whose names start with its own. */
    public static void sweep(Path folder) {
        List<String> names = List.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0]));
        for (String name : names) {
            // Merely opening and closing a file of this process would free its lock.
            if (!name.startsWith(OWN) && mayBeAbandoned(NAME.matcher(name))) {
                removeIfUnlocked(folder, name, names);
            }
        }
    }

    private static boolean mayBeAbandoned(Matcher name) {
        return name.matches()
                && (name.group(2) != null
                        || ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty());
    }

    /** One thread at a time, as Java refuses two locks on one file. */
    private static synchronized void removeIfUnlocked(Path folder, String name, List<String> neighbours) {
        Path file = folder.resolve(name);
        if (!Files.isRegularFile(file, NOFOLLOW_LINKS)) {
            return;
        }
        try (FileChannel other = FileChannel.open(file, WRITE, NOFOLLOW_LINKS)) {
            if (other.tryLock(LOCKED_BYTE, 1, false) != null) {
                for (String companion : neighbours.stream()
                        .filter(one -> one.startsWith(name + "."))
                        .toList()) {
                    Files.deleteIfExists(folder.resolve(companion));
                }
                Files.deleteIfExists(file);
            }
        } catch (IOException e) {
            LoggerFactory.getLogger(Claim.class).debug("a temporary file was left in place", e);
        }
    }

    Path path() {
        return path;
    }

    /** The only way to the content: opening the path again would free the lock. */
    FileChannel channel() {
        return channel;
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            Files.deleteIfExists(path);
        }
    }
}

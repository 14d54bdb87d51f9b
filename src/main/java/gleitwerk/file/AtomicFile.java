package gleitwerk.file;

import static gleitwerk.message.Message.say;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import gleitwerk.diagnostic.Refusal;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/**
 * A file that appears whole or not at all: the content goes to a hidden neighbour, which takes the file's place on
 * {@link #commit}. Closing without that leaves no trace, and the next write to the folder removes that of a killed run.
 */
public final class AtomicFile implements Closeable {
    /** Produces a file's bytes. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private final Path file;
    private final Claim draft;
    private final OutputStream out;

    public AtomicFile(Path target) throws IOException {
        file = target.toAbsolutePath();
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new FileFault(say("file.notAFile"));
        }
        Path folder = requireNonNull(file.getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        draft = Claim.in(folder);
        out = new BufferedOutputStream(Channels.newOutputStream(draft.channel()), 1 << 16) {
            /** Writers close their stream, but the draft must stay locked until it has taken the file's place. */
            @Override
            public void close() throws IOException {
                flush();
            }
        };
    }

    public static void write(Path target, String text) {
        write(target, out -> out.write(text.getBytes(UTF_8)));
    }

    public static void write(Path target, Content content) {
        try (AtomicFile file = new AtomicFile(target)) {
            content.writeTo(file.out());
            file.commit();
        } catch (IOException e) {
            throw Refusal.of(target.toString(), Refusal.Access.WRITE, e);
        }
    }

    public OutputStream out() {
        return out;
    }

    public void commit() throws IOException {
        out.flush();
        // Without this, a power cut could leave the new name on a file whose content never reached the disk.
        draft.channel().force(false);
        Files.move(draft.path(), file, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    }

    @Override
    public void close() throws IOException {
        draft.close();
    }
}

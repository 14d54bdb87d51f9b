package gleitwerk.file;

import gleitwerk.diagnostic.Refusal;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Temporary files that are deleted on closing, or after a killed run by the next one. */
public final class Scratch implements AutoCloseable {
    private final Path folder = Path.of(System.getProperty("java.io.tmpdir"));
    private final List<Path> files = new ArrayList<>();
    private @Nullable Claim claim;

    public Path hold(InputStream content) {
        try {
            // Whoever reads a file frees its lock, so an empty one holds the claim for all.
            if (claim == null) {
                claim = Claim.in(folder);
            }
            Path file = Files.createTempFile(folder, claim.path().getFileName() + ".", ".tmp");
            files.add(file);
            // An interrupted run closes nothing.
            file.toFile().deleteOnExit();
            try (OutputStream out = Files.newOutputStream(file)) {
                content.transferTo(out);
            }
            return file;
        } catch (IOException e) {
            throw Refusal.of(folder.toString(), Refusal.Access.WRITE, e);
        }
    }

    @Override
    public void close() {
        files.stream().map(Path::toFile).forEach(File::delete);
        try {
            if (claim != null) {
                claim.close();
            }
        } catch (IOException e) {
            throw Refusal.of(folder.toString(), Refusal.Access.REMOVE, e);
        }
    }
}

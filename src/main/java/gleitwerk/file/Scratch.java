package gleitwerk.file;

import gleitwerk.diagnostic.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Temporary files that are deleted on closing. */
public final class Scratch implements AutoCloseable {
    private final List<Path> files = new ArrayList<>();

    public Path hold(InputStream content) {
        try {
            Path file = Files.createTempFile("gleitwerk", ".tmp");
            files.add(file);
            try (OutputStream out = Files.newOutputStream(file)) {
                content.transferTo(out);
            }
            return file;
        } catch (IOException e) {
            throw Refusal.of("a temporary file", "write the file", e);
        }
    }

    @Override
    public void close() {
        files.stream().map(Path::toFile).filter(file -> !file.delete()).forEach(java.io.File::deleteOnExit);
    }
}

package gleitwerk.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    private Path folder;

    @Test
    void aWriteThatFailsLeavesTheEarlierFileAndNoOther() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "earlier");
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write('x');
                    out.close();
                    throw new IOException("the disk is full");
                }))
                .hasMessageContaining("the disk is full");
        assertThat(file).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactly("a");
    }

    @Test
    void aWriterMayCloseItsStream() {
        AtomicFile.write(folder.resolve("a"), out -> {
            out.write('x');
            out.close();
        });
        assertThat(folder.resolve("a")).hasContent("x");
    }

    @Test
    void aFolderIsNotReplaced() throws IOException {
        Path empty = Files.createDirectory(folder.resolve("a"));
        assertThatThrownBy(() -> AtomicFile.write(empty, "x")).hasMessageContaining("it is a folder");
        assertThat(empty).isEmptyDirectory();
    }
}

package gleitwerk.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClaimTest {
    /** Opens a draft and a scratch file, says so, and waits to be killed. */
    public static final class Run {
        public static void main(String[] args) throws IOException {
            try (AtomicFile draft = new AtomicFile(Path.of(args[0], "out.csv"));
                    Scratch scratch = new Scratch()) {
                draft.out().close();
                Files.readAllBytes(scratch.hold(InputStream.nullInputStream()));
                System.out.println();
                System.in.read();
            }
        }
    }

    @Test
    void theFilesOfARunGoOnceItIsKilledAndNoSooner(@TempDir Path folder) throws Exception {
        Process run = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Djava.io.tmpdir=" + folder,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Run.class.getName(),
                        folder.toString())
                .start();
        try {
            assertThat(run.getInputStream().read()).isPositive();
            AtomicFile.write(folder.resolve("out.csv"), "first");
            assertThat(folder.toFile().list()).hasSize(4);
        } finally {
            run.destroyForcibly().waitFor();
        }
        String ofTheRelease = ".gleitwerk-" + ProcessHandle.current().pid() + "-1.tmp";
        Files.createFile(folder.resolve(ofTheRelease));
        Files.createFile(folder.resolve(".gleitwerk-" + run.pid() + "-1.tmp"));
        Files.createFile(folder.resolve(".gleitwerk-notes.tmp"));
        AtomicFile.write(folder.resolve("out.csv"), "second");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("out.csv", ofTheRelease, ".gleitwerk-notes.tmp");
    }

    @Test
    void twoDraftsOfOneRunLeaveEachOtherAlone(@TempDir Path folder) throws IOException {
        try (AtomicFile first = new AtomicFile(folder.resolve("a"))) {
            first.out().write('1');
            AtomicFile.write(folder.resolve("b"), "2");
            first.commit();
        }
        assertThat(folder.resolve("a")).hasContent("1");
    }
}

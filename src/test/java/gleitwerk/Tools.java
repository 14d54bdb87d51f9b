package gleitwerk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/** Programs and real files that some tests need. Without one the test is skipped, except in CI, where it fails. */
public final class Tools {
    private static final Path SHARED = Path.of("../shared");

    private Tools() {}

    public static Path require(String name) {
        Optional<Path> found = Arrays.stream(System.getenv("PATH").split(java.io.File.pathSeparator))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst();
        return found.orElseGet(() -> missing(name + " is not on the PATH"));
    }

    /** A file in {@code ../shared}. No run can install that folder, so without it the test is skipped in CI too. */
    public static Path shared(String name) {
        assumeTrue(Files.isDirectory(SHARED), "the real downloads are not beside the checkout");
        Path file = SHARED.resolve(name);
        return Files.exists(file) ? file : missing(file + " is missing");
    }

    private static Path missing(String reason) {
        assertThat(System.getenv("GLEITWERK_REQUIRE_TOOLS")).as(reason).isNull();
        System.err.println("Skipping a test: " + reason);
        return abort(reason);
    }

    public static String run(String name, String... args) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Stream.concat(Stream.of(require(name).toString()), Stream.of(args))
                                .toList())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}

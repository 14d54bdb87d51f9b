package gleitwerk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Java 24 and later warn on standard error when a library reaches for {@code sun.misc.Unsafe} or native code. */
class NewJavaIT {
    private static final String JAR = Sandbox.CHECKOUT.path("target/gleitwerk.jar");
    private static final Pattern FROM_25 = Pattern.compile("JAVA_VERSION=\"(2[5-9]|[3-9]\\d)");

    @TempDir
    Path folder;

    @Test
    void xstreamIsNotBundled() throws IOException {
        try (JarFile jar = new JarFile(JAR)) {
            assertThat(jar.stream()).noneMatch(entry -> entry.getName().startsWith("com/thoughtworks/xstream/"));
        }
    }

    @Test
    @Timeout(300)
    void noCommandDrawsAWarning() throws Exception {
        Optional<Path> home = newJava();
        assumeTrue(home.isPresent(), "no Java 25 or later is in JAVA_25_HOME, or beside this one");
        Path java = home.orElseThrow().resolve("bin/java");
        for (String workbook : List.of("list.xls", "list.ods")) {
            Files.copy(Path.of("src/test/resources/workbooks", workbook), folder.resolve(workbook));
        }

        run(java, "init . --samples");
        assertThat(run(java, "price niesky --on 2020-01-01")).as("a cold cache").contains("GP 46.67");
        Files.writeString(folder.resolve("wage.csv"), "Monat;Lohn\n2020-01;20,5\n2020-02;20,7\n2020-03;20,9\n");
        run(java, "import wage.csv --as WAGE --base none");
        ExecutorService cores = Executors.newFixedThreadPool(2);
        List<Future<String>> runs = Stream.of(
                        "check",
                        "sheet niesky --on 2020-01-01 --out sheet.pdf",
                        "sheet niesky --on 2020-01-01 --out sheet.xlsx",
                        "batch list.xls --from 2020-01-01 --to 2020-12-31 --out prices.xlsx",
                        "batch list.ods --from 2020-01-01 --to 2020-12-31 --out prices.csv")
                .map(words -> cores.submit(() -> run(java, words)))
                .toList();
        cores.shutdown();
        assertThat(runs.get(0).get()).as("a warm cache").contains(" 0 failed");
        for (Future<String> run : runs) {
            run.get();
        }
        serve(java);
    }

    private static Optional<Path> newJava() {
        Path current = Path.of(System.getProperty("java.home"));
        File[] neighbours =
                Objects.requireNonNullElse(current.getParent().toFile().listFiles(), new File[0]);
        return Optional.ofNullable(System.getenv("JAVA_25_HOME"))
                .map(Path::of)
                .or(() -> Stream.of(neighbours)
                        .map(File::toPath)
                        .filter(NewJavaIT::isNew)
                        .findFirst());
    }

    private static boolean isNew(Path home) {
        try {
            return FROM_25.matcher(Files.readString(home.resolve("release"))).find();
        } catch (IOException notAJava) {
            return false;
        }
    }

    private String run(Path java, String words) throws Exception {
        Path errors = Files.createTempFile(folder, "errors", ".txt");
        Process process = start(java, words, errors);
        String out = String.join("\n", process.inputReader().lines().toList());
        assertThat(process.waitFor())
                .as(words + ": " + Files.readString(errors))
                .isZero();
        assertThat(errors).content().as(words).doesNotContain("WARNING");
        return out;
    }

    private void serve(Path java) throws Exception {
        Path errors = folder.resolve("errors.txt");
        Process server = start(java, "serve --port 0", errors);
        try {
            String line = server.inputReader().readLine();
            assertThat(line).as(Files.readString(errors)).contains(" is at http://");
            URI address = URI.create(line.substring(line.lastIndexOf("http://")));
            assertThat(address.toURL().openStream()).asString(UTF_8).contains("niesky");
        } finally {
            server.destroy();
            server.waitFor();
        }
        assertThat(errors).content().doesNotContain("WARNING");
    }

    private Process start(Path java, String words, Path errors) throws IOException {
        List<String> command =
                new ArrayList<>(List.of(java.toString(), "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-jar", JAR));
        command.addAll(List.of(words.split(" ")));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectError(errors.toFile());
        builder.environment().put("GLEITWERK_CACHE", folder.resolve("cache").toString());
        return builder.start();
    }
}

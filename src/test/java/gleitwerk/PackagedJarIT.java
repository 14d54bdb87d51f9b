package gleitwerk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackagedJarIT {
    @TempDir
    Path folder;

    @Test
    void theJarAloneMakesAWorkspaceAndPricesIt() throws Exception {
        assertThat(run("init", "my workspace", "--samples")).startsWith("Made the workspace");
        assertThat(run("-C", "my workspace", "price", "niesky", "--on", "01.01.2020"))
                .startsWith("Fernwärme Niesky")
                .contains("GP 46.67 EUR/kW/a", "AP 0.068 EUR/kWh");
        assertThat(run("-C", "my workspace", "check")).contains(" 0 failed, 0 faults");
    }

    private String run(String... args) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-jar",
                Sandbox.CHECKOUT.path("target/gleitwerk.jar")));
        command.addAll(List.of(args));
        Path errors = folder.resolve("errors.txt");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectError(errors.toFile())
                .start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(Files.readString(errors)).isZero();
        return out;
    }
}

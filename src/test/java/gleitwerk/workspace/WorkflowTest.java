package gleitwerk.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import gleitwerk.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the steps of the workflow that {@code init} writes, with shell functions in place of the programs. */
class WorkflowTest {
    private static final String PROGRAMS = """
            git() { :; }
            gleitwerk() { echo "result of $1"; [ "$1" != check ] || echo '<testsuites/>' >"$3"; return "$EXIT"; }
            """;

    @TempDir
    Path folder;

    private List<JsonNode> steps;

    @BeforeEach
    void init() throws IOException {
        Scaffold.create(folder, false, false);
        JsonNode workflow = new YAMLMapper()
                .readTree(folder.resolve(".github/workflows/tariffs.yml").toFile());
        steps = workflow.at("/jobs/tariffs/steps").valueStream().toList();
        Files.createDirectory(folder.resolve("report"));
    }

    @Test
    void aFailedCheckFailsItsStepAndLeavesItsReport() throws Exception {
        assertThat(run("Check", 1)).isEqualTo(1);
        assertThat(folder.resolve("report/checks.xml")).hasContent("<testsuites/>");
        assertThat(folder.resolve("report/checks.txt")).hasContent("result of check");
    }

    @Test
    void pricesThatDifferAreReportedButOnlyAFaultFails() throws Exception {
        assertThat(run("Prices that change", 1)).isZero();
        assertThat(folder.resolve("report/diff.md")).hasContent("result of diff");
        assertThat(folder.resolve("summary")).hasContent("result of diff");
        assertThat(run("Prices that change", 2)).isNotZero();
    }

    @Test
    void theReportIsMadeAndKeptAfterAFailureToo() {
        assertThat(step("Keep the report").at("/with/path").asText()).isEqualTo("${{ runner.temp }}/report");
        assertThat(List.of(step("Prices that change"), step("Keep the report")))
                .allMatch(step -> step.path("if").asText().contains("!cancelled()"));
    }

    private JsonNode step(String name) {
        return steps.stream()
                .filter(step -> step.path("name").asText().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private int run(String name, int exit) throws Exception {
        // This is how GitHub starts a step that names bash as its shell.
        assertThat(step(name).path("shell").asText()).isEqualTo("bash");
        String script = PROGRAMS + step(name).path("run").asText();
        ProcessBuilder bash = new ProcessBuilder(Tools.require("bash").toString(), "-eo", "pipefail", "-c", script);
        bash.environment()
                .putAll(Map.of(
                        "EXIT", String.valueOf(exit),
                        "RUNNER_TEMP", folder.toString(),
                        "GITHUB_STEP_SUMMARY", folder.resolve("summary").toString()));
        return bash.start().waitFor();
    }
}

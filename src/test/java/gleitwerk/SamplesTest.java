package gleitwerk;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.audit.CheckReport;
import gleitwerk.audit.CheckRunner;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.rules.Rule;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Every check of every contract in the checkout is a test, so a new contract needs no Java. */
class SamplesTest {

    @TestFactory
    Stream<DynamicTest> eachCheckPasses() {
        return Samples.GLEITWERK.contracts().stream()
                .map(Samples.GLEITWERK.workspace()::tariff)
                .flatMap(tariff -> tariff.contract().checks().stream()
                        .map(check -> DynamicTest.dynamicTest(
                                tariff.contract().id() + ": " + check.name(),
                                () -> assertThat(CheckRunner.run(tariff, check).failures())
                                        .isEmpty())));
    }

    @Test
    void theWorkspaceHasNoFaultAndEveryRuleAndContractIsChecked() {
        CheckReport report = Samples.GLEITWERK.check();
        assertThat(report.faults()).isEmpty();
        assertThat(report.results()).hasSizeGreaterThan(70);
        assertThat(report.warnings())
                .extracting(Diagnostic::name)
                .as("waived-increase exists to show this one")
                .containsExactly("charged-differs");
    }

    /** A test for each rule and each row of a table: without it, some check must fail. There is no Java to fall back on. */
    @TestFactory
    Stream<DynamicTest> deletingARuleBreaksACheck(@TempDir Path folder) {
        return Samples.GLEITWERK.workspace().rules().rules().stream()
                .filter(rule -> !rule.onlyWarns())
                .map(rule -> DynamicTest.dynamicTest(rule.name(), () -> {
                    String file = rule.location().file();
                    Sandbox sandbox = new Sandbox(Files.createTempDirectory(folder, "without")).withSamples();
                    sandbox.write(file, without(rule, Sandbox.CHECKOUT.read(file)));
                    assertThat(someCheckFails(Gleitwerk.open(sandbox.root()))).isTrue();
                }));
    }

    private static boolean someCheckFails(Gleitwerk gleitwerk) {
        return gleitwerk.contracts().stream()
                .map(gleitwerk.workspace()::tariff)
                .anyMatch(tariff -> tariff.contract().checks().stream()
                        .anyMatch(check ->
                                !CheckRunner.run(tariff, check).failures().isEmpty()));
    }

    private static String without(Rule rule, String text) {
        if (!rule.location().file().endsWith(".csv")) {
            return text.replaceFirst("(?s)rule \"" + Pattern.quote(rule.name()) + "\".*?\nend", "");
        }
        List<String> rows = new ArrayList<>(text.lines().toList());
        rows.remove(rule.location().line() - 1);
        return String.join("\n", rows);
    }
}

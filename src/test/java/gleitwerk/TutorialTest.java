package gleitwerk;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the tutorial: saves each file that it prints under the name that it gives, and expects what it promises. */
class TutorialTest {
    @Test
    void leadsToThePublishedPrice(@TempDir Path folder) {
        Sandbox sandbox = new Sandbox(folder);
        sandbox.run("init", folder.toString()).succeeded();
        Pattern.compile("(?s)Save this as\\s+`(.*?)`:\\s+```\\w+\n(.*?)```")
                .matcher(Sandbox.CHECKOUT.read("docs/tutorial.md"))
                .results()
                .forEach(file -> sandbox.write(file.group(1), file.group(2)));
        assertThat(sandbox.run("price", "elster", "--on", "2019-04-01").succeeded())
                .contains("AP 8.2943 ct/kWh");
        assertThat(sandbox.run("price", "elster-large", "--on", "2019-04-01").succeeded())
                .contains("AP 7.3952 ct/kWh");
        assertThat(sandbox.run("price", "elster-large", "--on", "2024-04-01").refusal())
                .contains("CC13-77 (base 2020)");
        assertThat(sandbox.run("check").err())
                .contains("no check fires the rule \"Elster")
                .doesNotContain("retired");
        assertThat(sandbox.run("price", "elster", "--on", "2024-04-01").refusal())
                .contains("CC13-77 (base 2020)");
        Sandbox.Run edited =
                sandbox.replace("contracts/elster.json", "0,70", "0,75").run("check");
        assertThat(edited.exit()).isEqualTo(1);
        assertThat(edited.err()).contains("the weights sum to 1.05");
    }
}

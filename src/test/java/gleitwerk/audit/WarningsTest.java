package gleitwerk.audit;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.Gleitwerk;
import gleitwerk.Samples;
import gleitwerk.Sandbox;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Doubt;
import gleitwerk.rules.Rule;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WarningsTest {
    private static final String SOUND = """
            { "format": 1, "start": "2021-01-01", "vat": 0.19, "accepted": {}, "values": {},
              "indices": { "L": { "series": "L", "baseYear": 2015, "window": "year-1", "source": "ours", "base": 100 } },
              "prices": { "GP": { "formula": "GP0 * (0,5 + 0,5 L/L0)", "base": 50, "unit": "EUR/a", "round": 2 } },
              "checks": [{ "on": "2022-01-01", "expect": { "GP": "55.25" } }] }""";

    @TempDir
    Path folder;

    private Sandbox sandbox;

    @BeforeEach
    void writeASoundContract() {
        sandbox = new Sandbox(folder).series("L", "2015", "2020=110 2021=121").write("contracts/c.json", SOUND);
    }

    private void edit(String old, String replacement) {
        sandbox.replace("contracts/c.json", old, replacement);
    }

    private void accept(String name) {
        edit("\"accepted\": {", "\"accepted\": { \"" + name + "\": \"as signed\",");
    }

    private void typeTheBasePrice() {
        edit("GP0", "50");
        edit("\"base\": 50,", "");
    }

    private List<String> warnings() {
        CheckReport report = Gleitwerk.open(folder).check();
        assertThat(report.faults()).isEmpty();
        return report.warnings().stream().map(Diagnostic::toString).toList();
    }

    private void assertOneWarning(String... parts) {
        assertThat(warnings()).singleElement().asString().contains(parts);
    }

    @Test
    void aTypedBasePriceThatIsIndexedFromTheStartGetsBothFigures() {
        typeTheBasePrice();
        assertOneWarning("starts at 52.50", "would be 50.00", "\"firstPeriod\"", "[indexed-from-start]");
        edit("\"unit\"", "\"firstPeriod\": \"indexed\", \"unit\"");
        assertThat(warnings()).isEmpty();
    }

    @Test
    void aFirstReadingAtTheBaseValueLeavesNoDoubt() {
        typeTheBasePrice();
        sandbox.series("L", "2015", "2020=100 2021=121");
        assertThat(warnings()).isEmpty();
    }

    @Test
    void aDeclaredBaseValueIsIndexedFromTheStartToo() {
        edit(", \"base\": 100", "");
        edit("\"values\": {}", "\"values\": { \"L0\": 100 }");
        assertOneWarning("starts at 52.50", "would be 50.00", "[indexed-from-start]");
    }

    @Test
    void aBasePeriodMayEndThreeYearsBeforeTheStart() {
        edit("\"base\": 100", "\"base\": 100, \"basePeriod\": \"2017-12\"");
        assertThat(warnings()).isEmpty();
        edit("2017-12", "2017-11");
        assertOneWarning("2017-11", "2021-01-01", "[early-base-period]");
        edit("\"unit\"", "\"firstPeriod\": \"indexed\", \"unit\"");
        assertThat(warnings()).isEmpty();
    }

    @Test
    void fewerDecimalsMatterWhereTheyHideADifference() {
        edit("\"55.25\"", "55");
        assertOneWarning("GP is 55.25, and passes for 55 ", "[coarse-expectation]");
        edit("\"GP\": 55", "\"GP.gross\": 65.8");
        assertOneWarning("GP.gross is 65.75", "[coarse-expectation]");
        edit("\"expect\": { \"GP.gross\": 65.8", "\"given\": { \"L\": 120 }, \"expect\": { \"GP\": 55");
        assertThat(warnings()).isEmpty();
    }

    @Test
    void aCheckCannotVouchForWhatItGives() {
        edit("\"expect\": {", "\"given\": { \"L\": 121 }, \"expect\": { \"L\": 121,");
        assertOneWarning("expects L, which it gives itself", "[given-expectation]");
    }

    @Test
    void wrongWeightsAreReportedOnce() {
        edit("0,5 + ", "0,4 + ");
        assertOneWarning("45.00", "the weights sum to 0.9", "[off-base-price]");
        accept("off-base-price");
        assertThat(warnings()).isEmpty();
        accept("indexed-from-start");
        typeTheBasePrice();
        assertOneWarning("the weights sum to 0.9, not 1, in the formula of GP [weights]");
    }

    @Test
    void strictFailsUntilEachWarningIsAccepted() {
        edit("\"source\": \"ours\",", "");
        edit("\"values\": {}", "\"values\": { \"spare\": 1 }");
        assertThat(sandbox.run("check").exit()).isZero();
        assertThat(sandbox.run("check", "--strict", "--junit", sandbox.path("out.xml"))
                        .exit())
                .isEqualTo(1);
        assertThat(sandbox.read("out.xml")).contains("tests=\"3\" failures=\"2\"");
        accept("unused-name");
        assertOneWarning("[no-source]");
        accept("no-source");
        assertThat(sandbox.run("check", "--strict").succeeded()).contains("0 warnings");
    }

    @Test
    void aMisspeltAcceptanceGetsASuggestion() {
        accept("retierd-base");
        assertOneWarning("[unknown-acceptance]", "Did you mean \"retired-base\"?");
    }

    @Test
    void aContractAcceptsOnlyTheIdleRulesThatNameIt() {
        sandbox.rule("Mine", "the contract is 'c'|the window is 'a'", "take the value in force")
                .rule("General", "the window is 'b'", "take the value in force");
        accept("idle-rule");
        assertOneWarning("\"General\" [idle-rule]");
    }

    @Test
    void theManualListsEveryName() {
        Stream<String> ofRules = Samples.GLEITWERK.workspace().rules().rules().stream()
                .filter(Rule::onlyWarns)
                .map(Rule::warningName)
                .distinct();
        Stream<String> listed = Pattern.compile("(?m)^\\| `([a-z-]+)` \\|")
                .matcher(Sandbox.CHECKOUT.read("docs/warnings.md"))
                .results()
                .map(row -> row.group(1));
        assertThat(listed)
                .containsExactlyElementsOf(
                        Stream.concat(Arrays.stream(Doubt.values()).map(Doubt::key), ofRules)
                                .toList());
    }
}

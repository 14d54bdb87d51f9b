package gleitwerk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.Sandbox;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
    @TempDir
    Path folder;

    @Test
    void explainShowsEveryStep() {
        assertThat(Sandbox.CHECKOUT
                        .run("explain", "contracts/niesky.json", "--on", "2020-01-01")
                        .succeeded())
                .contains(
                        "series   GP-X002 (base 2015)",
                        "window   2019-03 to 2019-08",
                        "\"Window: N months, gap G, valid V\" (rules/windows.dslr:5)",
                        "2019-08  104.8",
                        "627.2 / 6 = 104.533333333333…",
                        "replaces ZHI, by the rule",
                        "(rules/contracts/niesky.dslr:3)",
                        "40.95 × (0.63 × 41.61 / 34.85 + 0.37 × 104.53 / 99.80)",
                        "rounded  46.67 EUR/kW/a",
                        "46.67 × 1.19 = 55.5373");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void filesSavedOnWindowsReadLikeCleanOnes(String encoding) {
        Sandbox sandbox = new Sandbox(folder).withSamples().replace("contracts/niesky.json", "40.95,", "\"40,95\",");
        for (String name :
                List.of("contracts/niesky.json", "rules/contracts/niesky.dslr", "indices/CC13-77_2015.csv")) {
            sandbox.write(
                    name,
                    ((encoding.startsWith("UTF") ? "\ufeff" : "")
                                    + sandbox.read(name).replace("\n", "\r\n"))
                            .getBytes(Charset.forName(encoding)));
        }
        assertThat(sandbox.run("explain", "niesky", "--on", "2020-01-01").succeeded())
                .contains("Fernwärme Niesky", "GP 46.67", "AP 0.068", "the Wärmepreisindex replaces");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            price nisky --on 2020-01-01               | Did you mean "niesky"?
            price niesky --on 31.02.2020              | "31.02.2020" is not a date
            history niesky                            | --from
            price niesky --on 2020-01-01 --set I      | --set takes NAME=VALUE
            price niesky --on 2020-01-01 --set I0=0   | division by zero in the formula of GP
            price none.json --on 2020-01-01           | none.json: cannot read the file: no such file
            prise niesky                              | price
            history niesky --from 2021-01-01 --to 2020-01-01 | before it starts
            """)
    void badUsageEndsWithExitTwo(String command, String message) {
        assertThat(Sandbox.CHECKOUT.run(command.split(" ")).refusal()).contains(message);
    }

    @Test
    void aFailedCheckGivesExitOneAndJUnitXml() throws Exception {
        Sandbox sandbox = new Sandbox(folder)
                .withSamples()
                .replace("contracts/niesky.json", "\"46.67\"", "\"46.68\"")
                .replace("contracts/niesky.json", "Monatstabellen\"", "<Monats> & \\u0001 Tabellen\"")
                .replace("contracts/examples/enso-mixed-bases.json", "is divided by", "is multiplied by");
        Sandbox.Run run = sandbox.run("check", "--junit", sandbox.path("out/junit.xml"));
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out()).contains("GP is 46.67, expected 46.68", "expected a refusal containing", " 2 failed");
        var xml = javax.xml.parsers.DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(sandbox.path("out/junit.xml"));
        assertThat(xml.getElementsByTagName("failure").getLength()).isEqualTo(2);
        assertThat(sandbox.run("check", "bad-elster").exit()).isZero();
    }

    @Test
    void checkReportsTheFaultsOfAllFilesAtOnce() {
        Sandbox.Run run = new Sandbox(folder)
                .write("contracts/a.json", "{")
                .contract("'price': {}")
                .write("indices/x.csv", "a;b")
                .rule("R", "nonsense", "keep the price unchanged")
                .run("check");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err())
                .contains("contracts/a.json:1", "contracts/c.json:2", "indices/x.csv:1", "rules/own.dslr:3");
    }

    @Test
    void warningsDoNotFailTheGate() {
        Sandbox.Run run = new Sandbox(folder)
                .series("A", "2015", "2020=1")
                .rule("Idle", "the window is 'other'", "take the value in force")
                .contract("""
                'values': { 'spare': 1, 'w': 0.5 }, 'adjusts': ['01-01', '07-01'],
                'indices': { 'G': { 'series': 'A', 'window': '12-3-12', 'base': 1 } },
                'prices': { 'AP': { 'formula': 'AP0 (0,7 G/G0 + 20 %) + w', 'base': 1, 'unit': 'x', 'round': 2 },
                            'GP': { 'formula': 'GP0 (w + w G/G0) + 0,07 (G - G0)', 'base': 1, 'unit': 'x', 'round': 2 } }""")
                .run("check");
        assertThat(run.exit()).isZero();
        assertThat(run.err())
                .contains(
                        "the weights sum to 0.9, not 1, in the formula of AP",
                        "unused name \"spare\"",
                        "the contract has no checks",
                        "no check fires the rule \"Idle\"",
                        "has no \"baseYear\"",
                        "is valid for 12 months")
                .doesNotContain("formula of GP", "windows.dslr");
    }

    @Test
    void initKeepsWhatIsThere() {
        Sandbox sandbox = new Sandbox(folder).write("README.md", "mine");
        assertThat(sandbox.run("check").refusal()).contains("is not a workspace");
        assertThat(sandbox.run("init", folder.toString()).err()).contains("Kept the existing README.md");
        assertThat(sandbox.read("README.md")).isEqualTo("mine");
        assertThat(sandbox.run("check").succeeded()).startsWith("0 contracts");
    }

    @Test
    void initMakesEveryFolderOfAWorkspace() {
        new Sandbox(folder).run("init", folder.toString()).succeeded();
        for (String name : List.of("contracts", "indices", "rules")) {
            assertThat(folder.resolve(name)).isDirectory();
        }
    }
}

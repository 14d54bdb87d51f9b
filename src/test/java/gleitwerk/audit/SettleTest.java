package gleitwerk.audit;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.Gleitwerk;
import gleitwerk.Sandbox;
import gleitwerk.contract.Check;
import gleitwerk.diagnostic.Faults;
import gleitwerk.pricing.Query;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettleTest {
    private static final String FILE = "contracts/c.json";
    private static final String CONTRACT = """
            // Für die Südstadt
            {
              "format": 1, "start": "2023-01-01", "vat": 0.19,
              "values": { "w": 0.5 },
              "indices": { "G": { "series": "X", "baseYear": 2021, "window": "2-0-12", "base": 100, "role": ["fuel", "market"], "source": "Test" } },
              "prices": {
                "AP": { "formula": "AP0 (1 - w + w G/G0)", "base": 10, "unit": "ct/kWh", "round": 2 } // gerundet
              }
            }
            """;

    private Sandbox sandbox;

    @BeforeEach
    void twoYearsOfValues(@TempDir Path folder) {
        sandbox = new Sandbox(folder)
                .write(FILE, CONTRACT)
                .series("X", "2021", "2023-11=110 2023-12=130 2024-11=150 2024-12=170");
    }

    private Sandbox.Run settle(String day, String... more) {
        return sandbox.run(Stream.concat(Stream.of("settle", "c", "--on", day), Stream.of(more))
                .toArray(String[]::new));
    }

    private String failedCheck() {
        Sandbox.Run run = sandbox.run("check");
        assertThat(run.exit()).as(run.err()).isEqualTo(1);
        return run.out();
    }

    private byte[] bytes() throws IOException {
        return Files.readAllBytes(sandbox.root().resolve(FILE));
    }

    @Test
    void itAddsACheckAndTouchesNothingElse() {
        assertThat(settle("2024-01-01").succeeded()).contains("AP 11.00", "Settled in contracts/c.json");

        assertThat(sandbox.read(FILE))
                .startsWith(CONTRACT.substring(0, CONTRACT.lastIndexOf("\n}")) + ",\n  \"checks\": [\n    { \"name\"")
                .contains("\n      \"expect\": { \"AP\": \"11.00\", \"AP.gross\": \"13.09\", \"G\": \"120\" },\n")
                .endsWith("\n  ]\n}\n");
        assertThat(sandbox.run("check", "--strict").succeeded()).contains("1 passed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "windows-1252", "x-UTF-16LE-BOM"})
    void itKeepsEncodingAndLineEndsAndChangesNothingTheSecondTime(Charset charset) throws IOException {
        sandbox.write(FILE, CONTRACT.replace("\n", "\r\n").getBytes(charset));

        settle("2024-01-01").succeeded();
        byte[] once = bytes();

        assertThat(once).isEqualTo(sandbox.read(FILE).replace("\n", "\r\n").getBytes(charset));
        assertThat(settle("01.01.2024").succeeded()).contains("Already settled");
        assertThat(bytes()).isEqualTo(once);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            indices/X2021.csv | ;130        | ;131         | indices/X2021.csv:3: moved since it was settled: X (base 2021) 2023-12: 130 → 131
            contracts/c.json  | "base": 100 | "base": 101  | G base: 100 → 101
            contracts/c.json  | "base": 10, | "base": 11,  | AP base: 10 → 11
            contracts/c.json  | "w": 0.5    | "w": 0.6     | w: 0.5 → 0.6
            contracts/c.json  | "w": 0.5    | "w": { "2023-01-01": 0.5, "2023-06-01": 0.6 } | w: 0.5 → 0.6
            contracts/c.json  | "2-0-12"    | "1-0-12"     | window: 2023-11 to 2023-12 → 2023-12
            contracts/c.json  | (1 - w +    | (1,1 - w +   | AP formula: AP0 × (1 - w
            contracts/c.json  | "vat": 0.19 | "vat": 0.07  | AP vat: 19 % → 7 %
            contracts/c.json  | "ct/kWh"    | "EUR/MWh"    | AP unit: ct/kWh → EUR/MWh
            contracts/c.json  | "vat"       | "charged": { "2024-01-01": { "AP": 10.5 } }, "vat" | AP as paid: 11.00 → 10.5
            """)
    void checkNamesTheInputThatMovedASettledFigure(String file, String old, String edited, String cause) {
        settle("2024-01-01").succeeded();
        sandbox.write(file, sandbox.read(file).replaceFirst(Pattern.quote(old), edited));

        assertThat(failedCheck()).contains(cause).doesNotContain("2023-11:");
    }

    @Test
    void aFurtherDecimalCannotHideBehindTheSettledOnes() {
        sandbox.replace(FILE, "\"base\": 10,", "\"base\": 10.001,");
        settle("2024-01-01").succeeded();
        sandbox.replace(FILE, "\"round\": 2", "\"round\": 3, \"grossRound\": 2");

        assertThat(failedCheck()).contains("AP is 11.001, expected 11.00", "AP round: 2 decimals → 3 decimals");
    }

    @Test
    void anEditThatMovesNothingPasses() {
        settle("2024-01-01").succeeded();
        sandbox.series("X", "2021", "2023-11=110.0 2023-12=130.00 2024-11=1 2024-12=2")
                .replace(FILE, "\"vat\"", "\"charged\": { \"2024-01-01\": { \"AP\": 11 } }, \"vat\"");

        assertThat(sandbox.run("check").succeeded()).contains("1 passed");
    }

    @Test
    void aChainIsTracedToItsFirstLinkOrToAnEarlierSettledOne() {
        sandbox.replace(FILE, "AP0 (1 - w + w G/G0)", "prev(AP) + w G/G0");
        settle("2025-01-01").succeeded();
        sandbox.replace("indices/X2021.csv", ";110", ";150");
        assertThat(failedCheck()).contains("2023-11: 110 → 150");

        settle("2024-01-01").succeeded();
        settle("2025-01-01", "--replace").succeeded();
        sandbox.replace("indices/X2021.csv", "2023-11;150", "2023-11;110");
        assertThat(failedCheck())
                .contains("AP (adjustment of 2024-01-01): 10.70 → 10.60")
                .containsOnlyOnce("2023-11: 150 → 110");
    }

    @Test
    void aPriceThatHasMovedIsNotSettledAgainWithoutAFlag() {
        settle("2024-01-01").succeeded();
        sandbox.replace("indices/X2021.csv", ";130", ";150");

        assertThat(settle("2024-01-01").refusal()).contains("2023-12: 130 → 150", "--replace");
        settle("2024-01-01", "--replace").succeeded();
        assertThat(sandbox.read(FILE)).containsOnlyOnce("\"on\"").contains("\"AP\": \"11.50\"");
    }

    @Test
    void provisionalValuesNeedAFlag() {
        sandbox.replace("indices/X2021.csv", ";130", ";130;p");

        assertThat(settle("2024-01-01").refusal()).contains("X (base 2021) 2023-12", "--provisional");
        assertThat(sandbox.read(FILE)).isEqualTo(CONTRACT);
        settle("2024-01-01", "--provisional").succeeded();
        assertThat(settle("2024-01-01").succeeded()).contains("Already settled");
    }

    @Test
    void aForecastIsRefusedAndThenNoContractIsSettled() {
        sandbox.write("contracts/late.json", CONTRACT.replace("2-0-12", "3-0-12"));

        assertThat(sandbox.run("settle", "c", "late", "--on", "2024-01-01").refusal())
                .contains("2023-10", "still a forecast");
        assertThat(settle("2024-01-01", "--assume", "G=last").refusal()).contains("--assume");
        assertThat(sandbox.read(FILE)).isEqualTo(CONTRACT);
    }

    @Test
    void aCustomerAndAVariantGetChecksOfTheirOwn() {
        sandbox.write(
                "contracts/v.json", "{ \"format\": 1, \"basedOn\": \"c\", \"prices\": { \"AP\": { \"base\": 20 } } }");

        sandbox.run("settle", "c", sandbox.path("contracts/v.json"), "--on", "2024-01-01")
                .succeeded();
        settle("2024-01-01", "--set", "AP₀=30").succeeded();

        assertThat(settle("2024-01-01", "--set", "AP0=30,0").succeeded()).contains("AP 33.00", "Already");
        assertThat(sandbox.read("contracts/v.json")).contains("\"AP\": \"22.00\"");
        assertThat(sandbox.run("check", "--strict").succeeded()).contains("3 passed");
    }

    @Test
    void everySampleCanBeSettledOnTheDaysOfItsChecks(@TempDir Path folder) {
        Gleitwerk gleitwerk = Gleitwerk.open(new Sandbox(folder).withSamples().root());
        int before = gleitwerk.check().results().size();
        int settled = 0;
        for (String id : gleitwerk.contracts()) {
            for (Check check : gleitwerk.workspace().tariff(id).contract().checks()) {
                Query query = Query.of(check);
                if (new Faults().get(() -> gleitwerk.price(id, query)).isPresent()) {
                    settled += gleitwerk
                                    .settle(id, query.onUsualDates(), Settlement.Consent.PROVISIONAL)
                                    .written()
                            ? 1
                            : 0;
                }
            }
        }

        CheckReport report = Gleitwerk.open(folder).check();
        assertThat(settled).isGreaterThan(50);
        assertThat(report.results()).hasSize(before + settled).allMatch(CheckReport.Result::passed);
    }
}

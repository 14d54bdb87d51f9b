package gleitwerk.importing;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.Sandbox;
import gleitwerk.web.Workbench;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** With AP = 10 × G/100, each price is a tenth of its reading. */
class EffectsTest {
    private static final String CONTRACT = """
            { "format": 1, "start": "2023-01-01",
              "indices": { "G": { "series": "X", "window": "%s", "base": 100 } },
              "prices": { "AP": { "formula": "AP0 G/G0", "base": 10, "unit": "ct/kWh", "round": 3 } } }""";
    private Sandbox sandbox;

    @BeforeEach
    void oneContract(@TempDir Path folder) {
        sandbox = new Sandbox(folder).write("contracts/c.json", CONTRACT.formatted("3-0-12"));
    }

    private Sandbox.Run importing(String rows, String... options) {
        sandbox.write("new.csv", "series;base;period;value;status\n" + rows.replaceAll("(?m)^", "X;;"));
        return sandbox.run(Stream.concat(Stream.of("import", sandbox.path("new.csv")), Stream.of(options))
                .toArray(String[]::new));
    }

    private String price(String day) {
        return sandbox.price(day).at("/prices/AP/net");
    }

    @Test
    void finerPeriodsNameThePriceThatMoves() {
        sandbox.series("X", "", "2023-Q4=120.0;;2024-02-15");
        String months = "2023-10;119.0\n2023-11;120.0\n2023-12;121.1";
        String move = "c, AP from 2024-01-01: 12.000 → 12.003 ct/kWh";
        assertThat(importing(months, "--dry-run").succeeded()).contains(move);
        assertThat(price("2024-01-01")).isEqualTo("12.000");
        assertThat(importing(months).succeeded()).contains(move);
        assertThat(price("2024-01-01")).isEqualTo("12.003");
    }

    @Test
    void aNewValueNamesThePriceThatBecomesPossible() {
        assertThat(importing("2023-Q4;130").succeeded())
                .contains("No price moves.", "can now be worked out:\n    c, AP from 2024-01-01: 13.000 ct/kWh");
    }

    @Test
    void aSecondBaseNamesThePriceThatIsLost() {
        sandbox.series("X", "2015", "2023-Q4=120").write("new.csv", "series;base;period;value\nX;2021;2023-Q4;101\n");
        assertThat(sandbox.run("import", sandbox.path("new.csv")).succeeded())
                .contains("can no longer be worked out", "c, AP from 2024-01-01: 12.000");
    }

    @Test
    void aBackdatedWageSaysHowToDateIt() {
        sandbox.write("contracts/c.json", CONTRACT.formatted("value-in-force")).series("X", "", "2022-03-15=100");
        assertThat(importing("2023-03-15;110", "--published", "2024-05-01").err())
                .startsWith("warning")
                .contains("c on 2024-01-01 does without 110 for 2023-03-15", "--published DATE");
        assertThat(price("2024-01-01")).isEqualTo("10.000");
        Sandbox.Run dated = importing("2023-03-15;110", "--published", "2023-03-01");
        assertThat(dated.succeeded()).contains("1 now dated earlier", "c, AP from 2024-01-01: 10.000 → 11.000");
        assertThat(dated.err()).isEmpty();
    }

    @Test
    void manyContractsFitAScreen() {
        for (int i = 0; i < 120; i++) {
            sandbox.write("contracts/k" + i + ".json", CONTRACT.formatted("3-0-12"));
        }
        sandbox.series("X", "", "2023-Q4=102");
        assertThat(importing("2023-Q4;120", "--correct", "--dry-run").succeeded())
                .contains("(121 in 121 contracts)", "and 111 more")
                .hasLineCount(15);
        assertThat(importing("2023-Q4;120", "--correct", "--full").succeeded().lines())
                .filteredOn(line -> line.contains("10.200 → 12.000"))
                .hasSize(121);
    }

    @Test
    void aCorrectionReachesPricesAlreadySetAndStaysInItsFile() {
        sandbox.write("indices/typed.csv", "series;base;period;value;status;published\nX;;2023-Q4;102;e;2023-12-31\n");
        assertThat(importing("2023-Q4;120").succeeded()).contains("No price moves.", "--correct");
        assertThat(importing("2023-Q4;120", "--correct").succeeded())
                .contains("102 (2023-12-31) corrected to 120", "10.200 → 12.000");
        assertThat(sandbox.read("indices/typed.csv")).isEqualTo("""
                # Corrected to 120: X 2023-Q4 102 e 2023-12-31
                series;base;period;value;status;published
                X;;2023-Q4;120;e;2023-12-31
                """);
        assertThat(price("2024-01-01")).isEqualTo("12.000");
    }

    @Test
    void aCorrectionSparesAProvisionalForerunnerAndALaterRevision() {
        sandbox.series("X", "", "2023-Q4=119;p;2023-12-31 2023-Q4=102;e;2024-02-01 2023-Q4=121;r;2024-06-01");
        importing("2023-Q4;120", "--correct", "--published", "2024-02-01").succeeded();
        assertThat(sandbox.read("indices/X.csv"))
                .endsWith("X;;2023-Q4;119;p;2023-12-31\nX;;2023-Q4;120;e;2024-02-01\nX;;2023-Q4;121;r;2024-06-01\n");
    }

    @Test
    void theWorkbenchShowsWhatACorrectionMoves() throws Exception {
        sandbox.series("X", "", "2023-Q4=102");
        try (Workbench workbench = new Workbench(sandbox.root(), 0, () -> LocalDate.of(2024, 6, 1))) {
            assertThat(upload(workbench, "/import?dryRun=true"))
                    .contains("Kein bisheriger Preis ändert sich", "c rechnet am 01.01.2024 ohne den Wert 120");
            assertThat(upload(workbench, "/import?dryRun=true&correct=true"))
                    .contains("c, AP ab 01.01.2024: 10,200 → 12,000");
            assertThat(upload(workbench, "/api/import?correct=true")).containsPattern("\"old\" ?: ?\"10.200\"");
        }
        assertThat(price("2024-01-01")).isEqualTo("12.000");
    }

    private static String upload(Workbench workbench, String path) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(workbench.address().resolve(path))
                .POST(HttpRequest.BodyPublishers.ofString("series;base;period;value\nX;;2023-Q4;120\n"))
                .build();
        return HttpClient.newHttpClient()
                .send(request, HttpResponse.BodyHandlers.ofString())
                .body();
    }

    @Test
    void aProvisionalValueNeverDisplacesAFinalOne() {
        importing("2023-Q4;120;e", "--published", "2023-12-30").succeeded();
        for (String day : new String[] {"2023-12-30", "2023-12-31"}) {
            assertThat(importing("2023-Q4;119;p", "--published", day).succeeded())
                    .contains("1 provisional not taken");
        }
        importing("2023-Q4;119;p", "--correct").succeeded();
        assertThat(price("2024-01-01")).isEqualTo("12.000");
        assertThat(sandbox.run("series", "X", "--json").at("/0/value")).isEqualTo("120");
    }
}

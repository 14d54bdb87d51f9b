package gleitwerk.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gleitwerk.Sandbox;
import gleitwerk.file.AtomicFile;
import gleitwerk.file.Folders;
import gleitwerk.file.InputFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportTest {
    private static final String FILE = "indices/AB-1_2015.csv";
    private Sandbox sandbox;

    @BeforeEach
    void oneContract(@TempDir Path folder) {
        sandbox = new Sandbox(folder).contract("""
                'indices': { 'G': { 'series': 'AB-1', 'baseYear': 2015, 'window': 'year-1' } },
                'prices': { 'AP': { 'formula': 'prev(AP) G/prev(G)', 'base': 10, 'unit': 'ct/kWh', 'round': 2 } }""");
    }

    private Sandbox.Run importing(String rows, String... options) {
        String name = UUID.randomUUID() + ".csv";
        sandbox.write(name, "2015=100\nJahr;AB-1;;AB-2\n" + rows.replace('~', '\n'));
        return sandbox.run(Stream.concat(Stream.of("import", sandbox.path(name)), Stream.of(options))
                .toArray(String[]::new));
    }

    @Test
    void aRevisionKeepsTheEarlierVersionAndSaysWhichPricesItReaches() {
        assertThat(importing("2020;110;p;1~2019;100;e;1~Stand: 01.12.2020").succeeded())
                .contains("AB-1 (base 2015): 2 new (2019 to 2020), 0 unchanged")
                .doesNotContain("AB-2");
        assertThat(sandbox.run("price", "c", "--on", "2021-01-01").succeeded())
                .contains("AP 11.00", "provisional: AB-1 (base 2015) 2020");
        assertThat(importing("2019;100,0;e;1~2020;120;e;1", "--published", "2021-02-01")
                        .succeeded())
                .contains(
                        "0 new, 1 unchanged, 1 revised",
                        "2020: 110 (2020-12-01) → 120 (2021-02-01)",
                        "No price moves.",
                        "c on 2021-01-01 does without 120 for 2020 of AB-1 (base 2015)",
                        "--correct");
        assertThat(sandbox.read(FILE)).isEqualTo("""
                # Unchanged on 2021-02-01 (e) in AB-1 (base 2015): 2019
                series;base;period;value;status;published
                AB-1;2015;2019;100;e;2020-12-01
                AB-1;2015;2020;110;p;2020-12-01
                AB-1;2015;2020;120;e;2021-02-01
                """);
        assertThat(sandbox.price("2021-01-01").at("/prices/AP/net")).isEqualTo("11.00");
        assertThat(sandbox.price("2021-01-01", "--as-of", "2021-02-01").at("/prices/AP/net"))
                .isEqualTo("12.00");
        assertThat(importing("2020;90;;1", "--published", "2020-12-20", "--dry-run")
                        .succeeded())
                .contains("c, AP from 2021-01-01: 11.00 → 9.00 ct/kWh");
    }

    @Test
    void importingTwiceChangesNothingAndNotesSurvive() {
        sandbox.write(
                FILE,
                "# Checked; see \"letter\", page 2\nseries;base;period;value\nAB-1;2015;2017;...\nAB-1;2015;2018;90\n");
        importing("2020;110;;1").succeeded();
        String once = sandbox.read(FILE);
        assertThat(importing("2020;110;;1").succeeded()).contains("0 new, 1 unchanged, 0 revised");
        assertThat(sandbox.read(FILE))
                .isEqualTo(once)
                .contains("# Checked; see \"letter\", page 2\n", "2017;...", "2018;90");
        assertThat(sandbox.run("series").succeeded()).containsPattern("AB-1 +2015 +2018 +2020 +2 +2019\n");
    }

    @Test
    void aCorrectionOnTheSameDayKeepsTheReplacedValueAsANote() {
        importing("2020;101;;1").succeeded();
        assertThat(importing("2020;110;;1").succeeded()).contains("1 revised");
        assertThat(sandbox.read(FILE)).contains("# Replaced on the same day: AB-1 2015 2020 101", "2020;110");
        importing("2019;1;;1", "--published", "2020-01-01").succeeded();
        assertThat(importing("2019;2;;1~2018;5;;1", "--published", "2020-01-01").refusal())
                .contains("two values for 2019");
        assertThat(sandbox.read(FILE)).doesNotContain(";2018;");
    }

    @Test
    void concurrentImportsLoseNothing() throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(8);
        for (Future<String> run : pool.invokeAll(IntStream.range(2000, 2016)
                .<Callable<String>>mapToObj(
                        year -> () -> importing(year + ";1,5;;1").succeeded())
                .toList())) {
            run.get();
        }
        pool.shutdown();
        assertThat(sandbox.run("series", "AB-1", "--json").json()).hasSize(16);
    }

    @Test
    void aWriteThatFailsHalfwayLeavesTheFileWhole() {
        importing("2020;101;;1").succeeded();
        String before = sandbox.read(FILE);
        assertThatThrownBy(() -> AtomicFile.write(sandbox.root().resolve(FILE), out -> {
                    out.write(new byte[200_000]);
                    throw new IOException("disk full");
                }))
                .hasMessageContaining("disk full");
        assertThat(sandbox.read(FILE)).isEqualTo(before);
        assertThat(sandbox.root().resolve("indices").toFile().list())
                .containsExactlyInAnyOrder(".lock", "AB-1_2015.csv");
    }

    @Test
    void aCodeNeverBecomesAPath() {
        sandbox.write("own.csv", "series;base;period;value\na/../../b;;2019;1\n");
        sandbox.run("import", sandbox.path("own.csv")).succeeded();
        assertThat(Folders.list(sandbox.root(), "indices")).containsOnlyKeys("indices/a_______b.csv");
        assertThat(sandbox.run("import", sandbox.path("own.csv"), "--as", "=cmd()")
                        .refusal())
                .contains("cannot be a series code");
    }

    @Test
    void aSeriesThatIsNotInTheDownloadNamesItsTableAndKey() {
        assertThat(importing("2020;1;;1", "--series", "CC13-77").refusal())
                .contains("only the 2-digit codes", "table 61111-0006", "key CC13-77");
        assertThat(importing("2020;1;;1", "--series", "AB-3").refusal()).contains("Did you mean \"AB-1\" or \"AB-2\"?");
        assertThat(importing("2020;1;;1", "--base", "2020").refusal())
                .contains("states base 2015, but --base says 2020");
    }

    @Test
    void aLineAddedInAnotherEncodingSpoilsNoOther() {
        byte[] mixed = "Wärme für Köln, Gr?n".getBytes(UTF_8);
        mixed[mixed.length - 2] = (byte) 0xFC;
        assertThat(InputFile.of("f", mixed).text()).isEqualTo("Wärme für Köln, Grün");
    }
}

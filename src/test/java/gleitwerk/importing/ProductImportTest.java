package gleitwerk.importing;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.Sandbox;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables with a column for each futures contract. All prices are made up. */
class ProductImportTest {
    @TempDir
    private Path folder;

    private Sandbox.Run importing(String table, String... options) {
        Sandbox sandbox = new Sandbox(folder).write("table.csv", table).write("contracts/.gitkeep", "");
        return sandbox.run(
                Stream.concat(Stream.of("import", sandbox.path("table.csv"), "--as", "THE"), Stream.of(options))
                        .toArray(String[]::new));
    }

    /** Each stored value as "delivery day value". */
    private List<String> stored() {
        List<String> values = new ArrayList<>();
        new Sandbox(folder)
                .run("series", "THE", "--json")
                .json()
                .forEach(value -> values.add((value.path("delivery").asText() + " "
                                + value.get("period").asText() + " "
                                + value.get("value").asText())
                        .strip()));
        return values;
    }

    @ParameterizedTest
    @CsvSource({
        "Q1/25, 2025-Q1",
        "Q1-25, 2025-Q1",
        "Q1 2025, 2025-Q1",
        "Cal-25, 2025",
        "CAL-25, 2025",
        "Cal 2025, 2025",
        "Winter-24, 2024-winter",
        "Winter 24/25, 2024-winter",
        "Sum-25, 2025-summer",
        "Jan-25, 2025-01",
        "Mrz 25, 2025-03",
        "01.01.2025, 2025-01",
        "Q+1, 2024-Q4",
        "M+1, 2024-10",
        "Y+1, 2025",
        "S+1, 2024-winter",
        "Cal+2, 2026"
    })
    void readsAProductsName(String heading, String delivery) {
        importing("""
                Handelstag;%s;Q4/27
                26.09.2024;;20,5
                27.09.2024;30,5;
                """.formatted(heading)).succeeded();
        assertThat(stored()).containsExactlyInAnyOrder(delivery + " 2024-09-27 30.5", "2027-Q4 2024-09-26 20.5");
    }

    @Test
    void aRollingColumnChangesItsProduct() {
        importing("""
                Erdgas, Abrechnungspreise
                Datum;THE Q+1 (EUR/MWh);THE Q+2 (EUR/MWh)
                30.09.2024;30;34
                01.10.2024;36;21
                """).succeeded();
        assertThat(stored())
                .containsExactly(
                        "2024-Q4 2024-09-30 30",
                        "2025-Q1 2024-09-30 34",
                        "2025-Q1 2024-10-01 36",
                        "2025-Q2 2024-10-01 21");
    }

    @Test
    void twoPricesForOneProductAreRefused() {
        assertThat(importing("Datum;Q+1;Q1/25\n02.10.2024;30;31\n").refusal()).contains("two values");
    }

    @Test
    void oneColumnIsAPlainSeriesUnlessTheCodeHasProducts() {
        importing("Datum;Q1/25;Q2/25\n02.10.2024;30;31\n", "--series", "Q1/25").succeeded();
        assertThat(stored()).containsExactly("2024-10-02 30");
        assertThat(new Sandbox(folder).read("indices/THE.csv")).doesNotContain("delivery");
    }

    @Test
    void keepsVersionsAndCorrectionsOfEachProductApart() {
        String table = "Datum;Q1/25;Q2/25\n02.10.2024;%s;31\n";
        importing(table.formatted("30"), "--published", "2024-10-03").succeeded();
        assertThat(importing(table.formatted("32"), "--published", "2024-10-04").succeeded())
                .contains(
                        "THE (delivery 2025-Q1): 0 new, 0 unchanged, 1 revised",
                        "THE (delivery 2025-Q2): 0 new, 1 unchanged");
        importing("Datum;Q2/25\n02.10.2024;13\n", "--correct").succeeded();
        assertThat(new Sandbox(folder).read("indices/THE.csv")).contains("""
                series;base;period;value;status;published;delivery
                THE;;2024-10-02;30;;2024-10-03;2025-Q1
                THE;;2024-10-02;32;;2024-10-04;2025-Q1
                THE;;2024-10-02;13;;2024-10-03;2025-Q2
                """);
    }

    @Test
    void aSeriesFileKeepsItsProducts() {
        importing("series;period;value;delivery\nX;2024-10-02;30;2025-winter\n").succeeded();
        assertThat(stored()).containsExactly("2025-winter 2024-10-02 30");
    }
}

package gleitwerk.series;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.Sandbox;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatutoryTest {
    @TempDir
    private Path folder;

    private Sandbox passingOn(String series, String window) {
        return new Sandbox(folder).write("contracts/c.json", """
                { "format": 1, "start": "2015-01-01",
                  "indices": { "C": { "series": "%s", "window": "%s" } },
                  "prices": { "P": { "formula": "C", "unit": "EUR/a", "round": 2 } } }""".formatted(series, window));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            CO2-KOSTAUFG, year,           2025-01-01, 55.00
            CO2-KOSTAUFG, year,           2026-01-01, 60.00
            VAT-AT-HEAT,  value-in-force, 2024-01-01, 20.00
            VAT-CH-HEAT,  value-in-force, 2017-01-01, 8.00
            VAT-CH-HEAT,  value-in-force, 2018-01-01, 7.70
            VAT-CH-HEAT,  value-in-force, 2024-01-01, 8.10
            """)
    void everyWorkspaceHasTheFigure(String series, String window, String day, String figure) {
        assertThat(passingOn(series, window).price(day).at("/prices/P/net")).isEqualTo(figure);
    }

    /** The 99 is made up. */
    @Test
    void aFigureThatIsNotOutYetNamesItsPublisherAndTheRowToAdd() {
        Sandbox sandbox = passingOn("CO2-KOSTAUFG", "year");
        String advice = sandbox.price("2027-01-01").refusal();
        assertThat(advice).contains("Umweltbundesamt", "indices/CO2-KOSTAUFG.csv");
        String file = advice.substring(advice.indexOf("    series;"));
        sandbox.write("indices/CO2-KOSTAUFG.csv", file.replace("PERIOD", "2027").replace("VALUE", "99"));
        assertThat(sandbox.price("2027-01-01").at("/prices/P/net")).isEqualTo("99.00");
    }
}

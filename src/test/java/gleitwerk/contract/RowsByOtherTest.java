package gleitwerk.contract;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.Sandbox;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RowsByOtherTest {
    /** The customer has 8 kW and uses 4000 kWh; the first row is at 35. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            EUR/kW/a | 'by': 'max(20; ceil(kW))'            | 280.00  | rows-by-other
            EUR/kW/a | 'by': 'Least'                        | 280.00  | rows-by-other
            EUR/kW/a | 'by': 'Booked'                       | 280.00  | rows-by-other
            ct/kWh   | 'by': 'max(5000; kWh) / 1000'        | 1400.00 | rows-by-other
            EUR/kW/a | 'by': 'Least', 'quantity': 'Least'   | 700.00  |
            EUR/kW/a | 'by': 'Least', 'quantity': 'kW'      | 280.00  |
            EUR/kW/a | 'by': 'kW'                           | 280.00  |
            EUR/kW/a | 'by': 'kWh / kW / 100'               | 280.00  |
            EUR/a    | 'by': 'Least'                        | 35.00   |
            ct/kWh   | 'by': 'Least'                        | 1400.00 |
            """)
    void rowsThatMayBeMeantToBeChargedOnWhatTheyGoByAreDoubted(
            String unit, String keys, String net, String warning, @TempDir Path folder) {
        Sandbox.Run run = new Sandbox(folder)
                .contract("""
                'vat': 0.19, 'values': { 'kW': 8, 'kWh': 0, 'Booked': 12 }, 'terms': { 'Least': { 'formula': 'max(20; kW)' } },
                'prices': { 'P': { 'formula': 'P0', 'unit': '%s', 'round': 2, %s,
                                   'rows': [{ 'upTo': 50, 'base': 35 }, { 'base': 28 }] } }""".formatted(unit, keys))
                .run("bill", "c", "--from", "2025-01-01", "--to", "2025-12-31", "--kwh", "4000", "--json");

        assertThat(run.at("/net")).isEqualTo(net);
        assertThat(run.warnings()).isEqualTo(Stream.ofNullable(warning).toList());
    }
}

package gleitwerk.contract;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.Sandbox;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** G is 200 for 2023 on base 2015, and 150 on base 2021. */
class DeclaredBaseTest {
    private Sandbox sandbox;

    @BeforeEach
    void aParentWithDeclaredBases(@TempDir Path folder) {
        sandbox = new Sandbox(folder)
                .series("A", "2015", "2019=132 2022=200")
                .series("A", "2021", "2022=150")
                .write("contracts/town.json", Sandbox.json("""
                'vat': 0.19, 'values': { 'G0': 120, 'AP0': 6 },
                'indices': { 'G': { 'series': 'A', 'baseYear': 2015, 'window': 'year-1' } },
                'prices': { 'AP': { 'formula': 'AP0 G/G0', 'unit': 'ct/kWh', 'round': 2 } }"""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'prices': { 'AP': { 'base': 12 } }                                | 20.00 |
            'indices': { 'G': { 'baseYear': 2021, 'base': 100 } }             | 9.00  |
            'indices': { 'G': { 'baseYear': 2021 } }, 'values': { 'G0': 100 } | 9.00  |
            'prices': { 'AP': { 'unit': 'Cent/kWh' } }                        | 10.00 |
            'indices': { 'G': { 'baseYear': 2021 } }                          | 7.50  | inherited-base
            'prices': { 'AP': { 'unit': 'EUR/MWh' } }                         | 10.00 | inherited-base
            'prices': { 'AP': { 'base': 12 } }, 'values': { 'AP0': 3 }        | 5.00  | two-bases
            'prices': { 'AP': { 'base': 3.0 } }, 'values': { 'AP0': 3 }       | 5.00  |
            'amendments': { '2022-06-01': { 'prices': { 'AP': { 'formula': 'AP0 G/G0', 'base': 12, 'unit': 'ct/kWh', 'round': 2 } } } } | 20.00 |
            """)
    void theLaterStatementCountsAndOneThatMayNotFitIsDoubted(String keys, String net, String warning) {
        Sandbox.Run run = sandbox.contract("'basedOn': 'town', " + keys).price("2023-01-01");

        assertThat(run.at("/prices/AP/net")).isEqualTo(net);
        assertThat(run.warnings()).isEqualTo(Stream.ofNullable(warning).toList());
    }

    @Test
    void theOneDifferenceThatFormatOneHasIsSaidWithThePrice() {
        Sandbox.Run run = sandbox.contract("'basedOn': 'town', 'prices': { 'AP': { 'base': 10 } }")
                .price("2020-06-01");

        assertThat(run.at("/prices/AP/net")).isEqualTo("11.00");
        assertThat(run.err()).contains("reads G as 132", "[indexed-from-start]");
    }
}

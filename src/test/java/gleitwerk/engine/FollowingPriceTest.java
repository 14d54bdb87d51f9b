package gleitwerk.engine;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.Sandbox;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The old clause gives AP = 10 × (0.5 + 0.5 × 200/100) = 15 for 2023, and so WW = 8 × 15/10 = 12. */
class FollowingPriceTest {
    private static final String WATER = "'WW': { 'formula': 'WW0 AP/AP0', 'base': %s, 'unit': 'EUR/m³', 'round': 2 }";

    private Sandbox sandbox;

    @BeforeEach
    void aPriceNeutralChange(@TempDir Path folder) {
        sandbox = new Sandbox(folder)
                .series("A", "2015", "2021=120 2022=200")
                .series("A", "2021", "2022=150 2023=150")
                .rule(
                        "Neutral",
                        "the base year is 2015 | the adjustment is on or after 2023-01-01",
                        "use the same series on base 2021 | set the base value to 100 | keep the price unchanged");
    }

    @ParameterizedTest
    @CsvSource({
        "2022-01-01, 10, 2023-01-01, 12.00,",
        "2023-01-01, 15, 2023-01-01, 12.00,",
        "2023-06-01, 13, 2023-06-01, 12.00,",
        "2023-01-01, 13, 2022-01-01, 8.80,",
        "2023-01-01, 13, 2023-01-01, 10.40, follower-moved",
        "2023-01-01, 13, 2024-01-01, 10.40, follower-moved"
    })
    void itStaysPutOrWarns(String chargedFrom, String charged, String day, String net, String warning) {
        Sandbox.Run run = contract("'charged': { '%s': { 'AP': %s } }".formatted(chargedFrom, charged))
                .price(day);

        assertThat(run.at("/prices/WW/net")).isEqualTo(net);
        assertThat(run.warnings()).isEqualTo(Stream.ofNullable(warning).toList());
    }

    @Test
    void anAmendedBasePricePutsItBack() {
        Sandbox.Run run = contract(
                        "'charged': { '2023-01-01': { 'AP': 13 } }, 'amendments': { '2023-01-01': { 'prices': { "
                                + WATER.formatted("9.23") + " } } }")
                .price("2023-01-01");

        assertThat(run.at("/prices/WW/net")).isEqualTo("12.00");
        assertThat(run.warnings()).isEmpty();
    }

    private Sandbox contract(String keys) {
        return sandbox.contract("""
                'vat': 0.19, 'indices': { 'G': { 'series': 'A', 'baseYear': 2015, 'window': 'year-1', 'base': 100 } },
                'prices': { 'AP': { 'formula': 'AP0 (0,5 + 0,5 G/G0)', 'base': 10, 'unit': 'ct/kWh', 'round': 2 }, %s }, %s""".formatted(WATER.formatted("8"), keys));
    }
}

package gleitwerk.plausibility;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.Gleitwerk;
import gleitwerk.Sandbox;
import gleitwerk.contract.Clause;
import gleitwerk.contract.Price;
import gleitwerk.diagnostic.Diagnostic;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BasePriceCheckTest {
    private static final String CONTRACT = """
            { "format": 1, "start": "2020-01-01",
              "values": { "w": 1.7, "kW": 15, "rebate": 0.05, "a": 0.6, "b": 0.4, "c": 0.3, "D0": 120 },
              "indices": {
                "G": { "series": "G", "window": "year-1", "base": 80 },
                "W": { "series": "W", "window": "year-1", "base": 95.1 },
                "L": { "series": "L", "window": "year-1", "base": 100 },
                "D": { "series": "D", "window": "year-1" },
                "P": { "series": "P", "baseYear": 2015, "window": "year-1", "basePeriod": "2019" },
                "CO2": { "series": "CO2", "window": "year-1" } },
              "terms": { "F": { "formula": "0,7 G/G0 + 0,3 W/W0", "round": 4 },
                         "Short": { "formula": "0,7 G/G0 + 0,2 W/W0" },
                         "Core": { "formula": "AP0 * Short" } },
              "tables": { "Size": { "by": "kW", "rows": [{ "upTo": 30, "value": 50 }, { "upTo": 90, "value": 80 }] } },
              "prices": { "AP": { "formula": "FORMULA", "base": 10, "unit": "ct/kWh", "round": 2 },
                          "GP": { "formula": "GP0 F + 4", "base": 6, "unit": "EUR/a", "round": 2 } } }""";

    @TempDir
    Path folder;

    private Optional<Diagnostic> check(String contract, String formula) {
        new Sandbox(folder).write("contracts/c.json", contract.replace("FORMULA", formula));
        Clause clause = Gleitwerk.open(folder)
                .workspace()
                .tariff("c")
                .contract()
                .clauses()
                .firstEntry()
                .getValue();
        return BasePriceCheck.of(clause, (Price) clause.find("AP").orElseThrow());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            AP0 (0,7 G/G0 + 0,35 W/W0)                 | 10.50,                           | the weights sum to 1.05
            AP0 (0,7 G/G0 - 0,3 W/W0)                  | 4.00,                            | the weights sum to 0.4
            AP0 (a G/G0 + c W/W0)                      | 9.00,                            | the weights sum to 0.9
            AP0 (0,5 + 0,4 D/D0)                       | 9.00,                            | the weights sum to 0.9
            AP0 (0,5 + 0,4 P/P0)                       | 9.00,                            | the weights sum to 0.9
            Core + w                                   | 10.70 (9.00 without added terms) | in the formula of Short
            AP0 Short + 0,2 CO2                        | 9.00 plus added terms            | the weights sum to 0.9
            AP0 (0,5 + 0,4 L/100)                      | 9.00,                            | the weights sum to 0.9
            AP0 * kW * Short                           | 135.00,                          | the weights sum to 0.9
            max(7; min(AP0 Short; 15))                 | 9.00,                            | the weights sum to 0.9
            AP0 * 0,7 * G/G0 + 0,3 * W/W0              | 7.30 (7.00 without added terms)  | brackets
            AP0 * 0,1 * G/G0 + 0,9 * W/W0 + w          | 3.60 (1.00 without added terms)  | brackets
            AP0 * a + b * W/W0                         | 6.40                             | brackets
            AP0 * 0,8 * F + 0,2 L/L0 + 0,2 CO2         | 8.00 plus added terms            | brackets
            AP0 (80 G/G0 + 20 W/W0)                    | 1000.00,                         | percent sign
            AP0 (80 % G/G0 + 20 W/W0)                  | 208.00,                          | percent sign
            AP0 (0,7 G + 0,3 W/W0)                     | 563.00,                          | G is not divided by G0
            AP0 * L                                    | 1000.00,                         | L is not divided by L0
            AP0 (0,5 + 0,5 P)                          | roughly 505.00,                  | P is not divided by P0
            AP0 (0,5 + 0,5 L - 2/L0)                   | 504.80,                          | division by a base value
            AP0 (0,5 G/L0 + 0,5 L/G0)                  | 10.25,                           | each base value
            AP0 * 0,7 * G/G0                           | 7.00,                            | multiplied by 0.7
            AP0 * 0,7 * G/G0 + AP0 * 0,2 * W/W0        | 9.00,                            | multiplied by 0.9
            prev(AP) (0,5 + 0,6 CO2/prev(CO2))         | 11.00,                           | the weights sum to 1.1
            prev(AP) * 0,5 G/prev(G) + 0,5 W/prev(W)   | 5.50                             | brackets
            prev(AP) (0,5 G + 0,5 W/prev(W))           | 405.00,                          | not divided by prev(G)
            """)
    void aDamagedFormulaGetsBothFiguresAndTheLikelyCause(String formula, String figure, String cause) {
        assertThat(check(CONTRACT, formula).orElseThrow().toString())
                .contains("AP comes out at " + figure, "base price 10.00", cause, "[off-base-price]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "AP0 F + w",
                "AP0 F + 0,2 CO2",
                "AP0 F + 0,3 L/L0",
                "AP0 + 0,07 (G - G0)",
                "(AP0 - w) F + w",
                "AP0 * kW * F",
                "AP0 * Size * G/G0",
                "AP0 * 12 * F",
                "AP0 F/10",
                "0,1 AP0 G/G0",
                "AP0 F (1 - rebate)",
                "AP0 * 0,95 * F",
                "AP0 * 1,19 * G/G0",
                "AP0 (0,7 * 1,052 G/G0 + 0,3)",
                "AP0 (70 G/G0 + 30 W/W0)/100",
                "AP0 * L/100",
                "AP0 * kW * (0,5 + 0,5 P/45,3)",
                "AP0 (0,5 + 0,5 P/45,3)",
                "AP0 (0,5 + 0,5 CO2/25) L/L0",
                "AP0 F (1 + 0,002 CO2)",
                "AP0 1,01^n",
                "AP0 (0,5 * 1,01^(n + 1) + 0,5 L/L0)",
                "prev(AP) * 1,02",
                "prev(AP) * 0,98",
                "prev(AP) F/prev(F)",
                "prev(AP) (1 + CO2/100)",
                "prev(AP) * max(1,02; G/prev(G))",
                "prev(AP) + AP0 (G - prev(G))/G0",
                "max(11; AP0 F)",
                "min(AP0 F; 0,9 AP0)",
                "AP0 (1 + max(0; G/G0 - 1,05))",
                "if(kW < 20; 0,9 AP0 G/G0; AP0 G/G0)",
                "if(abs(AP0 F/prev(AP) - 1) < 5 %; prev(AP); AP0 F)",
                "AP0 (a G/G0 + b W/W0)",
                "AP0 D/D0",
                "AP0 (1/3 + 1/3 G/G0 + 1/3 W/W0)",
                "AP0 * 0,5 * L/L0 + 5",
                "AP0 * 0,5 * L/L0 + 5 + w + 0,2 CO2",
                "0,5 AP0 G/G0 + 0,5 GP",
                "AP0 (0,5 GP/GP0 + 0,5 L/L0)",
                "AP0 (G/G0 - 1)",
                "AP0 (G/G0)^2",
                "AP0 L/L0 / (G - G0)",
                "AP0 * AP0 * F / 10"
            })
    void aSoundOrUndecidedShapePasses(String formula) {
        assertThat(check(CONTRACT, formula)).isEmpty();
    }

    @Test
    void aLongFormulaIsCheckedAndTheLongestPassWithoutOverflowingTheStack() {
        assertThat(check(CONTRACT, "AP0*Short" + "+0".repeat(150))).isPresent();
        assertThat(check(CONTRACT, "AP0*Short" + "*1".repeat(990))).isEmpty();
        assertThat(check(CONTRACT, "AP0*Short" + "+0".repeat(990))).isEmpty();
    }

    @Test
    void aBasePriceCanBeDeclared() {
        String declared = CONTRACT.replace("\"base\": 10,", "").replace("\"Size\"", "\"AP0\"");
        assertThat(check(declared, "AP0 F")).isEmpty();
        assertThat(check(declared, "Core").orElseThrow().message()).contains("45.00, not at its base price 50.00");
    }
}

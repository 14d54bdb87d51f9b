package gleitwerk.weights;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.Gleitwerk;
import gleitwerk.Sandbox;
import gleitwerk.engine.Customer;
import gleitwerk.engine.Tariff;
import gleitwerk.number.Rational;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.Query;
import java.io.IOException;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** G stands at 150 and stood at 120 the year before; W at 110 and 100; L at 120. All have the base 100. */
class WeightsTest {
    private static final LocalDate DAY = LocalDate.of(2025, 1, 1);

    private Sandbox sandbox;

    @BeforeEach
    void threeSeries(@TempDir Path folder) {
        sandbox = new Sandbox(folder)
                .series("GAS", "2021", "2022=100 2023=120 2024=150")
                .series("HEAT", "2021", "2022=100 2023=100 2024=110")
                .series("WAGE", "2021", "2022=100 2023=120 2024=120");
    }

    private void clause(String formula) {
        sandbox.write("contracts/c.json", """
                { "format": 1, "start": "2024-01-01", "vat": 0.19, "values": { "kW": 20, "a": 0.4 },
                  "indices": {
                    "G": { "series": "GAS", "baseYear": 2021, "window": "year-1", "base": 100, "role": "fuel" },
                    "W": { "series": "HEAT", "baseYear": 2021, "window": "year-1", "base": 100, "role": "market" },
                    "L": { "series": "WAGE", "baseYear": 2021, "window": "year-1", "base": 100, "role": "cost" },
                    "B": { "series": "GAS", "baseYear": 2021, "window": "year-1", "base": 100, "role": ["fuel", "market"] },
                    "X": { "series": "WAGE", "baseYear": 2021, "window": "year-1" } },
                  "terms": { "F": { "formula": "0,5 + 0,5 G/G0", "round": 2 } },
                  "prices": {
                    "EP": { "formula": "EP0 W/W0", "base": 10, "unit": "ct/kWh", "round": 2 },
                    "AP": { "formula": "%s", "base": 10, "unit": "ct/kWh", "round": 2 } } }
                """.formatted(formula));
    }

    /** Fixed, cost, fuel, market, and without a role. */
    private static String shown(Weights weights) {
        if (weights instanceof Weights.Shares shares) {
            return Stream.of(Element.values())
                    .map(shares::of)
                    .map(range -> shown(range.least())
                            + (range.least().equals(range.most()) ? "" : "…" + shown(range.most())))
                    .collect(Collectors.joining(" "));
        }
        return ((Weights.None) weights).reason();
    }

    private static String shown(Rational percent) {
        return percent.toDecimal(1, RoundingMode.HALF_UP).stripTrailingZeros().toPlainString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # 0.2 + 0.6 + 0.12 + 0.33 = 1.25
            AP0 (0,2 + a G/G0 + 0,1 L/L0 + 30 % W/W0)       | 20 50 40 30 0    | 16 57.6 48 26.4 0
            # 0.4 + 0.6 + 0.22 = 1.22
            AP0 (0,8 F + 0,2 W/W0)                          | 40 40 40 20 0    | 32.8 49.2 49.2 18 0
            # 3 + 10.5
            AP0 + 0,07 (G − G0)                             | 30 70 70 0 0     | 22.2 77.8 77.8 0 0
            AP0 (1 + 0,7 round((G − G0)/G0; 0))             | 30 70 70 0 0     | 22.2 77.8 77.8 0 0
            # -10 + 30
            AP0 + 0,2 (G − G0)                              | -100 200 200 0 0 | -50 150 150 0 0
            # 15 + 11
            AP0 G/G0 + EP                                   | 0 50 50 50 0     | 0 57.7 57.7 42.3 0
            # 0.2 + 0.5 + 0.44 = 1.14
            prev(AP) (0,2 + 0,4 G/prev(G) + 0,4 W/prev(W))  | 20 40 40 40 0    | 17.5 43.9 43.9 38.6 0
            prev(AP) F/prev(F)                              | 50 50 50 0 0     | 40 60 60 0 0
            # 0.9 + 0.44 = 1.34
            AP0 (0,6 B/B0 + 0,4 W/W0)                       | 0 0…60 0…60 40…100 0 | 0 0…67.2 0…67.2 32.8…100 0
            AP0 (0,5 + 0,5 X/prev(X))                       | 50 0 0 0 50      | 50 0 0 0 50
            AP0 (0,5 + 0,5 X/100)                           | no base is known for X | 45.5 0 0 0 54.5
            # 0.55 + 0.75 = 1.3
            AP0 (0,5 × 1,1^n + 0,5 G/G0)                    | 50 50 50 0 0     | 42.3 57.7 57.7 0 0
            if(kW > 15; AP0 F; AP0 W/W0)                    | 50 50 50 0 0     | 40 60 60 0 0
            max(AP0; AP0 F)                                 | 50 50 50 0 0     | 40 60 60 0 0
            if(abs(AP0 F/prev(AP) − 1) < 5 %; prev(AP); AP0 F)  | 50 50 50 0 0 | 40 60 60 0 0
            if(abs(AP0 F/prev(AP) − 1) < 30 %; prev(AP); AP0 F) | 50 50 50 0 0 | a cap, floor or threshold binds
            min(AP0 F; 12)                                  | 50 50 50 0 0     | a cap, floor or threshold binds
            min(AP0 F; 1,1 AP0 W/W0)                        | 50 50 50 0 0     | a cap, floor or threshold binds
            AP0 if(G < 120; G; 60 + G/2)/G0                 | 0 100 100 0 0    | a cap, floor or threshold binds
            AP0 if(G < 200; G; 100 + G/2)/G0                | 0 100 100 0 0    | 0 100 100 0 0
            AP0 G/G0 × W/W0     | indices are multiplied or divided by each other | indices are multiplied or divided by each other
            AP0 (G/G0)^2        | it does not follow its indices in proportion | it does not follow its indices in proportion
            AP0 (G + prev(G))/2/G0          | it mixes the readings of several adjustments | it mixes the readings of several adjustments
            0,5 prev(AP) + 0,5 AP0 G/G0     | it mixes the readings of several adjustments | it mixes the readings of several adjustments
            0,1 (G − G0)                    | it comes to zero | -200 300 300 0 0
            """)
    void theWeightsFollowFromWhatTheFormulaDoes(String formula, String atBase, String inForce) {
        clause(formula);
        Tariff tariff = Gleitwerk.open(sandbox.root()).workspace().tariff("c");
        PriceInForce price = tariff.calculate(Query.on(DAY)).price("AP");
        Weigher weigher = new Weigher(tariff, Customer.of(Query.on(DAY), tariff.contract()), DAY);

        assertThat(shown(weigher.atBase(price.definition()))).isEqualTo(atBase);
        assertThat(shown(weigher.inForce(price))).isEqualTo(inForce);
    }

    @Test
    void rulesTestTheWeightsAndBothEndsOfARange() {
        clause("AP0 (0,1 + 0,4 L/L0 + 0,3 B/B0 + 0,2 W/W0)");
        sandbox.rule("A", "the market element is below 30 %", "warn 'is surely low'")
                .rule("B", "the market element may be below 30%", "warn 'may be low'")
                .rule("C", "the fixed share is above 9,5 %", "warn 'is rigid'")
                .rule("D", "das Kostenelement liegt über 40 %", "warne 'ist teuer'")
                .rule("E", "der Brennstoffanteil liegt möglicherweise über 25 %", "warne 'brennt'")
                .rule("F", "the price has no weights", "warn 'is weightless'")
                .write(
                        "rules/limits.csv",
                        "the market element is below … %;warn\n50;is under half\n50,5 %;is half at most\n");

        Sandbox.Run check = sandbox.run("check");

        assertThat(check.out() + check.err())
                .contains("AP may be low", "AP is rigid", "AP brennt", "AP is half at most")
                .doesNotContain("surely low", "ist teuer", "weightless", "under half", "EP may be low");
    }

    @Test
    void aWorkspaceWithTheReleasedVocabularyGetsTheSentencesToo() throws IOException {
        clause("AP0 G/G0 × W/W0");
        sandbox.write(
                        "rules/vocabulary.dsl",
                        Files.readString(Path.of("src/test/resources/released/workspace/rules/vocabulary.dsl")))
                .rule("A", "the market element is below 30 %", "warn 'is low'")
                .rule("B", "der Preis hat keine Gewichte", "warn 'is weightless'");

        Sandbox.Run check = sandbox.run("check");

        assertThat(check.out() + check.err()).contains("AP is weightless").doesNotContain("is low");
    }

    @Test
    void aFractionIsNotTakenForAPercentage() {
        clause("AP0 F");
        sandbox.write("rules/limits.csv", "the market element is below;warn\n0,3;is low\n");

        assertThat(sandbox.price("2025-01-01").refusal()).contains("can be a fraction or a percentage");
    }
}

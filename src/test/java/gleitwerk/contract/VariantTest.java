package gleitwerk.contract;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.Sandbox;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** L/L0 is 1.1 from 2021 on, so the town's AP is 11.00 and then 22.00, and its GP 44.00 and then 55.00. */
class VariantTest {
    private static final String TOWN = """
            { "format": 1, "start": "2020-01-01", "vat": 0.19,
              "values": { "w": 1, "d": { "2020-01-01": 1, "2023-01-01": 2 } },
              "indices": { "L": { "series": "WAGE", "baseYear": 2020, "window": "value-in-force", "base": 50 } },
              "tables": { "T": { "by": "w", "rows": [{ "value": 7 }] } },
              "prices": {
                "AP": { "formula": "AP0 L/L0", "base": 10, "unit": "ct/kWh", "round": 2 },
                "GP": { "formula": "GP0 L/L0", "base": 40, "unit": "EUR/a", "round": 2 },
                "MP": { "formula": "MP0 L/L0", "base": 1.19, "unit": "EUR/a", "round": { "digits": 2, "mode": "down" } },
                "X": { "formula": "100 T + 10 d + w", "unit": "EUR/a", "round": 0 } },
              "amendments": { "2024-01-01": { "prices": {
                "AP": { "formula": "AP0 L/L0", "base": 20, "unit": "ct/kWh", "round": 2 },
                "GP": { "formula": "GP0 L/L0", "base": 50, "unit": "EUR/a", "round": 2 } } } },
              "charged": { "2021-01-01": { "GP": 41 } },
              "checks": [{ "on": "2021-01-01", "expect": { "AP": 11 } }]
            }""";

    private Sandbox sandbox;

    @BeforeEach
    void writeTown(@TempDir Path folder) {
        sandbox = new Sandbox(folder).write("contracts/town.json", TOWN).series("WAGE", "2020", "2020-01-01=55");
    }

    private Sandbox variant(String id, String parent, String keys) {
        return sandbox.write(
                "contracts/" + id + ".json",
                "{ 'format': 1, 'basedOn': '%s',\n%s }".formatted(parent, keys).replace('\'', '"'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'title': 'nothing was charged here'                               | 2021 | GP | 44.00
            'prices': { 'MP': { 'base': 2 } }                                 | 2021 | MP | 2.20
            'prices': { 'MP': { 'round': { 'digits': 3 } } }                  | 2021 | MP | 1.309
            'prices': { 'MP': { 'base': 1.45, 'round': { 'digits': 1 } } }    | 2021 | MP | 1.5
            'prices': { 'MP': { 'round': { 'mode': null } } }                 | 2021 | MP | 1.31
            'prices': { 'X': { 'formula': '0.1', 'round': { 'mode': 'up' } } } | 2021 | X | 1
            'values': { 'd': 5 }                                              | 2023 | X  | 751
            'values': { 'd': { '01.01.2023': 5 } }                            | 2023 | X  | 751
            'values': { 'd': { '01.01.2023': 5 } }                            | 2022 | X  | 711
            'values': { 'd': { '2023-01-01': null } }                         | 2023 | X  | 711
            'values': { 'w': { '2022-01-01': 3 } }                            | 2021 | X  | 711
            'values': { 'w': { '2022-01-01': 3 } }                            | 2022 | X  | 713
            'tables': { 'T': { 'bands': [{ 'each': 3 }] } }                   | 2021 | X  | 311
            'tables': null, 'values': { 'T': 2 }                              | 2021 | X  | 211
            'prices': { 'GP': null }                                          | 2025 | GP | ``
            'prices': { 'GP': null }                                          | 2025 | AP | 22.00
            'amendments': null, 'prices': { 'AP': { 'base': 12 } }            | 2025 | AP | 13.20
            'amendments': { '1.1.2024': null }                                | 2025 | AP | 11.00
            'amendments': { '2024-01-01': { 'prices': { 'X': null } } }       | 2025 | X  | ``
            'start': '2024-06-01'                                             | 2025 | AP | 22.00
            'start': '2024-01-01', 'prices': { 'AP': { 'base': 30 } }         | 2025 | AP | 33.00
            """)
    void mergesByNameAndKey(String keys, String year, String price, String net) {
        assertThat(variant("c", "town", keys).price(year + "-01-01").at("/prices/" + price + "/net"))
                .isEqualTo(net);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            { 'base': 14 } | 15.40
            {}             | 22.00
            null           | 13.20
            """)
    void saysWhatHoldsAfterAnInheritedAmendment(String then, String net) {
        variant("c", "town", """
                'prices': { 'AP': { 'base': 12 } },
                'amendments': { '2024-01-01': { 'prices': { 'AP': %s } } }""".formatted(then));
        assertThat(sandbox.price("2023-01-01").at("/prices/AP/net")).isEqualTo("13.20");
        assertThat(sandbox.price("2025-01-01").at("/prices/AP/net")).isEqualTo(net);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'prices': { 'AP': { 'base': 12 } }           | would end on 2024-01-01, when an inherited amendment replaces it (contracts/town.json:11
            'amendments': { '2022-01-01': { 'prices': { 'AP': { 'formula': '1', 'unit': 'ct/kWh', 'round': 2 } } } } | would end on 2024-01-01
            'prices': { 'GPP': null }                    | Did you mean "GP"?
            'prices': { 'MP': { 'bsae': null } }         | no inherited "bsae" to remove
            'prices': { 'MP': { 'round': 3 } }           | whether the inherited mode "down"
            'prices': { 'MP': { 'unit': 'EUR/month' } }  | does not go with the inherited "base" (contracts/town.json:8
            'indices': { 'L': { 'series': 'OTHER' } }    | does not go with the inherited "base"
            'indices': { 'L': { 'baseYear': 2025 } }     | does not go with the inherited "base"
            'indices': { 'L': { 'basePeriod': '2021' } } | does not go with the inherited "base"
            'values': { 'L': 1 }                         | also write "indices": { "L": null }
            'prices': { 'MP': { 'base': 'much' } }       | "base" must be a number
            'prices': []                                 | must be an object
            """)
    void refusesWhatHasNoClearReading(String keys, String message) {
        assertThat(variant("c", "town", keys).price("2021-01-01").refusal()).contains("contracts/c.json:2:", message);
    }

    @Test
    void aBasePriceDoesNotSilentlyLoseToInheritedTiers() {
        sandbox.replace("contracts/town.json", "\"base\": 1.19", "\"by\": \"w\", \"bands\": [{ \"base\": 1 }]");
        assertThat(variant("c", "town", "'prices': { 'MP': { 'base': 2 } }")
                        .price("2021-01-01")
                        .refusal())
                .contains("this \"base\" does not go with the inherited \"bands\"");
    }

    @Test
    void refusesACycleAndAMissingParent() {
        assertThat(variant("c", "twon", "").price("2021-01-01").refusal())
                .contains("contracts/c.json:1:", "unknown contract \"twon\"", "Did you mean \"town\"?");
        assertThat(variant("c", "town.json", "").price("2021-01-01").refusal()).contains("by its id: \"town\"");
        variant("b", "c", "");
        assertThat(variant("c", "b", "").price("2021-01-01").refusal()).contains("c → b → c");
    }

    @Test
    void aFaultInInheritedTextNamesBothFiles() {
        assertThat(variant("c", "town", "'values': { 'd': null }")
                        .price("2021-01-01")
                        .refusal())
                .contains("contracts/town.json:9:", "unknown name \"d\"", "contracts/c.json:1:");
    }

    @Test
    void rulesAndExplanationsFollowSeveralLevels() {
        variant("b", "town", "'values': { 'w': 4 }");
        variant("c", "b", "'prices': { 'MP': { 'base': 2 } }")
                .rule(
                        "r",
                        "the contract is 'town'|the adjustment is on or after 2022-01-01",
                        "set the base value to 11");
        assertThat(sandbox.price("2022-01-01").at("/prices/MP/net")).isEqualTo("10.00");
        assertThat(sandbox.run("explain", "c", "--on", "2021-01-01").succeeded())
                .contains("based on b, which is based on town")
                .containsPattern("w +contracts/b.json:2:")
                .containsPattern("L +contracts/town.json:3:")
                .containsPattern("MP +contracts/c.json:2:\\d+, with the formula of contracts/town.json:8:");
    }

    @Test
    void checkNamesTheVariantForWhatOnlyItsChangesCause() {
        sandbox.replace("contracts/town.json", "MP0 L/L0", "MP0 (w - 0.5 + 0.5 L/L0)");
        assertThat(variant("c", "town", "'values': { 'w': 2 }, 'prices': { 'X': null }")
                        .run("check")
                        .err())
                .containsPattern("contracts/town.json:8:\\d+: as inherited by c: .*MP")
                .doesNotContain("unused-name");
    }

    @Test
    void checkBatchAndDiffResolveParents(@TempDir Path other) {
        variant("c", "town", "'prices': { 'MP': { 'base': 2 } }");
        assertThat(sandbox.run("check").out()).contains("2 contracts, 1 check");

        sandbox.write("list.csv", "customer;MP0\n1;3\n");
        String out = sandbox.path("out.csv");
        sandbox.run("batch", sandbox.path("list.csv"), "--contract", "c", "--on", "2021-01-01", "--out", out)
                .succeeded();
        assertThat(sandbox.read("out.csv")).containsPattern("3[.,]30");

        new Sandbox(other)
                .series("WAGE", "2020", "2020-01-01=55")
                .write("contracts/town.json", TOWN.replace("\"base\": 50 }", "\"base\": 11 }"))
                .write("contracts/c.json", sandbox.read("contracts/c.json"));
        assertThat(sandbox.run("diff", other.toString(), "--from", "2021-01-01", "--to", "2021-12-31")
                        .out())
                .contains("2.20", "10.00");
    }
}

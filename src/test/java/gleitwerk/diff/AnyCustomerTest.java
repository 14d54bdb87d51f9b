package gleitwerk.diff;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import gleitwerk.Sandbox;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Edits that the contract's own prices do not show. Expected figures are worked out in the comments or at a glance. */
class AnyCustomerTest {
    private static final String FILE = "contracts/c.json";
    private static final String CONTRACT = """
            { "format": 1, "title": "Town", "start": "2020-01-01",
              "values": { "kW": 15, "meters": 1, "spare": 3 },
              "indices": { "G": { "series": "A", "window": "year-1", "base": 100 } },
              "tables": { "T": { "by": "kW", "rows": [{ "upTo": 50, "value": 100 }, { "value": 200 }] } },
              "terms": { "Least": { "formula": "max(10; kW)" } },
              "prices": {
                "AP": { "formula": "AP0 (0,3 + 0,7 G/G0)", "base": 10, "unit": "ct/kWh", "round": 2 },
                "GP": { "formula": "if(kW > 300; 20; 30)", "unit": "EUR/kW/a", "round": 2, "quantity": "Least" },
                "MP": { "formula": "T", "unit": "EUR/a", "round": 2, "quantity": "meters" }
              }
            }""";
    private static final String CHAINED = """
            { "format": 1, "start": "2020-01-01", "vat": 0,
              "indices": { "G": { "series": "W", "window": "value-in-force" } },
              "prices": { "AP": { "formula": "prev(AP) G/prev(G)", "base": 10, "unit": "ct/kWh", "round": 2 } }
            }""";

    private Sandbox old;
    private Sandbox edited;

    @BeforeEach
    void twoCopies(@TempDir Path one, @TempDir Path other) {
        old = new Sandbox(one);
        edited = new Sandbox(other);
        for (Sandbox side : List.of(old, edited)) {
            side.series("A", "2015", "2019=100 2020=110 2021=120")
                    .series("W", "", "2020-01-01=100 2020-05-10=105 2020-05-20=110 2021-06-01=121")
                    .write(FILE, CONTRACT);
        }
    }

    private void both(String contract) {
        old.write(FILE, contract);
        edited.write(FILE, contract);
    }

    private Sandbox.Run diff(String from, String to, String format) {
        return edited.run("diff", old.root().toString(), "--from", from, "--to", to, "--format", format);
    }

    private JsonNode onlyDifference(String from, String to) throws IOException {
        Sandbox.Run run = diff(from, to, "json");
        assertThat(run.exit()).as(run.err()).isEqualTo(1);
        JsonNode differences = new ObjectMapper().readTree(run.out()).get("differences");
        assertThat(differences).hasSize(1);
        return differences.get(0);
    }

    private static String summary(JsonNode one) {
        return String.join(
                " ",
                one.get("price").asText(),
                one.at("/old/net").asText("none"),
                one.at("/new/net").asText("none"),
                one.at("/example/set").toString().replace("\"", ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "Town"                 | "City" /* renamed */
            AP0 (0,3 + 0,7 G/G0)   | AP = 70 % × G₁ · AP₀ : G₀ + AP₀ * 0.30
            if(kW > 300; 20; 30)   | if(300 < kW; 20,0; 30)
            max(10; kW)            | max(kW; 10)
            Least                  | Billable
            "spare": 3             | "spare": 4
            "kW": 15, "meters": 1  | "meters": "1,0", "kW": { "1990-01-01": 15 }
            "base": 10,            | "base": 10.00, "firstPeriod": "base", "adjusts": ["01-01"], "proRata": "months",
            "format": 1,           | "format": 1, "checks": [{ "on": "2020-01-01", "expect": { "AP": 10 } }],
            "format": 1,           | "format": 1, "charged": { "2021-01-01": { "AP": 10.70 } },
            "format": 1,           | "format": 1, "amendments": { "2021-03-01": { "values": { "meters": 1 } } },
            "format": 1,           | "format": 1, "amendments": { "2023-03-01": { "values": { "meters": 2 } } },
            """)
    void anEditThatCanMoveNothingStaysSilent(String was, String now) {
        edited.replace(FILE, was, now);
        assertThat(diff("2020-01-01", "2022-12-31", "text").out()).startsWith("No price differs");
    }

    @Test
    void aPartMovedIntoAnUnroundedTermStaysSilent() {
        edited.replace(FILE, "(0,3 + 0,7 G/G0)", "F")
                .replace(FILE, "\"terms\": {", "\"terms\": { \"F\": { \"formula\": \"0,3 + 0,7 G/G0\" },");
        assertThat(diff("2020-01-01", "2022-12-31", "text").out()).startsWith("No price differs");
    }

    /** The bill of 2021 is 27,000 kWh × 10.70 ct = 2889.00, 15 kW × 30 = 450.00, and 100.00 for the meter. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "value": 200    | "value": 2000            | MP 200.00 2000.00 {kW:51}      | T row 2 value: 200 → 2000
            "upTo": 50      | "upTo": 60               | MP 200.00 100.00 {kW:51}       | T row 1 upTo: 50 → 60
            { "value": 200  | { "upTo": 99, "value": 200 | MP 200.00 none {kW:100}      | T row 2 upTo: none → 99
            kW > 300        | kW >= 300                | GP 30.00 20.00 {kW:300}        | GP formula
            "base": 10,     | "base": 10.001,          | AP 773.00 773.08 {G0:1}        | AP base: 10 → 10.001
            if(kW > 300; 20; 30) | 30 - 10 (kW > 300)  | GP none none                   | GP formula
            "base": 100     | "base": 100.001          | AP 10700.00 10699.92 {AP0:10000} | G base: 100 → 100.001
            max(10; kW)     | max(12; kW)              | (bill) 3289.00 3349.00 {kW:10} | Least formula
            "meters": 1     | "meters": 2              | (bill) 3439.00 3539.00 {}      | meters: 1 → 2
            : "Least"       | : "meters"               | (bill) 3439.00 3019.00 {}      | GP quantity: Least → meters
            : "meters"      | : "meters", "billed": false | (bill) 3439.00 3339.00 {}   | MP billed: true → false
            """)
    void anEditIsReportedWithACustomerWhoFeelsIt(String was, String now, String expected, String cause)
            throws IOException {
        edited.replace(FILE, was, now);
        JsonNode found = onlyDifference("2021-01-01", "2021-12-31");
        assertThat(summary(found).strip()).isEqualTo(expected);
        assertThat(found.at("/causes/0/details").toString()).contains(cause);
        assertThat(found.path("possible").asBoolean()).isEqualTo(!found.has("example"));
    }

    /** In 2020 the VAT fell from 19 to 16 % on 1 July. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "proRata": "months"                                    | GP proRata: days → months
            "billVat": "period-end"                                | billVat: split → period-end
            "seasonalShares": [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] | seasonalShares: none → [1, 1,
            """)
    void whatOnlyABillReadsIsReportedWithABill(String key, String cause) throws IOException {
        edited.replace(FILE, "\"format\": 1,", "\"format\": 1, " + key + ",");
        JsonNode found = onlyDifference("2020-01-01", "2020-12-31");
        assertThat(found.at("/causes/0/details/0").asText()).startsWith(cause);
        String[] bill = {
            "bill",
            "c",
            "--json",
            "--from",
            found.at("/example/from").asText(),
            "--to",
            found.at("/example/to").asText(),
            "--kwh",
            found.at("/example/kWh").asText()
        };
        assertThat(found.at("/old/gross").asText()).isEqualTo(old.run(bill).at("/gross"));
        assertThat(found.at("/new/gross").asText())
                .isEqualTo(edited.run(bill).at("/gross"))
                .isNotEqualTo(old.run(bill).at("/gross"));
    }

    @Test
    void oneEditDoesNotHideAnother() {
        edited.replace(FILE, "\"base\": 100", "\"base\": 100.001").replace("indices/A2015.csv", "2020;110", "2020;120");
        assertThat(diff("2021-01-01", "2021-12-31", "text").out()).contains("2020: 110 → 120", "G base: 100 → 100.001");
    }

    /** The contract reads the wage on each 1 January. Who starts on 10 May 2020 pays 10 × 110/105, or × 110/100. */
    @Test
    void aReadingThatOnlyAnOwnStartTakes() {
        both(CHAINED);
        edited.replace("indices/W.csv", "05-10;105", "05-10;100");
        assertThat(diff("2021-01-01", "2021-12-31", "text").out()).startsWith("""
                c AP, 2021-01-01 to 2021-12-31: 10.48 ct/kWh (gross 10.48) → 11.00 ct/kWh (gross 11.00)
                    for example: price --on 2021-01-01 --set start=2020-05-10
                    index value: W 2020-05-10: 105 → 100
                1 difference""");
        assertThat(diff("2020-01-01", "2020-12-31", "text").exit())
                .as("before it is read")
                .isZero();
    }

    @Test
    void aChainRemembersWhatCameBeforeTheSpan() throws IOException {
        both(CHAINED.replace("prev(G)\"", "prev(G) + if(kW > 50; fee; 0)\"")
                .replace(
                        "\"vat\"",
                        "\"values\": { \"kW\": 15, \"fee\": { \"2020-01-01\": 1, \"2021-06-01\": 0 } }, \"vat\""));
        edited.replace(FILE, "\"2020-01-01\": 1", "\"2020-01-01\": 2");
        // (10 × 1.1 + fee) × 1.1
        assertThat(summary(onlyDifference("2022-01-01", "2022-12-31"))).isEqualTo("AP 13.20 14.30 {kW:51}");
    }

    @Test
    void theFirstPeriodOfALaterCustomer() throws IOException {
        edited.replace(FILE, "\"base\": 10,", "\"base\": 10, \"firstPeriod\": \"indexed\",");
        assertThat(onlyDifference("2021-01-01", "2021-12-31")
                        .at("/causes/0/details/0")
                        .asText())
                .isEqualTo("AP firstPeriod for G: base → indexed");
    }

    @Test
    void aChargedPriceCountsWithoutIndexValues() throws IOException {
        edited.replace(FILE, "\"format\": 1,", "\"format\": 1, \"charged\": { \"2024-01-01\": { \"AP\": 9 } },");
        assertThat(onlyDifference("2024-01-01", "2024-12-31")
                        .at("/causes/0/details/0")
                        .asText())
                .isEqualTo("AP charged: none → 9");
    }

    /** A customer who starts in between has an own base value that only the later rule halves. */
    @Test
    void theDayOfAnIndexChangeMattersToAnOwnBaseValue() throws IOException {
        old.rule("Link", "the adjustment is on or after 2020-03-10", "link the series by the factor 0.5");
        edited.rule("Link", "the adjustment is on or after 2020-03-20", "link the series by the factor 0.5");
        // 10 × (0.3 + 0.7 × 120/100), and with 120/50
        assertThat(summary(onlyDifference("2022-01-01", "2022-12-31")))
                .isEqualTo("AP 11.40 19.80 {start:2020-03-10,G0:100}");
    }

    @Test
    void anImportThatCompletesNoPriceStaysSilent() {
        both(CONTRACT.replace("0,3 + 0,7 G/G0", "0,3 H/H0 + 0,7 G/G0")
                .replace(
                        "\"indices\": {",
                        "\"indices\": { \"H\": { \"series\": \"B\", \"window\": \"year-1\", \"base\": 100 },"));
        old.series("B", "2015", "2019=100 2020=100 2021=100");
        edited.series("B", "2015", "2019=100 2020=100 2021=100 2022=100");
        assertThat(diff("2020-01-01", "2025-12-31", "text").out()).startsWith("No price differs");
    }

    @Test
    void numbersTooLargeToMultiplyOutAreStillCompared() throws IOException {
        String squares = IntStream.range(1, 20)
                .mapToObj(i -> "\"S%d\": { \"formula\": \"S%d²\" },".formatted(i, i + 1))
                .collect(Collectors.joining("", "\"terms\": { \"S20\": { \"formula\": \"7\" },", ""));
        both(CONTRACT.replace("\"terms\": {", squares).replace("; 20;", "; S1;"));
        edited.replace(FILE, "kW > 300", "kW > 400");
        assertThat(summary(onlyDifference("2021-01-01", "2021-12-31"))).isEqualTo("GP none 30.00 {kW:301}");
    }

    @Test
    void aDivisionThatCancelsOutCanStillFail() throws IOException {
        old.replace(FILE, "\"formula\": \"T\"", "\"formula\": \"T spare\"");
        edited.replace(FILE, "\"formula\": \"T\"", "\"formula\": \"T / (1/spare)\"");
        assertThat(onlyDifference("2021-01-01", "2021-12-31").get("price").asText())
                .isEqualTo("MP");
    }
}

package gleitwerk.documents;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.Sandbox;
import gleitwerk.table.Sheets;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A workbook looks up tables of the greatest length that a contract allows. */
class TableRowsTest {
    /** Entry i of Rows and Bands reaches up to 10 i, and has the amount i. */
    private static final String CONTRACT = """
            { "format": 1, "start": "2020-01-01", "vat": 0, "values": { "kW": 1, "small": 3, "large": 4 },
              "tables": {
                "Rows": { "by": "kW", "rows": [%s] },
                "Bands": { "by": "kW", "bands": [%s] },
                "Named": { "by": "kW / 3 * 3", "rows": [{ "upTo": 10, "value": "small" }, { "value": "2 large" }] },
                "Flat": { "by": "kW", "bands": [{ "upTo": 10, "flat": 600 }, { "upTo": 20, "flat": 50 }, { "each": "small" }] },
                "One": { "by": "kW", "rows": [{ "value": 9 }] } },
              "prices": {
                "A": { "formula": "Rows", "unit": "EUR/a", "round": 2 },
                "B": { "formula": "Bands", "unit": "EUR/a", "round": 2 },
                "C": { "formula": "Named", "unit": "EUR/a", "round": 2 },
                "D": { "formula": "Flat", "unit": "EUR/a", "round": 2 },
                "E": { "formula": "One", "unit": "EUR/a", "round": 2 } }
            }""".formatted(entries("value"), entries("each"));

    private static final Map<String, List<String>> PRICES_BY_KW = Map.of(
            "0", List.of("1", "0", "3", "600", "9"),
            "10", List.of("1", "10", "3", "600", "9"),
            "10.5", List.of("2", "11", "8", "650", "9"),
            // 10 × (1 + … + 99) + 5 × 100, and 650 + 975 × 3
            "995", List.of("100", "50000", "8", "3575", "9"),
            "1000", List.of("100", "50500", "8", "3590", "9"));

    private static String entries(String key) {
        return IntStream.rangeClosed(1, 100)
                .mapToObj(i -> "{ \"upTo\": " + 10 * i + ", \"" + key + "\": " + i + " }")
                .collect(Collectors.joining(", "));
    }

    @Test
    void libreOfficeFindsTheRowAndSumsTheBands(@TempDir Path folder) throws Exception {
        Sandbox sandbox = new Sandbox(folder).write("contracts/c.json", CONTRACT);
        for (String kW : PRICES_BY_KW.keySet()) {
            sandbox.run("sheet", "c", "--on", "2020-01-01", "--set", "kW=" + kW, "--out", sandbox.path(kW + ".xlsx"))
                    .succeeded();
        }
        List<String> workbooks = PRICES_BY_KW.keySet().stream()
                .map(kW -> sandbox.path(kW + ".xlsx"))
                .toList();
        RecomputeTest.recalculate(folder, workbooks);
        RecomputeTest.assertStoredAsCalculated(folder, workbooks);
        PRICES_BY_KW.forEach((kW, prices) -> assertThat(
                        Sheets.open(kW, folder.resolve(kW + ".csv")).get(0).firstRows(99).stream()
                                .filter(row -> row.line() > 5)
                                .map(row -> new BigDecimal(row.cell(2))
                                        .stripTrailingZeros()
                                        .toPlainString()))
                .as(kW)
                .containsExactlyElementsOf(prices));
    }
}

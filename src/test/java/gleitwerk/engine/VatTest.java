package gleitwerk.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import gleitwerk.Sandbox;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VatTest {
    private static final String PRICES = """
            'prices': { 'Heat': { 'formula': '100', 'unit': 'EUR/month', 'round': 2 },
                        'Water': { 'formula': '10', 'unit': 'EUR/month', 'round': 2, 'vat': 'LOW' } }""";
    private Sandbox sandbox;

    @BeforeEach
    void twoRates(@TempDir Path folder) {
        sandbox = new Sandbox(folder)
                .series("LOW", "", "2020-01-01=7 2021-04-01=5")
                .contract("'vat': 0.19, " + PRICES);
    }

    private JsonNode bill() {
        return sandbox.run("bill", "c", "--json", "--from", "2021-01-01", "--to", "2021-12-31", "--kwh", "0")
                .json();
    }

    @Test
    void eachPriceHasItsRate() {
        assertThat(sandbox.price("2021-03-31").json().findValuesAsText("gross")).containsExactly("119.00", "10.70");
        assertThat(sandbox.run("explain", "c", "--on", "2021-04-01").succeeded())
                .contains("gross 10.50 with 5 % VAT", "10.00 × 1.05", "100.00 × 1.19");
        sandbox.run("sheet", "c", "--on", "2021-04-01", "--out", sandbox.path("s.html"))
                .succeeded();
        assertThat(sandbox.read("s.html")).contains("Für Water gilt abweichend ein Satz von 5");
    }

    @Test
    void aPricesOwnRateSplitsTheHistoryAndTheBill() {
        assertThat(sandbox.run("history", "c", "--from", "2021-01-01", "--to", "2021-12-31", "--json")
                        .json()
                        .findValuesAsText("from"))
                .containsExactly("2021-01-01", "2021-04-01");
        // 1200 × 19 % + 30 × 7 % + 90 × 5 %
        assertThat(bill().get("vat").asText()).isEqualTo("234.60");
        sandbox.contract("'vat': 0.19, 'billVat': 'period-end', " + PRICES);
        assertThat(bill().get("vat").asText()).isEqualTo("234.00");
    }

    @Test
    void aDayBeforeTheFirstRateHasItsNetPrice() {
        sandbox.series("LOW", "", "2021-04-01=5").contract("'vat': 'LOW', " + PRICES);
        JsonNode price = sandbox.price("2020-06-01").json();
        assertThat(price.findValuesAsText("net")).containsExactly("100.00", "10.00");
        assertThat(price.findValues("gross")).isEmpty();
        assertThat(sandbox.run("explain", "c", "--on", "2020-06-01").succeeded())
                .contains("no rate for that day");
        assertThat(sandbox.run("bill", "c", "--from", "2020-01-01", "--to", "2020-12-31", "--kwh", "0")
                        .refusal())
                .contains("VAT");
        assertThat(sandbox.run("sheet", "c", "--on", "2020-06-01", "--out", sandbox.path("s.html"))
                        .refusal())
                .contains("no VAT rate");
    }
}

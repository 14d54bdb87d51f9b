package gleitwerk.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.Sandbox;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitsTest {
    private Sandbox sandbox;

    @BeforeEach
    void open(@TempDir Path folder) {
        sandbox = new Sandbox(folder);
    }

    private static String price(String name, String unit, String more) {
        return "'%s': { 'formula': '10', 'round': 2, 'unit': '%s' %s }".formatted(name, unit, more);
    }

    private Sandbox.Run bill(String keys, String... prices) {
        return sandbox.contract(keys + "'prices': {" + String.join(",", prices) + "}")
                .run("bill", "c", "--json", "--from", "2022-01-01", "--to", "2022-12-31", "--kwh", "5000");
    }

    @ParameterizedTest
    @CsvSource({
        "EUR/GJ, 180.00",
        "ct/kWhth, 500.00",
        "€/MWh(th), 50.00",
        "Rp./kWh, 500.00",
        "Fr./Monat, 120.00",
        "EUR/m²/a, 800.00",
        "€ je qm und Monat, 9600.00",
        "EUR/m³, 400.00",
        "EUR/Wohnung/a, 30.00"
    })
    void chargesByTheUnit(String unit, String net) {
        assertThat(bill("'vat': 0.1, 'values': { 'm2': 80, 'm3': 40, 'Wohnungen': 3 },", price("P", unit, ""))
                        .at("/net"))
                .isEqualTo(net);
    }

    @ParameterizedTest
    @CsvSource({"EUR/m²/a, --set m2=", "EUR/Zähler/a, quantity", "EUR/kWh/a, cannot charge", "EUR/Stück, cannot charge"
    })
    void guessesNoQuantity(String unit, String message) {
        assertThat(bill("", price("P", unit, "")).refusal()).contains(message);
    }

    @Test
    void aVolumeIsDividedByDays() {
        // The German rate fell on 1 October, after 273 days.
        assertThat(bill("'values': { 'm3': 36.5 },", price("P", "EUR/m3", ""))
                        .json()
                        .findValuesAsText("quantity"))
                .containsExactly("27.3", "9.2");
        assertThat(sandbox.run("check").err()).doesNotContain("unused");
    }

    @Test
    void aPriceIsChargedInItsMonthsOnly() {
        // 10 months of 10 EUR; June to August take 40 per mille of 5000 kWh.
        assertThat(bill("'vat': 0.1,", price("GP", "EUR/month", ", 'months': [9, 10, 11, 12, 1, 2, 3, 4, 5, 6]"))
                        .at("/net"))
                .isEqualTo("100.00");
        assertThat(bill("'vat': 0.1,", price("AP", "ct/kWh", ", 'months': [6, 7, 8]"))
                        .at("/net"))
                .isEqualTo("20.00");
    }

    @Test
    void francsNeedTheirVatAndMixWithNothing() {
        assertThat(bill("", price("GP", "CHF/a", "")).refusal()).contains("states no \"vat\"");
        assertThat(sandbox.price("2022-01-01").out()).contains("vat-not-stated");
        assertThat(bill("'vat': 0.081,", price("GP", "CHF/a", ""), price("AP", "ct/kWh", ""))
                        .refusal())
                .contains("one currency");
        assertThat(bill("'vat': 0.081,", price("GP", "CHF/a", "")).at("/currency"))
                .isEqualTo("CHF");
    }
}

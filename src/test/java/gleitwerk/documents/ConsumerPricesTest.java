package gleitwerk.documents;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConsumerPricesTest {
    private Desk desk;

    @BeforeEach
    void samples(@TempDir Path folder) {
        desk = Desk.in(folder);
    }

    private Document sheet(String prices, String more) {
        desk.sandbox().write("contracts/c.json", """
                { "format": 1, "start": "2025-01-01", "vat": 0.19, "values": { "part": 5000 }, %s "prices": { %s } }""".formatted(more, prices));
        return desk.page("sheet c --on 2025-01-01 --lang en");
    }

    @Test
    void everyEnergyUnitBecomesCentsPerKwhAndTheyAddUp() {
        // Gross: 100.05 × 1.19 = 119.0595; 0.012 × 1.19 = 0.01428; 2.50 × 1.07 = 2.675. One kWh is 0.0036 GJ.
        Document page = sheet("""
                "A": { "formula": "100.05", "unit": "EUR/MWh", "round": 2 },
                "B": { "formula": "0.012", "unit": "EUR/kWh", "round": 3 },
                "C": { "formula": "2.5", "unit": "EUR/GJ", "round": 2, "vat": 0.07 },
                "Hidden": { "formula": "9", "unit": "ct/kWh", "round": 2, "billed": false },
                "Water": { "formula": "9", "unit": "EUR/m³", "round": 2 }""", "");
        assertThat(Desk.rows(page, ".energy"))
                .containsExactly(
                        "A | 119.06 €/MWh | 11.906 ct/kWh",
                        "B | 0.014 €/kWh | 1.4 ct/kWh",
                        "C | 2.68 €/GJ | 0.9648 ct/kWh",
                        "Together | 11.906 + 1.4 + 0.9648 | 14.2708 ct/kWh");
        assertThat(page.select(".consumer").text())
                .contains("in another unit: Water")
                .doesNotContain("≈");
    }

    @Test
    void eachSeasonAndTierHasItsOwnSum() {
        assertThat(Desk.rows(sheet("""
                "W": { "formula": "W0", "unit": "Rp./kWh", "round": 2, "months": [1, 2], "by": "kWh",
                       "bands": [{ "upTo": 9000, "base": 20 }, { "base": 10 }] },
                "S": { "formula": "5", "unit": "Rp./kWh", "round": 2, "months": [7] },
                "E": { "formula": "10", "unit": "CHF/MWh", "round": 1 }""", ""), ".energy"))
                .endsWith(
                        "Together, with up to 9,000 kWh (W[1]), only January, February | 23.80 + 1.19 | 24.99 Rp./kWh",
                        "Together, with above 9,000 kWh (W[2]), only January, February | 11.90 + 1.19 | 13.09 Rp./kWh",
                        "Together, only July | 5.95 + 1.19 | 7.14 Rp./kWh");
    }

    @Test
    void aPriceForPartOfTheEnergyLeavesNoSum() {
        assertThat(sheet("""
                "A": { "formula": "10", "unit": "ct/kWh", "round": 2, "quantity": "part" },
                "B": { "formula": "1", "unit": "ct/kWh", "round": 2 }""", "").select(".consumer").text())
                .contains("No sum per kWh", "A, only for part")
                .doesNotContain("Together");
    }

    @Test
    void aStandingChargeIsGivenPerMonthAndYearAndSaysWhereItIsRounded() {
        // 47.60 / 12 = 3.9666…; January and February have 59 days, and 119 × 59 / 365 = 19.2356….
        Document page = sheet("""
                "G": { "formula": "50", "unit": "EUR/kW/a", "round": 2 },
                "M": { "formula": "10", "unit": "EUR/Zähler/Monat", "round": 2 },
                "Even": { "formula": "1200", "unit": "EUR/a", "round": 0 },
                "S": { "formula": "100", "unit": "EUR/a", "round": 2, "months": [1, 2] },
                "T": { "formula": "10", "unit": "EUR/month", "round": 2, "months": [1, 2] }""", """
                "charged": { "2025-01-01": { "G": 40 } },""");
        assertThat(Desk.rows(page, ".standing"))
                .containsExactly(
                        "G | 47.60 €/kW/year (as charged); month: divided by 12 | ≈ 3.97 €/kW | 47.60 €/kW",
                        "M | 11.90 €/Zähler/Monat; year: times 12 | 11.90 €/Zähler | 142.80 €/Zähler",
                        "Even | 1,428 €/year; month: divided by 12 | 119.00 € | 1,428.00 €",
                        "S, only January, February | 119.00 €/year; year: times 59/365, month: that divided by 2 | ≈ 9.62 € | ≈ 19.24 €",
                        "T, only January, February | 11.90 €/month; year: times 2 | 11.90 € | 23.80 €");
        assertThat(page.text()).contains("≈ Found by division and rounded");
    }
}

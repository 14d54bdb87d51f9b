package gleitwerk.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/**
 * Gas stood at 80 in the base year 2019 and at 125 in 2021 on the old base, and at 62 and 100 on the new one. For 2023 it is
 * 200 on the old base and 150 on the new, and for 2024 it is 180 on the new one alone.
 */
class IndexChangeJourneyTest extends Journey {
    private static final String NEW_SERIES = """
            series;base;period;value
            GP19-352222;2021;2019;62
            GP19-352222;2021;2021;100
            GP19-352222;2021;2023;150
            GP19-352222;2021;2024;180
            """;

    @BeforeEach
    void aContractOnARetiredBase() {
        sandbox.series("GP09-352222", "2015", "2019=80 2021=125 2023=200").write("contracts/c.json", """
                { "format": 1, "title": "Fernwärme Musterstadt", "start": "2020-01-01",
                  "indices": { "G": { "label": "Erdgas", "series": "GP09-352222", "baseYear": 2015, "window": "year-1",
                                      "base": 80, "basePeriod": "2019", "role": ["fuel", "market"] } },
                  "prices": { "AP": { "label": "Arbeitspreis", "formula": "AP0 (0,5 + 0,5 G/G0)", "base": 8, "unit": "ct/kWh", "round": 2 },
                              "MP": { "label": "Messpreis", "formula": "60", "unit": "EUR/a", "round": 2 } } }
                """);
    }

    private String net(String day) {
        return sandbox.price(day).at("/prices/AP/net");
    }

    @Test
    void fromARetiredBaseToTheLetter() throws Exception {
        visit("contracts/c?on=2025-01-01");
        browser.sees("#prices", "Ihre Nachfolgerin ist GP19-352222");
        browser.click("#prices a[href*='/change?']");
        browser.sees("#step-series", "Eingestellt am 08.03.2024", "Nachfolgereihe", "Tabelle 61241-0006");
        page("change-1-successor");

        browser.drop("gas.csv", NEW_SERIES);
        browser.click("#import-confirm");
        browser.sees("#imported", "gespeichert");
        browser.click("#import-close");
        browser.choose("#from", "2024-01-01");
        // 4 + 4 × 150/62; 4 + 4 × 150/(80 × 100/125); and 4 + 4 × 200/80, which a base price of 14/1.25 keeps.
        browser.sees("#method-restate", "13,68", "Basiswert: 62");
        browser.sees("#method-link", "13,38", "Basiswert: 64");
        browser.sees("#method-neutral", "14,00", "11,20");
        browser.sees("#course", "01.01.2025", "15,61", "15,25", "15,68");
        step("change-2-methods");

        browser.click("#pick-link");
        browser.sees("#rule", "die Anpassung ist am oder nach dem 01.01.2024", "verkette die Reihen im Zeitraum 2021");
        browser.sees("#step-rule", "von 14,00 auf 13,38");
        browser.type("#year", "2021", Keys.ENTER);
        page("change-3-rule");
        assertThat(sandbox.root().resolve("rules")).as("Enter saves nothing").doesNotExist();

        browser.click("#save");
        browser.sees("#changes", "Erdgas", "GP19-352222");
        page("change-4-saved");
        assertThat(List.of(net("2024-01-01"), net("2025-01-01"))).containsExactly("13.38", "15.25");
        try (PDDocument letter = Loader.loadPDF(browser.download("#letter-pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(letter)).contains("01.01.2024", "13,38", "Messpreis");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            restate |         |       | 15,61
            link    | factor  | 0,75  | 16,00
            neutral | keep.AP | 14,70 | 14,70
            """)
    void whatIsShownIsWhatTheSavedRuleGives(String method, String field, String typed, String price) {
        sandbox.write("indices/new.csv", NEW_SERIES);
        visit("contracts/c/change?index=G&on=2025-01-01");
        browser.click("#pick-" + method);
        if (field != null) {
            browser.type("[name='" + field + "']", typed);
            browser.sees("#step-rule", typed);
        }
        browser.sees("#method-" + method + " .amount", price);
        browser.sees("#step-rule", "01.01.2025");
        step("change-by-" + method);

        browser.click("#save");
        browser.sees("#letter", "Brief herunterladen");
        assertThat(net("2025-01-01")).isEqualTo(price.replace(',', '.'));
    }

    @Test
    void onlySeriesThatCanBeComparableAreOfferedWithoutConversion() {
        sandbox.write("indices/new.csv", NEW_SERIES).series("OTHER", "2015", "2024=120");
        visit("contracts/c/change?index=G&on=2025-01-01");
        assertThat(browser.driver.findElements(By.id("pick-keep"))).isEmpty();

        browser.choose("#to", "2015:OTHER");
        browser.click("#pick-keep");
        browser.sees("#rule", "unmittelbar vergleichbar");
        browser.click("#save");
        browser.sees("#letter", "Brief herunterladen");
        assertThat(net("2025-01-01")).isEqualTo("10.00");
    }

    @Test
    void aSettledPriceThatWouldMoveIsPointedOutAndATypedCodeStaysText() {
        sandbox.write("indices/new.csv", NEW_SERIES)
                .run("settle", "c", "--on", "2024-01-01")
                .succeeded();
        visit("contracts/c/change?index=G&from=2024-01-01&method=restate");
        browser.sees("#broken", "fehlgeschlagen", "13", "14");

        browser.choose("#to", "other");
        browser.type("#code", "X\" auf Basis 2021");
        browser.sees("#faults", "kann nicht der Code einer Reihe sein");
        assertThat(browser.driver.findElements(By.id("save"))).isEmpty();
    }

    @Test
    void valuesThatAreNotOutYetAreAssumedAndMarked() {
        sandbox.write("indices/new.csv", NEW_SERIES);
        visit("contracts/c/change?index=G&from=2027-01-01&method=link");
        browser.sees("#method-link", "15,25◆");
        step("change-forecast");

        browser.click("#save");
        browser.sees("#letter", "sobald alle Indexwerte");
    }
}

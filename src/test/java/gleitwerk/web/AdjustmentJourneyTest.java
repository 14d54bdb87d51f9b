package gleitwerk.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

class AdjustmentJourneyTest extends Journey {
    private static final String TOWN = """
            {
              "format": 1,
              "title": "Fernwärme Musterstadt",
              "start": "2026-01-01",
              "indices": {
                "G": { "label": "Erdgas", "series": "GP19-352222", "baseYear": 2021, "window": "6-4-12", "round": 1,
                       "base": 200, "role": "market" },
                "L": { "label": "Lohn", "series": "LOHN", "source": "Haustarif", "window": "value-in-force", "base": 40, "role": "cost" }
              },
              "prices": {
                "AP": { "label": "Arbeitspreis", "formula": "AP0 * (0,5 G/G0 + 0,5 L/L0)", "base": 10.00, "unit": "ct/kWh", "round": 2 }
              },
              "checks": [{ "name": "Basispreis", "on": "2026-01-01", "expect": { "AP": "10.00" } }]
            }
            """;

    /** Invented values, laid out as a table of GENESIS-Online. */
    private static final String REPORT = """
            Erzeugerpreisindex gewerblicher Produkte (2021=100);;
            Jahr;Monat;GP19-352222 Erdgas, bei Abgabe an Handel und Gewerbe
            2026;Juni;220,0
            2026;Juli;230,0
            2026;August;240,0
            Stand: 18.09.2026
            """;

    private static final String SPRING = "2026-03=210 2026-04=210 2026-05=210";
    private static final String GAS = SPRING + " 2026-06=220 2026-07=230 2026-08=240";

    private void town(String gas, String wage) {
        sandbox.write("contracts/stadt.json", TOWN)
                .series("GP19-352222", "2021", gas)
                .series("LOHN", "", wage);
    }

    private void typeWage(String value, String from) {
        browser.type("[data-index=L] [name=value]", value);
        browser.pick("[data-index=L] [name=period]", from);
        browser.click("[data-index=L] form button");
    }

    private void confirmImport() {
        browser.click("#import-confirm");
        browser.sees("#imported", "gespeichert");
        browser.click("#import-close");
    }

    private String sheet() throws IOException {
        return Jsoup.parse(browser.download("#downloads [href$=html]")).text();
    }

    private boolean has(String selector) {
        return !browser.driver.findElements(By.cssSelector(selector)).isEmpty();
    }

    @Test
    void fromWhatIsDueToTheSheet() throws IOException {
        town(SPRING, "2026-01-01=40.00 2026-01-02=...");
        visit("/");
        browser.sees(".agenda", "01.01.2027", "Werte fehlen", "Erdgas: Juni 2026 bis Aug. 2026", "Lohn: 01.01.2027");
        browser.click(".agenda .due");
        browser.sees("[data-index=G]", "Es fehlen die Werte für Juni 2026 bis Aug. 2026", "Tabelle 61241-0006");
        page("round-lacking");

        browser.click("#to-forecast");
        // 10 × (0.5 × 210/200 + 0.5 × 40/40)
        browser.sees("[data-price=AP]", "10,25◆");
        browser.sees("#window-G", "50 % stehen fest (3 von 6 Werten)");
        // G is 199.5 or 220.5 and L is 36 or 44, which gives 9.4875 and 11.0125.
        browser.sees("#swings", "9,49◆ 10,25◆ 11,01◆");
        browser.type("#assume-L", "+10%");
        browser.type("#kWh", "12000");
        // 12000 × 0.1075 × 1.19 / 12 = 127.925
        browser.sees("#instalment", "127,93◆");
        assertThat(has("#settle")).isFalse();
        page("round-forecast");
        assertThat(sheet()).contains("Prognose", "10,75◆");

        visit("contracts/stadt?on=2027-01-01");
        browser.drop("erzeugerpreise.csv", REPORT);
        browser.sees("#import-body", "3 neue Werte", "Juni 2026 bis Aug. 2026");
        browser.click("#import-options summary");
        page("round-import");
        confirmImport();
        browser.eventually(() -> assertThat(has("[data-index=G]")).isFalse());

        typeWage("1.500", "2026-04-01");
        browser.sees("#import-body", "mehrdeutig");
        browser.click("#import-close");
        typeWage("440", "2026-04-01");
        browser.sees("#import-questions", "mehr als ein Viertel");
        assertThat(has("#import-confirm")).isFalse();
        step("round-far");
        browser.click("#import-sure");
        browser.sees("#import-confirm", "Werte speichern");
        browser.click("#import-close");
        typeWage("44,00", "2026-04-01");
        // G = 1320 / 6 = 220, so 10 × (0.5 × 1.1 + 0.5 × 1.1)
        browser.sees("#import-body", "Fernwärme Musterstadt, AP ab 01.01.2027: 11,00");
        page("round-typed");
        assertThat(sandbox.read("indices/LOHN.csv"))
                .as("a preview writes nothing")
                .doesNotContain("44");
        confirmImport();
        assertThat(sandbox.read("indices/LOHN.csv")).contains("LOHN;;2026-04-01;44.00;;2026-12-20");

        browser.sees("[data-price=AP]", "11,00");
        page("round-price");
        browser.click("#settle");
        browser.sees("#settling .good", "festgeschrieben");
        assertThat(sandbox.run("check").succeeded()).contains("2 checks: 2 passed");
        assertThat(sheet()).contains("11,00", "13,09").doesNotContain("◆");
        step("round-settled");
        visit("/");
        browser.sees(".agenda .good", "festgeschrieben");
    }

    @Test
    void provisionalAndMovedPricesAreSettledOnlyByAButtonThatSaysSo() {
        town(GAS + ";p", "2026-04-01=44.00");
        visit("contracts/stadt?on=2027-01-01&set.L=50");
        browser.sees("#prices", "mit ausprobierten Werten");
        assertThat(has("#settle")).isFalse();
        visit("contracts/stadt?on=2027-03-15");
        browser.sees("#settle", "Trotz vorläufiger Werte festschreiben");
        browser.click("#settle");
        browser.sees("#settling .good", "festgeschrieben");

        sandbox.replace("indices/LOHN.csv", "44.00", "48.00");
        // 10 × (0.5 × 1.1 + 0.5 × 1.2)
        browser.sees(
                "#settling",
                "Preise ab 01.01.2027",
                "seit dem Festschreiben verändert",
                "48",
                "44",
                "Trotz vorläufiger Werte ersetzen");
        step("round-moved");
        browser.click("#settle");
        browser.sees("#settling .good", "festgeschrieben");
        assertThat(sandbox.read("contracts/stadt.json")).contains("11.50").doesNotContain("11.00");
    }

    @Test
    void aWageTypedLateCountsForTheAdjustmentThatAskedAndHasItsPage() {
        town("2025-03=200 2025-04=200 2025-05=200 2025-06=200 2025-07=200 2025-08=200", "2020-01-01=40.00");
        sandbox.replace("contracts/stadt.json", "\"start\": \"2026", "\"start\": \"2025");
        visit("contracts/stadt?on=2026-01-01");
        browser.sees("#stands", "40,00 gilt seit dem 01.01.2020", "älter als ein Jahr");
        typeWage("42", "2025-10-01");
        // 10 × (0.5 + 0.5 × 42/40)
        browser.sees("#import-body", "AP ab 01.01.2026: 10,00 → 10,25", "gilt als veröffentlicht am 01.01.2026");
        confirmImport();
        browser.sees("[data-price=AP]", "10,25");

        visit("indices");
        page("round-series-list");
        browser.click("a[href*=GP19-352222]");
        browser.sees("#users", "Fernwärme Musterstadt");
        browser.type("[data-values] [name=value]", "0", Keys.ENTER);
        browser.sees("#import-body", "größer als null");
        browser.click("#import-close");
        browser.type("[data-values] [name=value]", "201,5", Keys.ENTER);
        browser.sees("#import-body", "201,5 für Sept. 2025");
        confirmImport();
        browser.sees("#values", "201,5");
        browser.type("[data-values] [name=period]", "Aug. 2025");
        browser.type("[data-values] [name=value]", "202", Keys.ENTER);
        browser.sees("#import-body", "1 berichtigter Wert", "Kein bisheriger Preis ändert sich");
        confirmImport();
        browser.sees("#values", "Aug. 2025 202 20.12.2026", "frühere Fassung");
        page("round-series");
    }

    @Test
    void exploringTheSamples() {
        sandbox.withSamples()
                .replace("contracts/sachsen-anhalt.json", "\"start\":", "\"end\": \"2024-12-31\", \"start\":");
        visit("/?group=ended");
        browser.sees(".agenda", "Sachsen-Anhalt", "Lieferende am 31.12.2024");
        visit("/");
        browser.sees(".agenda", "Fernwärme Niesky", "46,67", "überfällig", "Investitionsgüter: Reihe eingestellt");
        assertThat(browser.find(".agenda").getText()).doesNotContain("Jahresrunde", "Sachsen-Anhalt");
        page("round-overview");
        browser.click("a[href='/contracts/niesky?on=2027-01-01']");
        browser.sees("[data-index=L]", "Es fehlt der Wert, der am 01.01.2027 gilt", "41,61");
        assertThat(has("#lacking .problem")).isFalse();
        assertThat(browser.find("[data-index=I] .way a").getDomAttribute("href"))
                .isEqualTo("/contracts/niesky/change?index=I&on=2027-01-01");
        step("round-niesky");
        browser.click("#to-forecast");
        browser.sees("#prices .warn a", "Index umstellen");
        step("round-niesky-forecast");
        visit("contracts/bad-elster");
        browser.pick("#on", "2019-04-01");
        browser.sees("[data-price=AP]", "8,2943");
        assertThat(browser.driver.findElements(By.cssSelector("[data-chart] canvas")))
                .hasSize(6);
        browser.type("[name='set.Gas']", "100", Keys.TAB, "100");
        browser.type("[name='set.kW']", "15", Keys.TAB, "27000");
        // 27000 × 0.089726 + 15 × 12 × 2.45 = 2863.60, and 19 % on that.
        browser.sees("#gross-cost", "3.407,68");
        assertThat(browser.find("#downloads a").getDomAttribute("href")).contains("on=2019-04-01", "set.Gas=100");
        visit("contracts/rebasing-link?on=2024-07-01");
        browser.sees("#downloads", "Umstellungsbrief");
    }

    @Test
    void aPageCanClaimADroppedFile() {
        visit("indices");
        Object opened = browser.driver.executeScript("""
                document.addEventListener('drop', event => event.preventDefault(), true);
                const data = new DataTransfer();
                data.items.add(new File(['a;b'], 'kunden.csv'));
                document.body.dispatchEvent(new DragEvent('drop', {dataTransfer: data, bubbles: true, cancelable: true}));
                return document.getElementById('import').open;
                """);
        assertThat(opened).isEqualTo(false);
    }

    @Test
    void aRetiredBaseLeadsToTheIndexChange() {
        sandbox.write(
                "contracts/stadt.json",
                TOWN.replace("GP19-352222", "GP09-352222").replace("2021", "2015"));
        visit("contracts/stadt");
        assertThat(browser.find("#checks .warn a").getDomAttribute("href"))
                .isEqualTo("/contracts/stadt/change?index=G&on=2027-01-01");
    }

    @Test
    void aBrokenRuleFileTakesThePriceOffAnOpenPageUntilItIsMended() {
        sandbox.withSamples();
        visit("contracts/niesky");
        browser.sees("#prices", "46,67");
        sandbox.replace("rules/contracts/niesky.dslr", "directly", "directy");
        browser.sees("main", "rules/contracts/niesky.dslr, Zeile");
        assertThat(browser.find("main").getText()).doesNotContain("46,67");
        sandbox.replace("rules/contracts/niesky.dslr", "directy", "directly");
        browser.sees("#prices", "46,67");
    }
}

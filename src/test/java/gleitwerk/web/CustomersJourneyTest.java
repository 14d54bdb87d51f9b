package gleitwerk.web;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.Workbooks;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;

/** In 2025 the old energy price is 10 × 110/100 = 11 ct. The new one is 8 ct, with 400 EUR a year beside it. VAT is 19 %. */
class CustomersJourneyTest extends Journey {
    private static final String LIST = """
            Kunden-Nr.;Ort;Wärmemenge (kWh);APO
            00417;Görlitz;10.000;
            00418;Zittau;30.000;
            00419;Zittau;;
            00420;Löbau;;
            ;Löbau;5.000;
            Summe;;45.000;
            """;

    /** Runs wait for it after each portion of rows. */
    private volatile CompletableFuture<Void> release = CompletableFuture.completedFuture(null);

    @Override
    void afterPortion() {
        release.join();
    }

    @AfterEach
    void releaseTheRun() {
        release.complete(null);
    }

    @BeforeEach
    void twoContracts() {
        sandbox.series("X", "2021", "2023=100 2024=110");
        sandbox.write("contracts/stadt.json", """
                { "format": 1, "title": "Fernwärme Stadt", "start": "2024-01-01", "vat": 0.19,
                  "indices": { "G": { "series": "X", "baseYear": 2021, "window": "year-1", "base": 100, "role": "fuel" } },
                  "prices": { "AP": { "formula": "AP0 G/G0", "base": 10, "unit": "ct/kWh", "round": 2 } } }
                """);
        sandbox.write("contracts/fest.json", """
                { "format": 1, "title": "Fernwärme Festpreis", "start": "2024-01-01", "vat": 0.19,
                  "prices": { "AP": { "formula": "AP0", "base": 80, "unit": "EUR/MWh", "round": 2 },
                              "GP": { "formula": "GP0", "base": 400, "unit": "EUR/a", "round": 2 } } }
                """);
    }

    /** The driver's click on an option fires no input event. */
    private void choose(String select, String words) {
        By option = By.xpath("option[.='" + words + "']");
        browser.eventually(() ->
                browser.pick(select, browser.find(select).findElement(option).getDomAttribute("value")));
    }

    private void start() {
        browser.click("#start:enabled");
    }

    @Test
    void billingAListAndComparingTwoClausesOnIt() throws IOException {
        visit("customers?contract=stadt");
        page("customers-empty");
        browser.drop("Kunden.csv", LIST.getBytes(Charset.forName("windows-1252")));
        browser.sees("#columns", "Görlitz", "Sie ähnelt \"AP0\"");
        browser.click("#task-bills");
        browser.eventually(() -> browser.pick("#from", "2025-01-01"));
        browser.pick("#to", "2025-12-31");
        browser.sees("#start", "Abrechnen");
        page("customers-columns");
        choose("#column-3", "AP0: eigener Basispreis");
        browser.sees("#conventions", "\"10.000\" lässt sich auf zwei Arten lesen");
        choose("#decimal", "Dezimalkomma: 1.234,5");
        choose("#column-1", "Nur ins Ergebnis übernehmen");
        choose("#format", "CSV-Datei");
        start();

        browser.sees("#summary", "2 Zeilen berechnet", "3 Zeilen abgewiesen");
        browser.sees(".cause", "2 Zeilen", "Zeile 4 · 00419", "Der Verbrauch fehlt");
        page("customers-bills");
        assertThat(Files.readString(browser.download("#results"))).isEqualTo("""
                \ufeffKunde;Vertrag;von;bis;kWh;netto;Umsatzsteuer;brutto;Ort
                00417;stadt;01.01.2025;31.12.2025;10000;1100,00;209,00;1309,00;Görlitz
                00418;stadt;01.01.2025;31.12.2025;30000;3300,00;627,00;3927,00;Zittau
                """);
        assertThat(Files.readString(browser.download("#rejects"))).contains("6;der Kunde fehlt;;Löbau;5.000;");

        sandbox.replace("contracts/fest.json", "Festpreis", "Festpreis 2025");
        browser.sees("#outdated", "nicht mehr aktuell");
        assertThat(browser.find("main").getText()).doesNotContain("1.309,00", "herunterladen");
        step("customers-outdated");
        browser.click("#again");
        browser.sees("#first-rows", "1.309,00");

        browser.click("#change");
        browser.click("#task-comparison");
        choose("#with", "Fernwärme Festpreis 2025");
        browser.sees("#further", "Weitere Angaben");
        step("customers-two-clauses");
        start();
        // 800 + 400 and 2400 + 400, against 1100 and 3300.
        browser.sees("#revenue", "4.400,00", "4.000,00", "−400,00", "−9,09 %");
        browser.sees("#chart", "1 zahlt mehr, 1 weniger", "5 bis 10 % mehr\n1 50,0 %", "10 bis 20 % weniger\n1 50,0 %");
        assertThat(browser.find(".more rect[width='1000']").getSize().getWidth())
                .isGreaterThan(300);
        browser.sees("#moves", "+119,00", "−595,00");
        page("customers-comparison");

        browser.click("#change");
        browser.click("#remove");
        browser.sees("#start", "Standardfälle vergleichen");
        browser.pick("#to", "2026-12-31");
        browser.pick("#from", "2026-01-01");
        browser.click("#further summary");
        browser.type("[name='assume.G']", "+10 %");
        start();
        // 1,395,000 kWh at 10 × 121/100 = 12.1 ct.
        browser.sees("#revenue", "168.795,00", "angenommen");
        browser.sees("#net-prices", "12,10 ct/kWh angenommen");
        step("customers-standard-cases");
    }

    @Test
    void pricingAWorkbookOnADay() throws IOException {
        visit("customers");
        browser.drop(
                "Kunden.xlsx",
                Workbooks.xlsx(List.of(
                        List.of("Kunde", "Tarif", "AP0"),
                        List.of("00417", "stadt", 8.125),
                        List.of("00418", "stadt", ""))));
        browser.sees("#columns", "00417");
        browser.pick("#on", "2025-01-01");
        choose("#format", "CSV-Datei");
        start();

        // 8.125 × 1.1 = 8.9375.
        browser.sees("#first-rows", "8,94", "10,64", "11,00");
        step("customers-prices");
        assertThat(Files.readString(browser.download("#results"))).contains("00417;stadt;AP;8,94;10,64");
    }

    /** The run stays after its first portion of rows until the test ends. */
    private void startAndHold(int rows) {
        release = new CompletableFuture<>();
        sandbox.write("lang.csv", "Kunde;kWh\n" + "A;1000\n".repeat(rows));
        visit("customers?contract=stadt&task=bills&from=2025-01-01&to=2025-12-31");
        browser.find("#list-file").sendKeys(sandbox.path("lang.csv"));
        start();
        browser.sees("#progress", "1.024 von");
    }

    @Test
    void watchingALongRunAndCancellingIt() {
        startAndHold(3_000_000);
        browser.sees("#progress", "1.024 von 3.000.000 Zeilen bearbeitet");
        step("customers-progress");
        String run = browser.driver.getCurrentUrl();
        browser.click("#cancel");
        browser.sees("#list", "lang.csv");
        visit(run);
        browser.sees("#gone", "gelöscht oder ersetzt");
    }

    /** The page stays, as it does while the next one is slow to come, and notes where it is sent. */
    private void delayTheNextPage() {
        browser.driver.executeScript("""
                window.destinations = [];
                navigation.onnavigate = event => {
                    destinations.push(event.destination.url);
                    event.preventDefault();
                };
                """);
    }

    private List<?> destinationsAfterAPoll() {
        return (List<?>) browser.driver.executeScript(
                "return import('/assets/live.js').then(live => live.refresh()).then(() => destinations)");
    }

    @Test
    void aPollDoesNotOvertakeCancelling() {
        startAndHold(2000);
        delayTheNextPage();
        browser.click("#cancel");
        browser.eventually(() -> assertThat(destinationsAfterAPoll()).isNotEmpty());
        browser.driver.executeScript("return fetch(destinations[0], { method: 'POST' }).then(() => null)");

        assertThat(destinationsAfterAPoll()).singleElement().asString().endsWith("/cancel");
    }

    @Test
    void aPollDoesNotOvertakeAnotherList() {
        startAndHold(2000);
        delayTheNextPage();
        browser.drop("Kunden.csv", LIST);
        browser.eventually(() -> assertThat(destinationsAfterAPoll()).isNotEmpty());

        assertThat(destinationsAfterAPoll()).singleElement().asString().contains("contract=stadt");
    }
}

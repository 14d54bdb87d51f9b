package gleitwerk.documents;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.Tools;
import gleitwerk.table.Sheets;
import java.nio.file.Path;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ForecastMarksTest {
    /** G is 110 for 2024, and with December assumed at 132 it is 126 for 2025. So AP is 11.00, then 12.60, then 13.20. */
    private static final String CONTRACT = """
            { "format": 1, "start": "2023-01-01", "vat": 0.1,
              "indices": { "G": { "series": "GAS", "window": "2-0-12", "round": 0, "base": 100, "role": "fuel" } },
              "terms": { "F": { "formula": "G / prev(G)" } },
              "prices": { "AP": { "formula": "prev(AP) × F", "base": 10, "unit": "ct/kWh", "round": 2 },
                          "MP": { "formula": "60", "unit": "EUR/a", "round": 2 } } }""";

    private static final String FORECAST = "sheet c --forecast --assume G=132 --on ";

    private Desk desk;

    @BeforeEach
    void samples(@TempDir Path folder) {
        desk = Desk.in(folder);
        desk.sandbox()
                .series("GAS", "", "2022-11=100 2022-12=100 2023-11=110 2023-12=110 2024-11=120")
                .write("contracts/c.json", CONTRACT);
    }

    @Test
    void whatRestsOnAnAssumptionIsMarkedAndNothingElse() {
        Document page = desk.page(FORECAST + "2025-01-01");
        assertThat(Desk.rows(page, ".prices"))
                .containsExactly(
                        "AP ct/kWh | 12,60◆ | 13,86◆ | 11,00 | 12,10 | +14,5 %◆",
                        "MP €/Jahr | 60,00 | 66,00 | 60,00 | 66,00 | 0,0 %");
        assertThat(Desk.rows(page, ".figures")).containsExactly("netto | 10,00 | 11,00 | 12,60◆");
        assertThat(page.text())
                .contains(
                        "GAS: für Dez. 2024 mit 132◆ angenommen.",
                        "Nov. 2024 120 Dez. 2024 132◆",
                        "zu 50 % veröffentlicht",
                        "252◆ / 2 = 126◆",
                        "Preisänderung: 100,0 %◆")
                .doesNotContain("vorläufig", "gültig ab")
                .doesNotContainPattern("(132|126|12,60?|13,86|1,145455|\\+1,60*)(?![\\d◆])");
    }

    @Test
    void soAreEarlierPeriodsOfAChain() {
        Document page = desk.page(FORECAST + "2026-01-01");
        assertThat(Desk.rows(page, ".prices")).contains("AP ct/kWh | 13,20◆ | 14,52◆ | 12,60◆ | 13,86◆ | +4,8 %◆");
        assertThat(page.text()).doesNotContainPattern("(132|126|12,60?|13,20?)(?![\\d◆])");
    }

    @Test
    void aFirmPriceBesideAnAssumedOneIsStillAForecast() {
        desk.sandbox().replace("contracts/c.json", "\"terms\"", """
                "amendments": { "2025-06-01": { "prices": { "AP": { "formula": "9", "unit": "ct/kWh", "round": 2 } } } }, "terms\"""");
        assertThat(desk.page(FORECAST + "2025-06-01").text()).contains("kein Preisblatt", "9,00 9,90 12,60◆");
    }

    @Test
    void withNothingAssumedItIsThePriceSheet() {
        assertThat(desk.page("sheet c --forecast --on 2024-01-01").html())
                .isEqualTo(desk.page("sheet c --on 2024-01-01").html());
    }

    @Test
    void noTemplateOrWordingTakesTheMarksAway() throws Exception {
        desk.withReleasedTemplates();
        Path pdf = desk.write(FORECAST + "2025-01-01", "d.pdf");
        assertThat(Tools.run("pdftotext", pdf.toString(), "-").strip().split("\f"))
                .hasSizeGreaterThan(1)
                .allMatch(page -> page.contains("PROGNOSE – kein Preisblatt"));
        assertThat(Tools.run("pdfinfo", pdf.toString()))
                .containsPattern("Title: +Preisprognose")
                .containsPattern("Subject: +Prognose");

        desk.sandbox()
                .write("templates/sheet.html", "<title>Preise</title><h1>Preise</h1>{{#prices}}{{net}} {{/prices}}");
        Document page = desk.page(FORECAST + "2025-01-01");
        assertThat(page.title()).isEqualTo("Prognose – kein Preisblatt: Preise");
        assertThat(page.body().text()).startsWith("Prognose – kein Preisblatt").endsWith("12,60◆ 60,00");
    }

    @Test
    void theWorkbookMarksThemAndGivesNoneToImport() {
        Path workbook = desk.write(FORECAST + "2025-01-01", "d.xlsx");
        assertThat(Sheets.open("d", workbook).get(0).firstRows(9).stream().map(row -> row.cell(0)))
                .contains("Preisprognose: c", "Prognose: AP", "MP");
        assertThat(Sheets.open("d", workbook).get(1).firstRows(99).stream().map(row -> row.cell(0) + " " + row.cell(1)))
                .contains(
                        "Nov. 2024 120",
                        "Prognose: Dez. 2024 132",
                        "Prognose: G 126",
                        "G 110",
                        "Prognose: AP 12.6",
                        "AP 11");
        desk.sandbox().run("import", workbook.toString(), "--all");
        desk.sandbox().run("import", workbook.toString(), "--as", "GAS", "--base", "none");
        assertThat(desk.sandbox().run("series", "GAS").succeeded())
                .contains("120")
                .doesNotContain("132");
    }
}

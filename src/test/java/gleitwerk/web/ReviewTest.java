package gleitwerk.web;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.Sandbox;
import gleitwerk.json.JsonOutput;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.LocalDate;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the workbench shows before a contract is saved. */
class ReviewTest {
    private static final String CONTRACT = """
            { "format": 1, "start": "2020-01-01", "vat": 0.19, "values": { "kW": 15, "meters": 1 },
              "tables": { "T": { "by": "kW", "rows": [{ "upTo": 50.5, "value": 100 }, { "value": 200 }] } },
              "prices": { "MP": { "formula": "T", "unit": "EUR/a", "round": 2, "quantity": "meters" } }
            }""";

    @Test
    void showsWhatOnlyOtherCustomersAndBillsFeel(@TempDir Path folder) throws Exception {
        new Sandbox(folder).write("contracts/c.json", CONTRACT);
        String draft = CONTRACT.replace("\"value\": 200", "\"value\": 2000").replace("\"meters\": 1", "\"meters\": 2");
        try (Workbench workbench = new Workbench(folder, 0, () -> LocalDate.of(2020, 6, 1))) {
            assertThat(review(workbench, draft, "de"))
                    .contains(
                            "Zum Beispiel am 01.01.2020; kW = 51,5 T, Stufe 2, Betrag: 200 → 2000 200,00 / 238,00",
                            "Rechnung 01.01.2020 bis 01.06.2022 Zum Beispiel 27.000 kWh vom 01.01.2020 bis 31.12.2020",
                            "100,00 / 119,00 € 200,00 / 238,00 €");
            assertThat(review(workbench, draft, "en"))
                    .contains("For example on 1 January 2020; kW = 51.5", "2,000.00 / 2,380.00", "Bill 1 January 2020");
        }
    }

    @Test
    void showsAChargedPriceAndTheCauseWhereTheClausesFiguresStay(@TempDir Path folder) throws Exception {
        new Sandbox(folder).write("contracts/c.json", CONTRACT);
        String draft = CONTRACT.replace("\"vat\"", "\"charged\": { \"2021-01-01\": { \"MP\": 90 } }, \"vat\"");
        try (Workbench workbench = new Workbench(folder, 0, () -> LocalDate.of(2020, 6, 1))) {
            assertThat(review(workbench, draft, "de"))
                    .contains(
                            "berechneter Preis MP: keine Angabe → 90 100,00 / 119,00 €/Jahr 100,00 / 119,00 €/Jahr, berechnet 90");
        }
    }

    private static String review(Workbench workbench, String draft, String language) throws Exception {
        String body = JsonOutput.object().put("id", "c").put("text", draft).toString();
        HttpRequest request = HttpRequest.newBuilder(workbench.address().resolve("/editor/review?lang=" + language))
                .POST(HttpRequest.BodyPublishers.ofString(body))
                .build();
        return Jsoup.parse(HttpClient.newHttpClient()
                        .send(request, HttpResponse.BodyHandlers.ofString())
                        .body())
                .text();
    }
}

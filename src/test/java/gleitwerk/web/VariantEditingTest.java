package gleitwerk.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gleitwerk.Sandbox;
import gleitwerk.json.JsonOutput;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The workbench on a variant and on its parent. */
class VariantEditingTest {
    private static final String TOWN = """
            { "format": 1, "start": "2020-01-01", "end": "2020-12-31", "vat": 0, "values": { "f": 2 },
              "prices": {
                "AP": { "formula": "AP0 f", "base": 10, "unit": "ct/kWh", "round": 2 },
                "GP": { "formula": "40", "unit": "EUR/a", "round": 2 },
                "MP": { "formula": "5", "unit": "EUR/a", "round": 2 } }
            }""";
    private static final String VARIANT = """
            { "format": 1, "basedOn": "town", "prices": { "AP": { "base": 12 }, "GP": null } }""";

    private Workbench workbench;

    @BeforeEach
    void serve(@TempDir Path folder) {
        new Sandbox(folder).write("contracts/town.json", TOWN).write("contracts/c.json", VARIANT);
        workbench = new Workbench(folder, 0, () -> LocalDate.of(2020, 6, 1));
    }

    @AfterEach
    void stop() {
        workbench.close();
    }

    private String send(String method, String path, String body) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(workbench.address().resolve(path + "?lang=en"))
                .method(method, HttpRequest.BodyPublishers.ofString(body))
                .build();
        HttpResponse<String> response = HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        return response.body();
    }

    private static ObjectNode draft(String id, String text) {
        return JsonOutput.object().put("id", id).put("text", text);
    }

    private JsonNode edit(String op, String path, String value) throws Exception {
        ObjectNode request = draft("c", VARIANT);
        request.putArray("edits").addObject().put("op", op).put("path", path).put("value", value);
        return JsonOutput.read(send("POST", "/editor", request.toString()).getBytes(StandardCharsets.UTF_8));
    }

    private String review(String town) throws Exception {
        return Jsoup.parse(send("POST", "/editor/review", draft("town", town).toString()))
                .text();
    }

    @Test
    void theFormShowsWhatIsInheritedAndEditsOnlyTheVariant() throws Exception {
        JsonNode edited = edit("set", "values/f", "3");
        assertThat(edited.get("text").asText()).contains("\"f\": 3").doesNotContain("formula");
        Document form = Jsoup.parse(edited.get("html").asText());
        assertThat(form.select("[data-price=AP]").text()).isEqualTo("36.00");
        assertThat(form.select(".inherited [data-path=prices/AP/unit]")).hasSize(1);
        assertThat(form.select(".wanted, .problem.bad, [data-path^=prices/GP]")).isEmpty();

        assertThat(edit("remove", "prices/MP", "").get("text").asText()).contains("\"MP\": null");
        assertThat(edit("remove", "prices/AP", "").get("text").asText()).contains("\"AP\": null");
        assertThat(edit("addPrice", "", "WP = 3 f").get("text").asText()).contains("WP = 3 f");
    }

    @Test
    void aFaultIsAtItsFieldWithoutTheKeyOrTheJson() throws Exception {
        Document form =
                Jsoup.parse(edit("set", "prices/AP/round", "99").get("html").asText());
        assertThat(form.select("#field-prices-AP-round .problem").text())
                .startsWith("This must be a whole number")
                .doesNotContain("round");
    }

    @Test
    void theReviewOfAParentShowsItsVariants() throws Exception {
        assertThat(review(TOWN.replace("\"f\": 2", "\"f\": 3"))).contains("in the variant c", "24.00", "36.00");
        assertThat(review(TOWN.replace("GP", "LP"))).contains("give no prices until", "no inherited \"GP\" to remove");
    }

    @Test
    void aVariantIsSavedAndListed() throws Exception {
        send("PUT", "/api/contracts/d", draft("d", VARIANT).toString());
        assertThat(send("GET", "/api/contracts", "")).contains("\"nextAdjustment\": null", "24.00");
        assertThat(send("GET", "/", "")).contains("End of supply on 31 December 2020");
    }
}

package gleitwerk.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import gleitwerk.Sandbox;
import gleitwerk.file.Folders;
import gleitwerk.web.site.Requests;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServerTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient CLIENT = HttpClient.newHttpClient();

    private Sandbox sandbox;
    private Workbench workbench;

    @BeforeEach
    void start(@TempDir Path folder) {
        sandbox = new Sandbox(folder).withSamples();
        workbench = new Workbench(folder, 0, () -> LocalDate.of(2026, 6, 1));
    }

    @AfterEach
    void stop() {
        workbench.close();
    }

    private HttpResponse<String> call(String method, String path, String body, String... headers) throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(workbench.address().resolve(path))
                .method(method, HttpRequest.BodyPublishers.ofString(body));
        return CLIENT.send(
                (headers.length == 0 ? request : request.headers(headers)).build(),
                HttpResponse.BodyHandlers.ofString());
    }

    private JsonNode get(String path) throws Exception {
        return JSON.readTree(call("GET", path, "").body());
    }

    private static String draft(String text, String version) {
        return JSON.createObjectNode().put("text", text).put("version", version).toString();
    }

    @Test
    void theOpenApiFileDescribesExactlyTheRoutesAndTheirAnswers() throws Exception {
        JsonNode spec = get("/api/openapi.json");
        JsonNode niesky = get("/api/contracts/niesky");
        Map<String, String> files =
                Map.of("import", "Jahr;CC13-77 (2015=100)\n2030;1,5", "compareList", "Kunde;kW;kWh\nA;15;27000");
        List<String> described = new ArrayList<>();
        for (Map.Entry<String, JsonNode> path : spec.get("paths").properties()) {
            for (Map.Entry<String, JsonNode> operation : path.getValue().properties()) {
                String method = operation.getKey().toUpperCase(Locale.ROOT);
                described.add(method + " " + path.getKey());
                String body = method.equals("GET")
                        ? ""
                        : files.getOrDefault(
                                operation.getValue().path("operationId").asText(),
                                draft(
                                        niesky.get("text").asText(),
                                        niesky.get("version").asText()));
                HttpResponse<String> answer = call(
                        method,
                        path.getKey().replace("{id}", "niesky")
                                + "?on=2020-01-01&from=2020-01-01&to=2020-12-31&kWh=100&with=niesky"
                                + (path.getKey().endsWith("compare") ? "" : "&set.kW=1"),
                        body);
                assertThat(answer.statusCode())
                        .as(path.getKey() + answer.body())
                        .isEqualTo(200);
                JsonNode content = operation
                        .getValue()
                        .at("/responses/200/content")
                        .get(answer.headers().firstValue("Content-Type").orElseThrow());
                if (content.has("schema")) {
                    JsonNode schema =
                            content.get("schema").<ObjectNode>deepCopy().set("components", spec.get("components"));
                    assertThat(JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
                                    .getSchema(schema)
                                    .validate(JSON.readTree(answer.body())))
                            .as(path.getKey())
                            .isEmpty();
                }
            }
        }
        assertThat(described)
                .containsExactlyInAnyOrderElementsOf(workbench.routes().stream()
                        .filter(route -> route.contains(" /api/"))
                        .toList());
    }

    @Test
    void theApiAnswersAsTheCommandLineDoes() throws Exception {
        assertThat(get("/api/contracts/niesky/price?on=2020-01-01&set.GP0=50"))
                .isEqualTo(sandbox.run("price", "niesky", "--on", "2020-01-01", "--set", "GP0=50", "--json")
                        .json());
        assertThat(get("/api/contracts/bad-elster/compare?with=niesky&from=2020-01-01&to=2020-12-31"))
                .isEqualTo(sandbox.run(
                                "compare",
                                "bad-elster",
                                "niesky",
                                "--from",
                                "2020-01-01",
                                "--to",
                                "2020-12-31",
                                "--json")
                        .json());
        assertThat(get("/api/contracts").findValuesAsText("id")).contains("niesky", "bad-elster");
        assertThat(get("/api/rules"))
                .anyMatch(rule -> rule.get("name").asText().startsWith("Niesky")
                        && rule.get("contracts").toString().equals("[\"niesky\"]"));
        HttpResponse<String> missing = call("GET", "/api/contracts/niesky/price?on=2021-01-01", "");
        assertThat(missing.statusCode()).isEqualTo(422);
        assertThat(missing.body()).contains("2020-03, 2020-04");
    }

    @Test
    void theApiComparesAListAsTheCommandLineDoes() throws Exception {
        String list = "Kunde;kW;Menge;Ort\nA;15;27;Au\nB;15;viel;Ried\n";
        String path =
                "/api/contracts/bad-elster/compare?with=niesky&from=2020-01-01&to=2020-12-31&column.MWh=Menge&keep=Ort&name=in.csv";
        sandbox.write("in.csv", list);
        String printed = sandbox.run(
                        "compare",
                        "bad-elster",
                        "niesky",
                        "--from=2020-01-01",
                        "--to=2020-12-31",
                        "--column",
                        "MWh=Menge",
                        "--keep=Ort",
                        "--json",
                        "--customers",
                        sandbox.path("in.csv"),
                        "--out",
                        sandbox.path("out.csv"))
                .out();

        assertThat(JSON.readTree(call("POST", path, list).body()))
                .isEqualTo(JSON.readTree(printed.replace(sandbox.path("in.csv"), "in.csv")));
        HttpResponse<String> bills = call("POST", path + "&out=csv", list);
        assertThat(bills.body()).isEqualTo(sandbox.read("out.csv")).contains("A;2020-01-01;2020-12-31;27000;");
        assertThat(bills.headers().firstValue("Gleitwerk-Rejected")).contains("1");
        assertThat(call("POST", path + "&out=rejects&lang=de", list).body())
                .contains("Zeile;Ursache;Kunde", ";B;15;viel;Ried");
        assertThat(call("POST", path, "Ort\nAu").statusCode()).isEqualTo(422);
    }

    @Test
    void theApiForecastsAndSettles() throws Exception {
        String contract = "/api/contracts/yearly-round";
        String day = "?on=2025-01-01";

        assertThat(get(contract + "/forecast" + day + "&asOf=2024-06-20&assume.G=%2B10%25&assume.W=%2B10%25")
                        .at("/prices/AP/net")
                        .asText())
                .isEqualTo("12.795");
        assertThat(call("POST", contract + "/settle" + day + "&assume.G=last", "")
                        .statusCode())
                .isEqualTo(422);
        assertThat(call("POST", contract + "/settle" + day, "").body()).contains("\"written\": true");
        assertThat(sandbox.read("contracts/examples/yearly-round.json")).contains("\"paid\": \"12.488\"");
    }

    @Test
    void otherSitesAreRefused() throws Exception {
        assertThat(call("POST", "/api/import", "x", "Origin", "http://other.example")
                        .statusCode())
                .isEqualTo(403);
        assertThat(call("GET", "/api/contracts", "", "Origin", "null").statusCode())
                .isEqualTo(403);
        assertThat(call("GET", "/api/contracts", "", "Sec-Fetch-Site", "cross-site")
                        .statusCode())
                .isEqualTo(403);
        assertThat(raw("GET /api/contracts HTTP/1.1\r\nHost: other.example:"
                        + workbench.address().getPort()))
                .contains(" 403 ");
        assertThat(call("GET", "/", "")
                        .headers()
                        .firstValue("Content-Security-Policy")
                        .orElseThrow())
                .contains("default-src 'none'")
                .doesNotContain("unsafe");
    }

    /** Sends a request's head to the workbench as it is, and gives the status line. */
    private String raw(String head) throws IOException {
        try (Socket socket =
                new Socket(InetAddress.getLoopbackAddress(), workbench.address().getPort())) {
            socket.getOutputStream().write((head + "\r\n\r\n{").getBytes(UTF_8));
            return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine();
        }
    }

    @Test
    void requestSizesAreLimitedWhetherAnnouncedOrNot() throws Exception {
        String host = " HTTP/1.1\r\nHost: " + workbench.address().getAuthority();
        assertThat(raw("PUT /api/contracts/x" + host + "\r\nContent-Length: 3000000"))
                .contains(" 413 ");
        assertThat(raw("POST /api/import" + host + "\r\nContent-Length: 900000000"))
                .contains(" 413 ");
        HttpRequest chunked = HttpRequest.newBuilder(workbench.address().resolve("/editor"))
                .POST(HttpRequest.BodyPublishers.ofInputStream(
                        () -> new ByteArrayInputStream(new byte[(int) Requests.MAX_JSON + 10])))
                .build();
        assertThat(CLIENT.send(chunked, HttpResponse.BodyHandlers.discarding()).statusCode())
                .isEqualTo(413);
    }

    @Test
    void onlyContractsThatLoadAreWrittenAndOnlyIntoContracts() throws Exception {
        String text = sandbox.read("contracts/niesky.json");
        Files.createSymbolicLink(
                sandbox.root().resolve("contracts/linked"),
                Files.createDirectory(sandbox.root().resolve("elsewhere")));
        sandbox.write("elsewhere/far.json", text);
        Set<String> before = Folders.list(sandbox.root(), "").keySet();
        assertThat(call("PUT", "/api/contracts/..%2Frules%2Fx", draft(text, "")).statusCode())
                .isBetween(400, 422);
        assertThat(call("PUT", "/api/contracts/new", draft("{}", "")).statusCode())
                .isEqualTo(422);
        assertThat(call("PUT", "/api/contracts/niesky", draft(text + " ", "")).statusCode())
                .isEqualTo(409);
        assertThat(call(
                                "PUT",
                                "/api/contracts/far",
                                draft(
                                        text + " ",
                                        get("/api/contracts/far").get("version").asText()))
                        .body())
                .contains("through a link");
        assertThat(call("PUT", "/api/rules", "rule").statusCode()).isEqualTo(405);
        assertThat(call("GET", "/api/contracts/niesky.json/price?on=2020-01-01", "")
                        .statusCode())
                .isEqualTo(404);
        assertThat(Folders.list(sandbox.root(), "").keySet()).isEqualTo(before);
        assertThat(sandbox.read("contracts/niesky.json")).isEqualTo(text);
    }

    @Test
    void userTextIsEscapedOnEveryPage() throws Exception {
        String hostile = "'></textarea><img id=x src=x>";
        sandbox.replace("contracts/niesky.json", "Fernwärme Niesky", hostile)
                .replace("contracts/niesky.json", "Lohnkosten", "\\\"" + hostile)
                .replace("rules/contracts/niesky.dslr", "Niesky:", hostile)
                .replace("indices/samples.catalog.json", "Powernext", hostile);
        for (String page : List.of(
                "/",
                "/contracts/niesky",
                "/contracts/niesky/edit",
                "/indices",
                "/rules",
                "/?q=%22%3E%3Cimg%20id=x%20src=x%3E",
                "/contracts/niesky?on=%3Cimg%20id=x%20src=x%3E")) {
            String html = call("GET", page, "").body();
            assertThat(html).as(page).contains("&lt;img id");
            assertThat(Jsoup.parse(html).select("#x")).as(page).isEmpty();
        }
    }

    @Test
    void everySampleHasItsPagesInBothLanguages() throws Exception {
        for (String id : get("/api/contracts").findValuesAsText("id")) {
            for (String page : List.of("?lang=en&kWh=1000", "/edit")) {
                HttpResponse<String> answer = call("GET", "/contracts/" + id + page, "");
                assertThat(answer.statusCode()).as(id + page + answer.body()).isEqualTo(200);
            }
        }
    }

    @Test
    void aBrokenContractIsListedWithItsFaultAndCanBeEdited() throws Exception {
        sandbox.write("contracts/niesky.json", "{ \"format\": 1,");
        assertThat(call("GET", "/", "").body()).contains("contracts/niesky.json, Zeile 1", "Bad Elster");
        assertThat(call("GET", "/contracts/niesky/edit", "").body()).contains("Das JSON ist nicht lesbar");
    }

    @Test
    void aPortThatIsTakenIsBadInput() {
        assertThat(sandbox.run(
                                "serve",
                                "--port",
                                Integer.toString(workbench.address().getPort()))
                        .refusal())
                .contains("Choose another with --port");
    }
}

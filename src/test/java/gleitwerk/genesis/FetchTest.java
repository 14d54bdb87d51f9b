package gleitwerk.genesis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gleitwerk.Gleitwerk;
import gleitwerk.Sandbox;
import gleitwerk.Workbooks;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.genesis.FakeGenesis.Reply;
import gleitwerk.importing.LayoutsTest;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FetchTest {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private Sandbox sandbox;

    @BeforeEach
    void oneContract(@TempDir Path folder) {
        sandbox = new Sandbox(folder).contract("""
                'indices': { 'W': { 'series': 'CC13-77', 'baseYear': 2020, 'window': '1-0-12', 'base': 100 } },
                'prices': { 'AP': { 'formula': 'AP0 W/W0', 'base': 10, 'unit': 'ct/kWh', 'round': 2 } }""");
    }

    /** December of each year asked for, in two measures for wages. */
    private static Reply table(Map<String, String> form) {
        StringBuilder csv = new StringBuilder(LayoutsTest.NEW_FLAT);
        String key = form.get("classifyingkey1");
        for (int year = Integer.parseInt(form.get("startyear"));
                year <= Integer.parseInt(form.get("endyear"));
                year++) {
            String row = "\n1;JAHR;" + year + ";MONAT;Monate;MONAT12;Dezember;V;v;" + key + ";Reihe;";
            csv.append(row + (year - 1900) + ",5;2020=100;P1;Index der tarifl. Monatsverdienste ohne Sonderzahl.;e");
            csv.append(
                    key.startsWith("WZ")
                            ? row + "77,7;2020=100;P2;Index der tarifl. Stundenverdienste ohne Sonderzahl.;e"
                            : "");
        }
        try {
            return new Reply(200, Workbooks.zip("table.csv", csv.toString().getBytes(UTF_8), 1), null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Without pauses between attempts. */
    private void fetchQuickly(String url, URI proxy) {
        fetchWithin(PATIENCE, url, proxy);
    }

    private void fetchWithin(Duration timeout, String url, URI proxy) {
        GenesisSettings settings =
                new GenesisSettings(URI.create(url), FakeGenesis.TOKEN, timeout, Duration.ZERO, proxy);
        new Fetcher(Gleitwerk.open(sandbox.root()).workspace(), settings, LocalDate.of(2022, 6, 1), line -> {})
                .fetch(List.of(), false, report -> {});
    }

    @Test
    void getsWhatTheContractsLackAndThenOnlyTheRecentYears() throws IOException {
        try (FakeGenesis server = new FakeGenesis(FetchTest::table)) {
            assertThat(server.fetch(sandbox).err()).contains("Fetching CC13-77 from table 61111-0006, 2020 to ");
            assertThat(server.requests.get(0))
                    .containsAllEntriesOf(Map.of(
                            "request",
                            "POST /rest/data/tablefile",
                            "username",
                            FakeGenesis.TOKEN,
                            "name",
                            "61111-0006",
                            "classifyingvariable1",
                            "CC13B1",
                            "format",
                            "ffcsv",
                            "quality",
                            "on"));
            assertThat(sandbox.price("2022-01-01").at("/prices/AP/net")).isEqualTo("12.15");
            assertThat(server.fetch(sandbox).succeeded()).contains("0 new, 2 unchanged");
        }
    }

    @Test
    void aCatalogPicksTheKeyAndMeasure() throws IOException {
        try (FakeGenesis server = new FakeGenesis(FetchTest::table)) {
            server.fetch(sandbox, "WZ08-D-HOURLY", "WZ08-D").succeeded();
            assertThat(sandbox.read("indices/WZ08-D-HOURLY_2020.csv")).contains(";77.7;");
            assertThat(sandbox.read("indices/WZ08-D_2020.csv")).doesNotContain(";77.7;");
        }
    }

    @Test
    void aRequestThatIsTooLargeIsSplitByYears() throws IOException {
        try (FakeGenesis server = new FakeGenesis(
                form -> form.get("startyear").equals(form.get("endyear")) ? table(form) : Reply.status(98))) {
            fetchQuickly(server.url(), null);
            assertThat(sandbox.run("series", "CC13-77", "--json").json()).hasSize(3);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0, 2, sent no table",
        "22, 2, sent no table",
        "50, 0, Nothing newer",
        "90, 2, found nothing",
        "104, 2, found nothing",
        "98, 2, 40,",
        "-1, 2, Meldung für ***"
    })
    void eachStatusCodeIsHandled(int code, int exit, String message) throws IOException {
        try (FakeGenesis server = new FakeGenesis(form -> Reply.status(code))) {
            Sandbox.Run run = server.fetch(sandbox);
            assertThat(run.exit()).isEqualTo(exit);
            assertThat(run.err()).contains(message);
        }
    }

    @ParameterizedTest
    @CsvSource({"401, 15", "404, 2"})
    void aBadLoginStopsAtOnce(int http, int code) throws IOException {
        try (FakeGenesis server =
                new FakeGenesis(form -> Reply.of(http, "{\"Code\":" + code + ",\"Content\":\"Nein\"}"))) {
            assertThat(server.fetch(sandbox, "CC13-77", "CC13-0455").refusal()).contains("refused the login");
            assertThat(server.requests).hasSize(1);
        }
    }

    @Test
    void overloadAndWebPagesAreRetriedTwice() throws IOException {
        Queue<Reply> trouble = new ConcurrentLinkedQueue<>(List.of(Reply.of(500, "busy"), Reply.of(200, "<html>")));
        try (FakeGenesis server = new FakeGenesis(form -> trouble.isEmpty() ? table(form) : trouble.poll())) {
            fetchQuickly(server.url(), null);
            trouble.addAll(Collections.nCopies(4, Reply.of(503, "busy")));
            assertThatThrownBy(() -> fetchQuickly(server.url(), null)).hasMessageContaining("failed 3 times: HTTP 503");
            assertThat(server.requests).hasSize(6);
        }
    }

    @Test
    void tooManyRequestsAreWaitedForButNotForever() throws IOException {
        Queue<Reply> busy =
                new ConcurrentLinkedQueue<>(List.of(Reply.status(6), Reply.of(500, "{\"Code\":6}"), Reply.status(6)));
        try (FakeGenesis server = new FakeGenesis(form -> busy.isEmpty() ? table(form) : busy.poll())) {
            fetchQuickly(server.url(), null);
            assertThat(sandbox.price("2022-01-01").at("/prices/AP/net")).isEqualTo("12.15");
            busy.addAll(Collections.nCopies(20, Reply.status(6)));
            assertThatThrownBy(() -> fetchQuickly(server.url(), null)).hasMessageContaining("too many requests");
            assertThat(server.requests).hasSize(4 + 7);
        }
    }

    @Test
    void aRequestThatMayStillBeRunningIsNotSentAgain() throws IOException {
        try (FakeGenesis gateway = new FakeGenesis(form -> Reply.of(504, "time-out"));
                FakeGenesis slow = new FakeGenesis(form -> {
                    LockSupport.parkNanos(PATIENCE.toNanos());
                    return table(form);
                })) {
            assertThatThrownBy(() -> fetchQuickly(gateway.url(), null)).hasMessageContaining("not sent again");
            assertThat(gateway.requests).hasSize(1);

            // On a busy machine, the client can give up before the server has read its request.
            assertThatThrownBy(() -> fetchWithin(Duration.ofSeconds(1), slow.url(), null))
                    .hasMessageContaining("not sent again");
            assertThat(slow.requests).hasSizeLessThanOrEqualTo(1);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "GP19-352, 61241-0004, GP19M3",
        "GP19-3522, 61241-0004, GP19M4",
        "GP19-35222, 61241-0004, GP19M5",
        "GP19-162915, 61241-0006, GP19M6",
        "GP19-352222100, 61241-0004, GP19N1",
        "CC13-0451, 61111-0004, CC13A4",
        "CC13-04530, 61111-0004, CC13A5",
        "CC13-0455002200, 61111-0006, CC13Z1",
        "CC13-0452103000, 61111-0006, CC13Z1"
    })
    void aCodesLengthGivesItsTableAndVariable(String code, String table, String variable) {
        assertThat(Gleitwerk.open(sandbox.root())
                        .workspace()
                        .store()
                        .catalog()
                        .howToGet(code)
                        .toString())
                .contains("table " + table, "variable " + variable);
    }

    @Test
    void aSilentServerTimesOut() throws IOException {
        try (ServerSocket silent = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
            assertThatThrownBy(() ->
                            fetchWithin(Duration.ofSeconds(1), "http://127.0.0.1:" + silent.getLocalPort() + "/", null))
                    .hasMessageContaining("timed out");
        }
    }

    @Test
    void theTokenFollowsNoRedirectToAnotherServer() throws IOException {
        try (FakeGenesis other = new FakeGenesis(FetchTest::table);
                FakeGenesis leaving = new FakeGenesis(form -> new Reply(307, new byte[0], other.url()));
                FakeGenesis moved = new FakeGenesis(form ->
                        form.get("request").endsWith("/new") ? table(form) : new Reply(307, new byte[0], "/new"))) {
            assertThat(leaving.fetch(sandbox).refusal()).contains("which is not Destatis'");
            assertThat(other.requests).isEmpty();
            assertThat(moved.fetch(sandbox).succeeded()).contains("CC13-77");
        }
    }

    /** These only build settings; nothing is sent. */
    @Test
    void settingsTrustOnlyDestatisOverTls() {
        Map<String, String> environment =
                Map.of("GENESIS_TOKEN", "t", "HTTPS_PROXY", "proxy.example:3128", "NO_PROXY", ".inside.example");
        Function<String, GenesisSettings> at = url -> GenesisSettings.of(environment, url, Duration.ofSeconds(1));
        assertThat(Stream.of(
                                "https://genesis.destatis.de/x",
                                "http://genesis.destatis.de/",
                                "https://notdestatis.de/",
                                "https://destatis.de.example/",
                                "https://destatis.de@a.example/")
                        .map(target -> at.apply("https://b.example").trusts(URI.create(target))))
                .containsExactly(true, false, false, false, false);
        assertThat(at.apply("https://b.example").proxy())
                .hasHost("proxy.example")
                .hasPort(3128);
        assertThat(at.apply("https://a.inside.example").proxy()).isNull();
        assertThatThrownBy(() -> at.apply("http://b.example")).hasMessageContaining("must start with https://");
        assertThatThrownBy(() -> GenesisSettings.of(Map.of(), "https://b.example", Duration.ofSeconds(1)))
                .hasMessageContaining("GENESIS_TOKEN");
    }

    @Test
    void aProxyIsAskedForATunnelAndNeverSeesTheToken() throws Exception {
        try (ServerSocket proxy = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());
                FakeGenesis server = new FakeGenesis(FetchTest::table)) {
            CompletableFuture<String> seen = CompletableFuture.supplyAsync(() -> {
                try (Socket client = proxy.accept()) {
                    String head = new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8))
                            .lines()
                            .takeWhile(line -> !line.isEmpty())
                            .collect(Collectors.joining("\n"));
                    client.getOutputStream().write("HTTP/1.1 403 No\r\nContent-Length: 0\r\n\r\n".getBytes(UTF_8));
                    return head;
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
            assertThatThrownBy(() -> fetchQuickly(
                            server.url().replace("http:", "https:"),
                            URI.create("http://127.0.0.1:" + proxy.getLocalPort())))
                    .isInstanceOf(Refusal.class);
            assertThat(seen.get(PATIENCE.toSeconds(), TimeUnit.SECONDS))
                    .startsWith("CONNECT 127.0.0.1:")
                    .doesNotContain(FakeGenesis.TOKEN);
        }
    }
}

package gleitwerk.genesis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import gleitwerk.Sandbox;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.stream.Stream;

/** A stand-in for GENESIS-Online on loopback. Every fetch in the tests goes through here. */
public final class FakeGenesis implements AutoCloseable {
    static final String TOKEN = "0123secret4567";

    public record Reply(int status, byte[] body, String location) {
        static Reply of(int status, String body) {
            return new Reply(status, body.getBytes(UTF_8), null);
        }

        static Reply status(int code) {
            return of(
                    200,
                    "{\"Status\":{\"Code\":" + code + ",\"Content\":\"Meldung für " + TOKEN + "\"},\"Object\":null}");
        }
    }

    /** The form of each request, with its method, path and login beside the fields. */
    final List<Map<String, String>> requests = new CopyOnWriteArrayList<>();

    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final ExecutorService threads = Executors.newCachedThreadPool();

    public FakeGenesis(Function<Map<String, String>, Reply> answer) throws IOException {
        server.createContext("/", exchange -> {
            Map<String, String> form = new HashMap<>();
            for (String field : new String(exchange.getRequestBody().readAllBytes(), UTF_8).split("&")) {
                form.put(field.split("=")[0], URLDecoder.decode(field.substring(field.indexOf('=') + 1), UTF_8));
            }
            form.put("request", exchange.getRequestMethod() + " " + exchange.getRequestURI());
            form.put("username", exchange.getRequestHeaders().getFirst("username"));
            requests.add(form);
            Reply reply = answer.apply(form);
            if (reply.location() != null) {
                exchange.getResponseHeaders().add("Location", reply.location());
            }
            exchange.sendResponseHeaders(reply.status(), 0);
            exchange.getResponseBody().write(reply.body());
            exchange.close();
        });
        server.setExecutor(threads);
        server.start();
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/rest/";
    }

    public Sandbox.Run fetch(Sandbox sandbox, String... args) {
        Sandbox.Run run = sandbox.run(
                Map.of("GENESIS_TOKEN", TOKEN, "GENESIS_URL", url()),
                Stream.concat(Stream.of("fetch"), Stream.of(args)).toArray(String[]::new));
        assertThat(run.out() + run.err()).doesNotContain(TOKEN);
        return run;
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}

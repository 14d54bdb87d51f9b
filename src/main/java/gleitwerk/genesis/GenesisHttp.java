package gleitwerk.genesis;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.ProxySelector;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Base64;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Sends one form to GENESIS-Online: with a deadline, a few retries, and only those redirects that are safe. */
final class GenesisHttp {
    private static final int ATTEMPTS = 3;
    private static final int MAX_REDIRECTS = 5;
    private static final int MAX_BYTES = 50 << 20;

    @SuppressWarnings("ArrayRecordComponent") // Answers are read, never compared.
    record Answer(int status, byte[] body, String location) {
        boolean isZip() {
            return body.length > 1 && body[0] == 'P' && body[1] == 'K';
        }

        String text() {
            return new String(body, UTF_8).replace("\ufeff", "").strip();
        }
    }

    /** The service cannot be used at all, so asking for further series is pointless. */
    static final class Unavailable extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Unavailable(String message) {
            super(message);
        }
    }

    private final GenesisSettings settings;
    private final Consumer<String> progress;
    private final HttpClient client;

    GenesisHttp(GenesisSettings settings, Consumer<String> progress) {
        this.settings = settings;
        this.progress = progress;
        HttpClient.Builder builder = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .followRedirects(HttpClient.Redirect.NEVER)
                .connectTimeout(settings.timeout());
        URI proxy = settings.proxy();
        this.client = (proxy == null
                        ? builder
                        : builder.proxy(ProxySelector.of(InetSocketAddress.createUnresolved(
                                proxy.getHost(), proxy.getPort() < 0 ? 80 : proxy.getPort()))))
                .build();
    }

    Answer post(String method, Map<String, String> form) {
        String body = form.entrySet().stream()
                .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                .collect(Collectors.joining("&"));
        try {
            for (int attempt = 1; ; attempt++) {
                String trouble;
                try {
                    Answer answer = follow(settings.base().resolve(method), body);
                    boolean page = answer.status == 200
                            && !answer.isZip()
                            && answer.text().startsWith("<");
                    if (answer.status < 500 && answer.status != 429 && !page) {
                        return answer;
                    }
                    trouble = page ? "it sent a web page, as it does during maintenance" : "HTTP " + answer.status;
                } catch (TimeoutException e) {
                    trouble = "it timed out after " + settings.timeout().toSeconds() + " s";
                } catch (ExecutionException e) {
                    trouble = "no connection (" + settings.scrub(String.valueOf(e.getCause())) + ")";
                }
                if (attempt == ATTEMPTS) {
                    throw new Unavailable(settings + " failed " + ATTEMPTS + " times: " + trouble);
                }
                progress.accept("Trying again: " + trouble);
                Thread.sleep(settings.pause().toMillis() << (attempt - 1));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Unavailable("interrupted");
        }
    }

    private Answer follow(URI first, String body) throws InterruptedException, ExecutionException, TimeoutException {
        URI target = first;
        for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
            Answer answer = send(target, body);
            if (answer.status / 100 != 3) {
                return answer;
            }
            try {
                target = target.resolve(new URI(answer.location));
            } catch (URISyntaxException e) {
                throw new Unavailable(settings + " redirects to an address that is not valid");
            }
            if (!settings.trusts(target)) {
                throw new Unavailable(
                        settings + " redirects to " + settings.scrub(target.getScheme() + "://" + target.getHost())
                                + ", which is not Destatis'; the token was not sent there");
            }
        }
        throw new Unavailable(settings + " redirects more than " + MAX_REDIRECTS + " times");
    }

    private Answer send(URI target, String body) throws InterruptedException, ExecutionException, TimeoutException {
        HttpRequest.Builder request = HttpRequest.newBuilder(target)
                .POST(HttpRequest.BodyPublishers.ofString(body))
                .header("Content-Type", "application/x-www-form-urlencoded; charset=UTF-8")
                .header("username", settings.token())
                .header("password", "");
        if (settings.proxy() != null && settings.proxy().getUserInfo() != null) {
            request.header(
                    "Proxy-Authorization",
                    "Basic "
                            + Base64.getEncoder()
                                    .encodeToString(
                                            settings.proxy().getUserInfo().getBytes(UTF_8)));
        }
        // The client's own time-out ends with the headers; this one covers a body that stalls too.
        CompletableFuture<Answer> answer = client.sendAsync(request.build(), HttpResponse.BodyHandlers.ofInputStream())
                .thenApplyAsync(GenesisHttp::read);
        try {
            return answer.get(settings.timeout().toMillis(), TimeUnit.MILLISECONDS);
        } finally {
            answer.cancel(true);
        }
    }

    private static Answer read(HttpResponse<InputStream> response) {
        try (InputStream in = response.body()) {
            byte[] body = in.readNBytes(MAX_BYTES + 1);
            if (body.length > MAX_BYTES) {
                throw new IOException("an answer of more than 50 MB");
            }
            return new Answer(
                    response.statusCode(),
                    body,
                    response.headers().firstValue("Location").orElse(""));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

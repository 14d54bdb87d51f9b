package gleitwerk.genesis;

import static gleitwerk.message.Message.say;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import gleitwerk.file.FileFault;
import gleitwerk.json.JsonOutput;
import gleitwerk.message.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.net.ProxySelector;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Sends one form to GENESIS-Online: with a deadline, and only those retries and redirects that are safe. */
final class GenesisHttp {
    private static final int ATTEMPTS = 3;
    private static final int MOST_WAITS = 6;
    /** In pauses; it doubles each time. */
    private static final long FIRST_WAIT = 5;

    private static final int TOO_MANY_REQUESTS = 6;

    private static final Duration LONGEST_CONNECT = Duration.ofSeconds(30);
    private static final int MAX_REDIRECTS = 5;
    private static final int MAX_BYTES = 50 << 20;

    @SuppressWarnings("ArrayRecordComponent") // Answers are read, never compared.
    record Answer(int status, byte[] body, String location) {
        boolean isZip() {
            return body.length > 1 && body[0] == 'P' && body[1] == 'K';
        }

        boolean isPage() {
            return status == 200 && !isZip() && text().startsWith("<");
        }

        boolean isBusy() {
            return !isZip() && verdict().path("Code").asInt() == TOO_MANY_REQUESTS;
        }

        /** A refused login has its code at the top; every other answer has it under "Status". */
        JsonNode verdict() {
            JsonNode json = json();
            return json.has("Status") ? json.get("Status") : json;
        }

        JsonNode json() {
            try {
                return JsonOutput.read(text().getBytes(UTF_8));
            } catch (IOException e) {
                return com.fasterxml.jackson.databind.node.MissingNode.getInstance();
            }
        }

        /** What the service says about the request. */
        Text remark(GenesisSettings settings) {
            return json().isMissingNode() && !text().isEmpty()
                    ? say("fetch.notJson")
                    : Text.of(settings.scrub(verdict().path("Content").asText()).stripTrailing());
        }

        String text() {
            return new String(body, UTF_8).replace("\ufeff", "").strip();
        }
    }

    /** The service cannot be used at all, so asking for further series is pointless. */
    static final class Unavailable extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final transient Text reason;

        Unavailable(Text reason) {
            this.reason = reason;
        }

        Text reason() {
            return reason;
        }
    }

    private final GenesisSettings settings;
    private final Consumer<Text> progress;
    private final HttpClient client;

    GenesisHttp(GenesisSettings settings, Consumer<Text> progress) {
        this.settings = settings;
        this.progress = progress;
        HttpClient.Builder builder = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .followRedirects(HttpClient.Redirect.NEVER)
                .connectTimeout(LONGEST_CONNECT);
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
        URI target = settings.base().resolve(method);
        try {
            Duration waited = Duration.ZERO;
            for (int waits = 0; ; waits++) {
                Answer answer = withRetries(target, body);
                if (!answer.isBusy()) {
                    return answer;
                }
                if (waits == MOST_WAITS || waited.compareTo(settings.timeout()) >= 0) {
                    throw new Unavailable(say("fetch.stillBusy", settings));
                }
                Duration wait = settings.pause().multipliedBy(FIRST_WAIT << waits);
                progress.accept(say("fetch.waiting", wait.toSeconds()));
                Thread.sleep(wait.toMillis());
                waited = waited.plus(wait);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Unavailable(say("fetch.interrupted"));
        }
    }

    /** A request is sent again only if the last one is known to be over: it never arrived, or the service turned it down. */
    private Answer withRetries(URI target, String body) throws InterruptedException {
        for (int attempt = 1; ; attempt++) {
            Text trouble;
            try {
                Answer answer = follow(target, body);
                if (answer.status == 502 || answer.status == 504) {
                    throw abandoned(say("fetch.gateway", answer.status));
                }
                if (answer.isBusy() || (answer.status < 500 && answer.status != 429 && !answer.isPage())) {
                    return answer;
                }
                trouble = answer.isPage() ? say("fetch.webPage") : say("fetch.status", answer.status);
            } catch (TimeoutException e) {
                throw abandoned(say("fetch.timedOut", settings.timeout().toSeconds()));
            } catch (ExecutionException e) {
                trouble = say("fetch.noConnection", causeOf(e));
                if (!(e.getCause() instanceof ConnectException
                        || e.getCause() instanceof HttpConnectTimeoutException)) {
                    throw abandoned(say("fetch.failed", trouble));
                }
            }
            if (attempt == ATTEMPTS) {
                throw new Unavailable(say("fetch.failedOften", settings, ATTEMPTS, trouble));
            }
            progress.accept(say("fetch.again", trouble));
            Thread.sleep(settings.pause().toMillis() << (attempt - 1));
        }
    }

    /** The client's own words are English, so only the plain voice passes them on. */
    private Text causeOf(ExecutionException failure) {
        return voice -> voice.isPlain()
                ? settings.scrub(String.valueOf(failure.getCause()))
                : ConnectionFaults.kindOf(failure).in(voice);
    }

    private Unavailable abandoned(Text what) {
        return new Unavailable(say("fetch.abandoned", settings, what));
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
                throw new Unavailable(say("fetch.badRedirect", settings));
            }
            if (!settings.trusts(target)) {
                throw new Unavailable(say(
                        "fetch.foreignRedirect",
                        settings,
                        settings.scrub(target.getScheme() + "://" + target.getHost())));
            }
        }
        throw new Unavailable(say("fetch.manyRedirects", settings, MAX_REDIRECTS));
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
                throw new FileFault(say("fetch.tooLarge"));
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

package gleitwerk.genesis;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How to reach GENESIS-Online.
 *
 * @param timeout for one whole request, and for the wait while the service has too many
 * @param pause before the first retry; it doubles each time
 * @param proxy absent if Java's own proxy settings apply
 */
public record GenesisSettings(
        URI base,
        String token,
        Duration timeout,
        Duration pause,
        @Nullable URI proxy) implements Text {
    public static final String TOKEN = "GENESIS_TOKEN";
    public static final String URL_VARIABLE = "GENESIS_URL";

    private static final String DESTATIS = "https://genesis.destatis.de/genesisWS/rest/2020/";

    public static GenesisSettings of(Map<String, String> environment, @Nullable String url, Duration timeout) {
        String token = environment.getOrDefault(TOKEN, "").strip();
        if (!token.matches("\\p{Graph}+")) {
            throw Diagnostic.of(token.isEmpty() ? say("fetch.noToken") : say("fetch.badToken", TOKEN))
                    .withHint(say("fetch.putToken", TOKEN))
                    .refusal();
        }
        if (timeout.isNegative() || timeout.isZero()) {
            throw Refusal.of(say("fetch.badTimeout"));
        }
        String address = url != null ? url : environment.getOrDefault(URL_VARIABLE, DESTATIS);
        URI base = uri(address.endsWith("/") ? address : address + "/", say("fetch.baseUrl"));
        boolean loopback = base.getHost().matches("localhost|127(\\.\\d{1,3}){3}|\\[::1]");
        if (!base.getScheme().equals("https") && !loopback) {
            throw Refusal.of(say("fetch.unencrypted"));
        }
        return new GenesisSettings(
                base,
                token,
                timeout,
                Duration.ofSeconds(1),
                base.getScheme().equals("https") ? proxy(environment, base.getHost()) : null);
    }

    private static @Nullable URI proxy(Map<String, String> environment, String host) {
        String proxy = environment
                .getOrDefault("https_proxy", environment.getOrDefault("HTTPS_PROXY", ""))
                .strip();
        boolean exempt = Arrays.stream(environment
                        .getOrDefault("no_proxy", environment.getOrDefault("NO_PROXY", ""))
                        .split(",", -1))
                .map(entry -> entry.strip().replaceFirst("^\\*?\\.", ""))
                .anyMatch(entry -> entry.equals("*") || ("." + host).endsWith("." + entry));
        return proxy.isEmpty() || exempt
                ? null
                : uri(proxy.contains("://") ? proxy : "http://" + proxy, Text.of("HTTPS_PROXY"));
    }

    /** The text is not repeated in the message, as it may hold a password. */
    private static URI uri(String text, Text what) {
        try {
            URI uri = new URI(text);
            if (uri.getHost() != null && List.of("http", "https").contains(String.valueOf(uri.getScheme()))) {
                return uri;
            }
        } catch (URISyntaxException e) {
            Text reason = voice -> voice.isPlain() ? e.getReason() : voice.say("fetch.badCharacter");
            throw Refusal.of(say("fetch.badAddress", what, reason));
        }
        throw Refusal.of(say("fetch.notHttp", what));
    }

    /** Whether a redirect may take the token there: to the configured server itself, or to Destatis over TLS. */
    boolean trusts(URI target) {
        String host = Objects.toString(target.getHost(), "").toLowerCase(Locale.ROOT);
        boolean same = host.equalsIgnoreCase(base.getHost())
                && target.getPort() == base.getPort()
                && base.getScheme().equals(target.getScheme());
        return same || ("https".equals(target.getScheme()) && ("." + host).endsWith(".destatis.de"));
    }

    /** Makes a server's words safe to print; it may echo the token. */
    String scrub(String text) {
        return text.replace(token, "***").replaceAll("\\p{Cc}+", " ");
    }

    @Override
    public String in(Voice voice) {
        return voice.say("fetch.service", base.getHost());
    }

    /** Without the token. */
    @Override
    public String toString() {
        return in(Voice.PLAIN);
    }
}

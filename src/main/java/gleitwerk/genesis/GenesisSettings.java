package gleitwerk.genesis;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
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
        @Nullable URI proxy) {
    public static final String TOKEN = "GENESIS_TOKEN";
    public static final String URL_VARIABLE = "GENESIS_URL";

    private static final String DESTATIS = "https://genesis.destatis.de/genesisWS/rest/2020/";

    public static GenesisSettings of(Map<String, String> environment, @Nullable String url, Duration timeout) {
        String token = environment.getOrDefault(TOKEN, "").strip();
        if (!token.matches("\\p{Graph}+")) {
            throw Diagnostic.of(
                            token.isEmpty()
                                    ? "no token for GENESIS-Online"
                                    : TOKEN + " holds characters that no token has")
                    .withHint("Put the API token of your GENESIS-Online account into the environment variable " + TOKEN
                            + ".")
                    .refusal();
        }
        if (timeout.isNegative() || timeout.isZero()) {
            throw Refusal.of("the time-out must be at least one second");
        }
        String address = url != null ? url : environment.getOrDefault(URL_VARIABLE, DESTATIS);
        URI base = uri(address.endsWith("/") ? address : address + "/", "the base URL");
        boolean loopback = base.getHost().matches("localhost|127(\\.\\d{1,3}){3}|\\[::1]");
        if (!base.getScheme().equals("https") && !loopback) {
            throw Refusal.of("the base URL must start with https://, or the token would travel unencrypted");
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
        return proxy.isEmpty() || exempt ? null : uri(proxy.contains("://") ? proxy : "http://" + proxy, "HTTPS_PROXY");
    }

    /** The text is not repeated in the message, as it may hold a password. */
    private static URI uri(String text, String what) {
        try {
            URI uri = new URI(text);
            if (uri.getHost() != null && List.of("http", "https").contains(String.valueOf(uri.getScheme()))) {
                return uri;
            }
        } catch (URISyntaxException e) {
            throw Refusal.of(what + " is not a valid address: " + e.getReason());
        }
        throw Refusal.of(what + " is not an http or https address");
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
    public String toString() {
        return "GENESIS-Online at " + base.getHost();
    }
}

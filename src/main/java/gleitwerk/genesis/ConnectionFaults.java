package gleitwerk.genesis;

import static gleitwerk.message.Message.say;

import gleitwerk.message.Text;
import java.net.ConnectException;
import java.net.http.HttpConnectTimeoutException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Puts the HTTP client's exceptions into our own words. */
final class ConnectionFaults {

    private ConnectionFaults() {}

    /** The innermost cause that is known says the most. */
    static Text kindOf(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .flatMap(cause -> known(cause).stream())
                .reduce((outer, inner) -> inner)
                .orElse(say("fetch.brokenOff"));
    }

    private static Optional<Text> known(Throwable cause) {
        if (cause instanceof Text ours) {
            return Optional.of(ours);
        }
        if (cause instanceof java.nio.channels.UnresolvedAddressException
                || cause instanceof java.net.UnknownHostException) {
            return Optional.of(say("fetch.unknownHost"));
        }
        if (cause instanceof javax.net.ssl.SSLException) {
            return Optional.of(say("fetch.insecure"));
        }
        return cause instanceof ConnectException || cause instanceof HttpConnectTimeoutException
                ? Optional.of(say("fetch.unreachable"))
                : Optional.empty();
    }
}

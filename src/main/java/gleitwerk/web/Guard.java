package gleitwerk.web;

import static gleitwerk.message.Message.say;

import gleitwerk.web.site.Rejection;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Objects;

/** Keeps other web sites out. They can send a browser to this server, or point a name of their own at this machine. */
final class Guard {
    /** Turbo adds the style of its progress bar to every page. */
    private static final String TURBO_STYLE = "'sha256-WAyOw4V+FqDc35lQPyRADLBWbuNK8ahvYEaQIYF1+Ps='";

    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self' " + TURBO_STYLE
            + "; img-src 'self'; connect-src 'self'; " + "form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    private Guard() {}

    static void admit(Context context) {
        context.header("Content-Security-Policy", POLICY)
                .header("X-Content-Type-Options", "nosniff")
                .header("Referrer-Policy", "same-origin")
                .header("Cross-Origin-Resource-Policy", "same-origin")
                .header("Cache-Control", "no-store");
        String host = Objects.toString(context.header("Host"), "");
        int port = context.req().getLocalPort();
        if (!host.matches("(?i)(localhost|127\\.0\\.0\\.1)" + (port == 80 ? "(:80)?" : ":" + port))) {
            throw new Rejection(HttpStatus.FORBIDDEN, say("site.foreignHost"));
        }
        String origin = context.header("Origin");
        boolean foreign =
                List.of("cross-site", "same-site").contains(Objects.toString(context.header("Sec-Fetch-Site"), ""));
        if ((origin != null && !origin.equalsIgnoreCase("http://" + host))
                || (foreign && !"navigate".equals(context.header("Sec-Fetch-Mode")))) {
            throw new Rejection(HttpStatus.FORBIDDEN, say("site.foreignPage"));
        }
    }
}

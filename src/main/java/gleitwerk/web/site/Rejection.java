package gleitwerk.web.site;

import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import io.javalin.http.HttpStatus;

/** A request that is turned away with a status of its own. Any other bad input is a refusal, and gets 422. */
public final class Rejection extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final HttpStatus status;
    private final transient Text reason;

    public Rejection(HttpStatus status, Text reason) {
        super(reason.in(Voice.PLAIN), null, true, false);
        this.status = status;
        this.reason = reason;
    }

    public HttpStatus status() {
        return status;
    }

    public Text reason() {
        return reason;
    }
}

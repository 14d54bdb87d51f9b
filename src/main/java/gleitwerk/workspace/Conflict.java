package gleitwerk.workspace;

import gleitwerk.message.Text;
import gleitwerk.message.Voice;

/** A file is not in the state from which an edit started. */
public final class Conflict extends RuntimeException implements Text {
    private static final long serialVersionUID = 1L;

    private final transient Text reason;

    Conflict(Text reason) {
        super(reason.in(Voice.PLAIN));
        this.reason = reason;
    }

    @Override
    public String in(Voice voice) {
        return reason.in(voice);
    }
}

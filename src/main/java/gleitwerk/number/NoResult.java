package gleitwerk.number;

import gleitwerk.message.Text;
import gleitwerk.message.Voice;

/** A calculation has no result. Whoever knows the formula makes a refusal of it. */
public final class NoResult extends ArithmeticException implements Text {
    private static final long serialVersionUID = 1L;

    private final transient Text reason;

    public NoResult(Text reason) {
        super(reason.in(Voice.PLAIN));
        this.reason = reason;
    }

    @Override
    public String in(Voice voice) {
        return reason.in(voice);
    }
}

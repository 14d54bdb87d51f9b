package gleitwerk.file;

import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import java.io.IOException;

/** A fault of a file in our own words, for where only an {@link IOException} can be thrown. */
public final class FileFault extends IOException implements Text {
    private static final long serialVersionUID = 1L;

    private final transient Text reason;

    public FileFault(Text reason) {
        super(reason.in(Voice.PLAIN));
        this.reason = reason;
    }

    @Override
    public String in(Voice voice) {
        return reason.in(voice);
    }
}

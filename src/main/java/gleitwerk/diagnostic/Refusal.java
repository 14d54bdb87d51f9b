package gleitwerk.diagnostic;

import static gleitwerk.message.Message.say;

import gleitwerk.message.Message;
import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.List;

/** Gleitwerk will not give a result for this input. The message is ready to show to a user. */
public final class Refusal extends RuntimeException implements Text {
    private static final long serialVersionUID = 1L;

    private final transient List<Diagnostic> diagnostics;

    /** What was tried with a file. */
    public enum Access {
        READ(say("diagnostic.read")),
        WRITE(say("diagnostic.write")),
        LIST(say("diagnostic.list")),
        WRITE_INTO(say("diagnostic.writeInto")),
        REMOVE(say("diagnostic.remove"));

        @SuppressWarnings("ImmutableEnumChecker") // A message copies what it is given.
        private final Message words;

        Access(Message words) {
            this.words = words;
        }
    }

    public Refusal(List<Diagnostic> diagnostics) {
        super(null, null, true, false);
        this.diagnostics = List.copyOf(diagnostics);
    }

    public static Refusal of(Text text) {
        return Diagnostic.of(text).refusal();
    }

    /** Says in plain words why a file could not be read or written. */
    public static Refusal of(String file, Access access, IOException cause) {
        return Diagnostic.at(Location.of(file), say("diagnostic.cannot", access.words, reason(cause)))
                .refusal();
    }

    /** Java tells some causes apart by the system's words alone. Any other is passed on as the system has it. */
    private static Text reason(IOException cause) {
        String words = String.valueOf(cause.getMessage());
        if (cause instanceof NoSuchFileException) {
            return say("diagnostic.noSuchFile");
        }
        if (cause instanceof AccessDeniedException) {
            return say("diagnostic.denied");
        }
        if (cause instanceof FileAlreadyExistsException) {
            return say("diagnostic.inTheWay", words);
        }
        return switch (words.replaceFirst(".*: ", "")) {
            case "Is a directory" -> say("diagnostic.isFolder");
            case "Not a directory" -> say("diagnostic.notFolder");
            case "No space left on device" -> say("diagnostic.diskFull");
            case "Read-only file system" -> say("diagnostic.readOnly");
            default -> Text.of(cause instanceof Text ? cause : words);
        };
    }

    /** Every fault found; never empty. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    @Override
    public String in(Voice voice) {
        return Text.join("\n", diagnostics).in(voice);
    }

    /** In English. */
    @Override
    public String getMessage() {
        return in(Voice.PLAIN);
    }
}

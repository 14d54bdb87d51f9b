package gleitwerk.diagnostic;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.stream.Collectors;

/** Gleitwerk will not give a result for this input. The message is ready to show to a user. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Diagnostic> diagnostics;

    public Refusal(List<Diagnostic> diagnostics) {
        super(diagnostics.stream().map(Diagnostic::toString).collect(Collectors.joining("\n")), null, true, false);
        this.diagnostics = List.copyOf(diagnostics);
    }

    public static Refusal of(String message) {
        return Diagnostic.of(message).refusal();
    }

    /** Says in plain words why a file could not be read or written. */
    public static Refusal of(String file, String action, IOException cause) {
        String reason = String.valueOf(cause.getMessage());
        if (cause instanceof NoSuchFileException) {
            reason = "no such file or folder";
        } else if (cause instanceof AccessDeniedException) {
            reason = "permission denied";
        } else if (cause instanceof java.nio.file.FileAlreadyExistsException) {
            reason += " is in the way";
        }
        return Diagnostic.at(Location.of(file), "cannot " + action + ": " + reason)
                .refusal();
    }

    /** Every fault found; never empty. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }
}

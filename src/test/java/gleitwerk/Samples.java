package gleitwerk;

import java.nio.file.Path;

/** The checkout's own workspace, opened once for all tests. */
public final class Samples {
    public static final Gleitwerk GLEITWERK = Gleitwerk.open(Path.of(""));

    private Samples() {}
}

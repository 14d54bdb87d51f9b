package gleitwerk.workspace;

import static gleitwerk.message.Message.say;
import static java.nio.charset.StandardCharsets.UTF_8;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Location;
import gleitwerk.file.AtomicFile;
import gleitwerk.file.Digests;
import gleitwerk.file.Encodings;
import gleitwerk.file.InputFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A text file below one folder of a workspace, which is never saved over what someone else has changed.
 *
 * @param name such as {@code contracts/town.json}; whoever makes it has seen to it that it stays in its folder
 */
public record EditedFile(Path root, String name) {
    private static final Object SAVING = new Object();

    /** The fingerprint of its bytes; empty if it does not exist. */
    public String version() {
        return bytes().map(Digests::sha256).orElse("");
    }

    private Optional<byte[]> bytes() {
        Path path = root.resolve(name);
        return Files.exists(path)
                ? Optional.of(InputFile.of(name, path).bytes(InputFile.MAX_TEXT_BYTES))
                : Optional.empty();
    }

    /** Saves the text in the file's encoding and line ends, if it still has that version, and gives the new one. */
    public String save(String text, String version) {
        synchronized (SAVING) {
            requireNoLink();
            Optional<byte[]> before = bytes();
            if (!before.map(Digests::sha256).orElse("").equals(version)) {
                throw new Conflict(version.isEmpty() ? say("saving.exists", name) : say("saving.changed", name));
            }
            byte[] bytes =
                    before.map(earlier -> Encodings.savedLike(earlier, text)).orElseGet(() -> text.getBytes(UTF_8));
            AtomicFile.write(root.resolve(name), out -> out.write(bytes));
            return Digests.sha256(bytes);
        }
    }

    /** A link below the folder could lead anywhere. */
    public void requireNoLink() {
        Path folder = root.resolve(Path.of(name).getName(0));
        for (Path part = root.resolve(name); part != null && !part.equals(folder); part = part.getParent()) {
            if (Files.isSymbolicLink(part)) {
                throw Diagnostic.at(Location.of(name), say("saving.link")).refusal();
            }
        }
    }
}

package gleitwerk.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Location;
import gleitwerk.file.AtomicFile;
import gleitwerk.file.Digests;
import gleitwerk.file.Encodings;
import gleitwerk.file.InputFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Reads and saves contracts as text, and never overwrites what someone else has changed. */
public final class ContractFiles {
    private static final Pattern ID = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}_-]{0,79}");
    private static final Object SAVING = new Object();

    /** A contract's text, and the fingerprint of the file that it was read from. */
    public record Stored(String file, String text, String version) {}

    /** The file is not in the state from which the edit started. */
    public static final class Conflict extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Conflict(String message) {
            super(message);
        }
    }

    private final Workspace workspace;

    public ContractFiles(Workspace workspace) {
        this.workspace = workspace;
    }

    public Stored read(String id) {
        InputFile file = workspace.contractFile(id);
        byte[] bytes = file.bytes(InputFile.MAX_TEXT_BYTES);
        return new Stored(file.name(), InputFile.of(file.name(), bytes).text(), Digests.sha256(bytes));
    }

    /** Where the contract is, or where a new one of that id goes. */
    public String fileOf(String id) {
        if (workspace.contractIds().contains(id)) {
            return workspace.contractFile(id).name();
        }
        if (!ID.matcher(id).matches()) {
            throw Diagnostic.of(Diagnostic.quote(id) + " cannot be a contract's id")
                    .withHint("Use letters, digits, - and _.")
                    .refusal();
        }
        return Workspace.CONTRACTS + "/" + id + ".json";
    }

    /**
     * Saves a contract that loads, in the encoding and line ends of its file, and gives its new version.
     *
     * @param version of the file that the edit started from; empty for a new contract
     */
    public String save(String id, String text, String version) {
        String file = fileOf(id);
        workspace.read(InputFile.of(file, text.getBytes(UTF_8)));
        Path path = workspace.root().resolve(file);
        synchronized (SAVING) {
            requireWritable(id);
            byte[] before = Files.exists(path) ? InputFile.of(file, path).bytes(InputFile.MAX_TEXT_BYTES) : null;
            String found = before == null ? "" : Digests.sha256(before);
            if (!found.equals(version)) {
                throw new Conflict(file + (version.isEmpty() ? " already exists" : " has changed since it was opened")
                        + "; nothing was saved");
            }
            byte[] bytes = before == null ? text.getBytes(UTF_8) : Encodings.savedLike(before, text);
            AtomicFile.write(path, out -> out.write(bytes));
            return Digests.sha256(bytes);
        }
    }

    /** A link below contracts/ could lead anywhere. */
    public void requireWritable(String id) {
        String file = fileOf(id);
        Path path = workspace.root().resolve(file);
        Path folder = workspace.root().resolve(Workspace.CONTRACTS);
        for (Path part = path; part != null && !part.equals(folder); part = part.getParent()) {
            if (Files.isSymbolicLink(part)) {
                throw Diagnostic.at(Location.of(file), "this is reached through a link, so it is not saved from here")
                        .refusal();
            }
        }
    }
}

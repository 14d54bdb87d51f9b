package gleitwerk.workspace;

import static gleitwerk.message.Message.say;
import static java.nio.charset.StandardCharsets.UTF_8;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.file.Digests;
import gleitwerk.file.InputFile;
import java.util.regex.Pattern;

/** Reads and saves contracts as text, and never overwrites what someone else has changed. */
public final class ContractFiles {
    private static final Pattern ID = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}_-]{0,79}");

    /** A contract's text, and the fingerprint of the file that it was read from. */
    public record Stored(String file, String text, String version) {}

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
            throw Diagnostic.of(say("saving.badId", Diagnostic.quote(id))).refusal();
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
        return new EditedFile(workspace.root(), file).save(text, version);
    }
}

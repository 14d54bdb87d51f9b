package gleitwerk.workspace;

import static gleitwerk.message.Message.say;
import static java.nio.charset.StandardCharsets.UTF_8;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Location;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.engine.Engine;
import gleitwerk.file.Digests;
import gleitwerk.file.Encodings;
import gleitwerk.file.Folders;
import gleitwerk.file.InputFile;
import gleitwerk.rules.RuleBook;
import gleitwerk.rules.SentenceGuard;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.regex.Pattern;

/** Reads and saves the rule files that the workbench may write: {@code .dslr} files made wholly of built-in sentences. */
public final class RuleFiles {
    public static final String EXTENSION = ".dslr";
    private static final Pattern NEW_NAME = Pattern.compile(
            Workspace.RULES + "(/[\\p{L}\\p{N}][\\p{L}\\p{N}_. -]{0,79}(?<![. ])){1,8}" + Pattern.quote(EXTENSION));

    /** A file's text, and the fingerprint of the bytes that it was read from. */
    public record Stored(String text, String version) {}

    private final Workspace workspace;

    public RuleFiles(Workspace workspace) {
        this.workspace = workspace;
    }

    /** The workspace's own file of a name such as {@code rules/contracts/town.dslr}, if it has one. */
    public Optional<Stored> read(String name) {
        return bytesOf(name).map(bytes -> new Stored(InputFile.of(name, bytes).text(), Digests.sha256(bytes)));
    }

    /** Refuses what may not be saved. It compiles nothing, so it can follow each keystroke. */
    public void check(String name, String text) {
        guarded(name, text);
    }

    /** The workspace's series and rules as they would be with that file. */
    public Engine engineWith(String name, String text) {
        RuleBook rules = rulesWith(name, text);
        return new Engine(workspace.store(), rules);
    }

    /** The rules alone. */
    public RuleBook rulesWith(String name, String text) {
        return workspace.compile(sourcesWith(guarded(name, text)));
    }

    /**
     * Saves rules that compile, in the encoding and line ends of their file, and gives its new version.
     *
     * @param version of the file that the edit started from; empty for a new file
     */
    public String save(String name, String text, String version) {
        InputFile draft = guarded(name, text);
        try {
            workspace.compile(sourcesWith(draft));
        } catch (Refusal somewhere) {
            // A fault in another file must not keep this one from being mended.
            workspace.compile(List.of(draft));
        }
        return new EditedFile(workspace.root(), name).save(text, version);
    }

    /** The file as it would be on disk. What is checked is what a later run will read. */
    private InputFile guarded(String name, String text) {
        Optional<byte[]> before = bytesOf(name);
        new EditedFile(workspace.root(), name).requireNoLink();
        if (before.isEmpty() && SentenceGuard.replacesBuiltIn(name)) {
            throw Refusal.of(say("ruleFiles.builtIn", name));
        }
        InputFile draft = InputFile.of(
                name, before.map(earlier -> Encodings.savedLike(earlier, text)).orElseGet(() -> text.getBytes(UTF_8)));
        String reread = draft.text();
        if (!reread.equals(text.replace("\r\n", "\n").replace('\r', '\n'))) {
            throw Diagnostic.at(Location.of(name), say("ruleFiles.garbled")).refusal();
        }
        new SentenceGuard(sourcesWith(draft)).check(name, reread);
        return draft;
    }

    private Optional<byte[]> bytesOf(String name) {
        InputFile file = own().get(name);
        if (!Folders.hasExtension(name, EXTENSION)
                || (file == null && !NEW_NAME.matcher(name).matches())) {
            throw Refusal.of(say("ruleFiles.badName", Diagnostic.quote(name)));
        }
        return Optional.ofNullable(file).map(found -> found.bytes(InputFile.MAX_TEXT_BYTES));
    }

    /** In the order of a later run, which then finds them compiled. */
    private Collection<InputFile> sourcesWith(InputFile draft) {
        SortedMap<String, InputFile> files = own();
        files.put(draft.name(), draft);
        return Workspace.withBuiltIns(Workspace.RULES, files);
    }

    private SortedMap<String, InputFile> own() {
        return Folders.list(workspace.root(), Workspace.RULES);
    }
}

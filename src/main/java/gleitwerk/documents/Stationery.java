package gleitwerk.documents;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Location;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.diagnostic.Suggestions;
import gleitwerk.file.Folders;
import gleitwerk.file.InputFile;
import gleitwerk.message.Language;
import gleitwerk.message.Voice;
import gleitwerk.presentation.Templates;
import gleitwerk.presentation.Wording;
import gleitwerk.workspace.Workspace;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** The templates, wording and logo of documents: the workspace's own from {@code templates/}, else the built-in ones. */
public final class Stationery {
    private static final int MAX_LOGO_BYTES = 2 << 20;

    /** What every template can name. {@code logo} is empty if there is none. */
    private record Always(Map<String, String> t, String lang, String logo) {}

    private final Map<String, InputFile> own;
    private final Wording wording;
    private final Templates templates;

    public Stationery(Workspace workspace, Language language) {
        this.own = Folders.list(workspace.root(), Workspace.TEMPLATES);
        this.templates = new Templates(this::file, new Voice(language, Voice.Place.WORKBENCH));
        String name = Workspace.TEMPLATES + "/wording." + language.code() + ".properties";
        InputFile standard = InputFile.resource(name);
        this.wording = new Wording(
                language,
                Stream.concat(Stream.of(standard), Stream.ofNullable(own.get(name)))
                        .toList());
        requireKnownKeys(name, wording.keys(), new Wording(language, List.of(standard)).keys());
    }

    /** A key of one's own is for one's own template; one that nearly matches a standard key is a slip. */
    private static void requireKnownKeys(String file, Set<String> keys, Set<String> known) {
        for (String key : keys) {
            if (!known.contains(key) && !key.startsWith("own")) {
                throw Diagnostic.at(Location.of(file), say("templates.unknownKey", Diagnostic.quote(key)))
                        .withHint(Suggestions.hint(key, known))
                        .refusal();
            }
        }
    }

    private InputFile file(String name) {
        if (!name.matches("\\w[\\w.-]*")) {
            throw Refusal.of(say("templates.outsideFolder", Diagnostic.quote(name)));
        }
        return own.getOrDefault(Workspace.TEMPLATES + "/" + name, InputFile.resource(Workspace.TEMPLATES + "/" + name));
    }

    public Wording wording() {
        return wording;
    }

    /** {@code words} is the stationery's wording, or that for a forecast. */
    Document render(String template, Wording words, Record content) {
        Always always = new Always(words.asMap(), wording.language().code(), logo());
        Document page = Jsoup.parse(templates.render(template, content, always));
        page.outputSettings().prettyPrint(false);
        Accessibility.complete(page, words);
        return page;
    }

    /** As a data address, which keeps the document in one file. */
    private String logo() {
        return Stream.of("png", "jpg")
                .flatMap(kind -> Stream.ofNullable(own.get(Workspace.TEMPLATES + "/logo." + kind))
                        .map(file -> "data:image/" + (kind.equals("png") ? kind : "jpeg") + ";base64,"
                                + Base64.getEncoder().encodeToString(file.bytes(MAX_LOGO_BYTES))))
                .findFirst()
                .orElse("");
    }
}

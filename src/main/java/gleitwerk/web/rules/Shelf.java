package gleitwerk.web.rules;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.file.Folders;
import gleitwerk.file.InputFile;
import gleitwerk.memo.Lazy;
import gleitwerk.message.Language;
import gleitwerk.rules.KnownNames;
import gleitwerk.rules.Outline;
import gleitwerk.rules.Passage;
import gleitwerk.rules.Phrasebook;
import gleitwerk.rules.Rule;
import gleitwerk.rules.RuleBook;
import gleitwerk.rules.SentenceGuard;
import gleitwerk.rules.TableFile;
import gleitwerk.series.SeriesStore;
import gleitwerk.web.site.LiveWorkspace;
import gleitwerk.web.site.Rejection;
import gleitwerk.web.site.Visit;
import gleitwerk.workspace.RuleFiles;
import gleitwerk.workspace.Workspace;
import io.javalin.http.HttpStatus;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/** A workspace's rule files as one request finds them, whether or not they have faults. Nothing here compiles them. */
final class Shelf {
    private final LiveWorkspace.Snapshot snapshot;
    private final Language language;
    private final Collection<InputFile> sources;
    private final Set<String> own;
    private final Phrasebook phrasebook;
    private final Lazy<List<Rule>> rules;
    private final Lazy<SentenceGuard> guard;

    Shelf(Visit visit) {
        this.snapshot = visit.snapshot();
        this.language = visit.voice().language();
        this.sources = snapshot.workspace().withBuiltIns(Workspace.RULES);
        this.own = Folders.list(snapshot.workspace().root(), Workspace.RULES).keySet();
        this.phrasebook = new Phrasebook(sources);
        this.rules = Lazy.of(() -> RuleBook.rulesIn(sources));
        this.guard = Lazy.of(() -> new SentenceGuard(sources));
    }

    static boolean hasSentences(String file) {
        return Folders.hasExtension(file, RuleFiles.EXTENSION);
    }

    Language language() {
        return language;
    }

    Collection<InputFile> sources() {
        return sources;
    }

    /** The names of the workspace's files, as against the built-in ones. */
    Set<String> own() {
        return own;
    }

    Phrasebook phrasebook() {
        return phrasebook;
    }

    RuleFiles files() {
        return new RuleFiles(snapshot.workspace());
    }

    boolean hasOnlyBuiltInSentences(InputFile file) {
        try {
            guard.get().check(file.name(), file.text());
            return true;
        } catch (Refusal other) {
            return false;
        }
    }

    KnownNames knownNames() {
        return new KnownNames(
                snapshot.contracts(),
                new Faults().get(snapshot.workspace()::store).orElseGet(() -> SeriesStore.read(List.of())));
    }

    /** Empty if it cannot be read. */
    static String textOf(InputFile file) {
        return new Faults()
                .get(() -> TableFile.isOne(file) ? TableFile.text(file) : file.text())
                .orElse("");
    }

    List<Rule> rulesIn(InputFile file) {
        return rules.get().stream()
                .filter(rule -> rule.isIn(Set.of(file.name())))
                .toList();
    }

    /** None for a file of code. */
    List<Outline> outlinesIn(InputFile file) {
        if (hasSentences(file.name())) {
            return Passage.allIn(file.name(), textOf(file), phrasebook).stream()
                    .map(passage -> passage.outline(language))
                    .toList();
        }
        return TableFile.isOne(file)
                ? rulesIn(file).stream()
                        .map(rule -> Outline.of(rule, phrasebook, language))
                        .toList()
                : List.of();
    }

    /** The rule that starts on that line. */
    Passage passageAt(String file, String text, int line) {
        return Passage.allIn(file, text, phrasebook).stream()
                .filter(passage -> passage.firstLine() == line)
                .findFirst()
                .orElseThrow(Shelf::gone);
    }

    static Rejection gone() {
        return new Rejection(HttpStatus.NOT_FOUND, say("rulePages.gone"));
    }
}

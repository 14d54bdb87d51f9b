package gleitwerk.web.rules;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Location;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.rules.Passage;
import gleitwerk.rules.Rule;
import gleitwerk.rules.Splice;
import gleitwerk.web.site.Visit;
import gleitwerk.workspace.RuleFiles;
import gleitwerk.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What the editor has sent, and where in which file it goes.
 *
 * @param typed with the lines that the editor shows
 * @param written the same as it is to be saved
 */
record RuleDraft(Shelf shelf, Splice splice, String version, String typed, String written) {
    private static final String FOLDER = Workspace.RULES + "/";

    static RuleDraft of(Visit visit) {
        Shelf shelf = new Shelf(visit);
        String typed = typedIn(visit);
        return visit.field("file")
                .map(file -> ofStored(file, typed, shelf, visit))
                .orElseGet(() -> ofNew(typed, shelf, visit));
    }

    private static RuleDraft ofStored(String file, String typed, Shelf shelf, Visit visit) {
        String version = visit.field("version").orElse("");
        // In another version, the line could be that of another rule.
        String text = shelf.files()
                .read(file)
                .filter(stored -> stored.version().equals(version))
                .orElseThrow(() -> Refusal.of(say("rulePages.changed", file)))
                .text();
        return number(visit, "line")
                .map(line -> shelf.passageAt(file, text, line))
                .map(passage -> new RuleDraft(
                        shelf,
                        Splice.of(file, text, passage),
                        version,
                        typed,
                        passage.rewritten(typed, shelf.language())))
                .orElseGet(() -> new RuleDraft(shelf, Splice.ofWhole(file, text), version, typed, typed));
    }

    private static RuleDraft ofNew(String typed, Shelf shelf, Visit visit) {
        String name = visit.field("into").orElseThrow(() -> Refusal.of(say("rulePages.noFile")));
        String file = FOLDER + shortName(name) + RuleFiles.EXTENSION;
        RuleFiles.Stored stored = shelf.files().read(file).orElse(new RuleFiles.Stored("", ""));
        if (typed.isBlank()) {
            throw Refusal.of(say("rulePages.nothingTyped"));
        }
        return new RuleDraft(shelf, Splice.atEnd(file, stored.text()), stored.version(), typed, typed);
    }

    /** {@code contracts/town} for {@code rules/contracts/town.dslr}. */
    static String shortName(String file) {
        return file.replaceFirst("^" + FOLDER, "").replaceFirst(Pattern.quote(RuleFiles.EXTENSION) + "$", "");
    }

    static String typedIn(Visit visit) {
        return String.join("", visit.fields("text")).replaceAll("\r\n?", "\n");
    }

    static Optional<Integer> number(Visit visit, String field) {
        return visit.field(field).map(digits -> {
            if (!digits.matches("\\d{1,9}")) {
                throw Shelf.gone();
            }
            return Integer.valueOf(digits);
        });
    }

    String file() {
        return splice.file();
    }

    /** The whole file. */
    String text() {
        return splice.with(written);
    }

    /** The rules that go and those that come. */
    List<Rule> touched() {
        return Stream.of(String.join("\n", splice.replaced()), written)
                .flatMap(lines -> Passage.allIn(file(), lines, shelf.phrasebook()).stream())
                .map(Passage::rule)
                .toList();
    }

    /** Gives the place of the first rule that was typed, or else that of the file. */
    Location save() {
        shelf.files().save(file(), text(), version);
        return Passage.allIn(file(), written, shelf.phrasebook()).stream()
                .findFirst()
                .map(first -> Location.of(file(), splice.before().size() + first.firstLine()))
                .orElse(Location.of(file()));
    }
}

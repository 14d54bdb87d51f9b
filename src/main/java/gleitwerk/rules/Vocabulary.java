package gleitwerk.rules;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Location;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.diagnostic.Suggestions;
import gleitwerk.file.Bundle;
import gleitwerk.file.Folders;
import gleitwerk.file.InputFile;
import gleitwerk.message.Text;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The sentences of the {@code .dsl} files. Drools' own expander also rewrites parts of a line and text that it has already
 * expanded. Here a line is one whole sentence, and what it fills in is checked and stays text.
 */
final class Vocabulary {
    private static final String BUILT_IN = "rules/vocabulary.dsl";

    /** A sentence and the DRL that it stands for. */
    record Expansion(Rule.Sentence sentence, String drl) {}

    /** One way to write a sentence. */
    record Phrase(Wording wording, Definition definition) {}

    private final List<Phrase> phrases = new ArrayList<>();

    /** The first definition that fits a line counts. German wordings come last, so that none hides a workspace's own. */
    private Vocabulary(List<VocabularyFile> files) {
        List<Definition> definitions =
                files.stream().flatMap(file -> file.definitions().stream()).toList();
        Map<String, Wording> german = new HashMap<>();
        files.forEach(file -> file.german().forEach(german::putIfAbsent));
        definitions.forEach(definition -> phrases.add(new Phrase(definition.wording(), definition)));
        for (Definition definition : definitions) {
            Wording wording = german.get(definition.wording().text());
            if (wording != null) {
                phrases.add(new Phrase(wording, definition));
            }
        }
    }

    /** A workspace's own {@code vocabulary.dsl} takes the place of the built-in one, which then supplies what it lacks. */
    static Vocabulary read(Collection<InputFile> sources, Faults faults) {
        String builtIn = Bundle.file(BUILT_IN).map(InputFile::text).orElse("");
        VocabularyFile standard = VocabularyFile.builtIn(BUILT_IN, builtIn, faults);
        List<VocabularyFile> files = new ArrayList<>();
        for (InputFile file : sources) {
            if (Folders.hasExtension(file.name(), ".dsl")) {
                faults.get(file::text)
                        .map(text -> text.equals(builtIn)
                                ? standard
                                : VocabularyFile.own(file.name(), text, standard, faults))
                        .ifPresent(files::add);
            }
        }
        if (!files.contains(standard)) {
            files.add(standard);
        }
        return new Vocabulary(files);
    }

    /** The program's own sentences, whatever a workspace adds or replaces. */
    static Vocabulary builtIn() {
        return read(List.of(), new Faults());
    }

    List<Phrase> phrases() {
        return phrases;
    }

    Expansion expand(String line, boolean condition, Location location) {
        Refusal badArgument = null;
        for (Phrase phrase : section(condition)) {
            Map<String, String> arguments = phrase.wording.match(line).orElse(null);
            if (arguments == null) {
                continue;
            }
            try {
                return phrase.definition.expand(line, arguments);
            } catch (Refusal refusal) {
                badArgument = refusal;
            }
        }
        if (badArgument != null) {
            Diagnostic cause = badArgument.diagnostics().get(0);
            throw Diagnostic.at(location, cause.text())
                    .withExcerpt(line, 0, line.length())
                    .withHint(cause.hintText())
                    .refusal();
        }
        String quoted = Diagnostic.quote(line);
        throw Diagnostic.at(
                        location,
                        condition
                                ? say("sentences.unknownCondition", quoted)
                                : say("sentences.unknownDecision", quoted))
                .withHint(misplaced(line, condition).orElseGet(() -> hint(nearest(line, section(condition)))))
                .refusal();
    }

    private Optional<Text> misplaced(String line, boolean condition) {
        String english = condition ? "then" : "when";
        String german = condition ? "dann" : "wenn";
        return section(!condition).stream()
                .filter(phrase -> phrase.wording.match(line).isPresent())
                .findFirst()
                .map(phrase -> say("sentences.belongsUnder", phrase.wording.german() ? german : english));
    }

    static Text hint(Optional<Wording> nearest) {
        return nearest.map(wording -> say("sentences.didYouMean", wording.shown()))
                .orElse(say("sentences.listed"));
    }

    /** The wording that the line comes closest to, which is therefore in the line's language. */
    static Optional<Wording> nearest(String line, List<Phrase> among) {
        Map<String, Wording> byShape = new LinkedHashMap<>();
        among.forEach(phrase -> byShape.put(shape(phrase.wording.filled(gap -> "0")), phrase.wording));
        return Suggestions.nearest(shape(line), byShape.keySet()).stream()
                .findFirst()
                .map(byShape::get);
    }

    /** The sentence without what it fills in, so that only its wording is compared. */
    private static String shape(String sentence) {
        return sentence.replaceAll("\"[^\"]*\"", "\"\"").replaceAll("\\d[\\d.,;/ -]*", "0");
    }

    private List<Phrase> section(boolean condition) {
        return phrases.stream()
                .filter(phrase -> phrase.definition.condition() == condition)
                .toList();
    }
}

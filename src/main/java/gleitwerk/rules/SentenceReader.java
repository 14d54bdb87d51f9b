package gleitwerk.rules;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Location;
import gleitwerk.message.Language;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;

/** Turns a {@code .dslr} file into DRL, line by line. */
final class SentenceReader {
    static final int LONGEST_LINE = 1000;

    private final String file;
    private final String packageName;
    private final Vocabulary vocabulary;
    private final Faults faults;
    private final Map<String, Rule> rules = new LinkedHashMap<>();
    private final List<Rule.Sentence> sentences = new ArrayList<>();
    private Part part = Part.BETWEEN;
    private String title = "";
    private int firstLine;
    private boolean decides;
    private Language language = Language.EN;

    SentenceReader(String file, String packageName, Vocabulary vocabulary, Faults faults) {
        this.file = file;
        this.packageName = packageName;
        this.vocabulary = vocabulary;
        this.faults = faults;
    }

    RuleFile read(String text) {
        StringBuilder drl = new StringBuilder(RuleFile.header(packageName));
        List<SourceLine> lines = SourceLine.allOf(text);
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).code();
            Location location = Location.of(file, i + 1);
            drl.append(
                            line.isEmpty()
                                    ? ""
                                    : faults.get(() -> translate(line, location))
                                            .orElse(""))
                    .append('\n');
        }
        if (part != Part.BETWEEN) {
            faults.add(unfinished());
        }
        return new RuleFile(file, drl.toString(), rules);
    }

    private String translate(String line, Location location) {
        if (line.length() > LONGEST_LINE) {
            throw Diagnostic.at(location, say("sentences.longLine", LONGEST_LINE))
                    .refusal();
        }
        Matcher heading = Part.HEADING.matcher(line);
        if (heading.matches()) {
            String begun = begin(heading.group(2), location);
            language = Part.languageOf(line);
            return begun;
        }
        if (part.endsWith(line)) {
            String keyword = part.closer(Language.EN);
            if (part == Part.DECISIONS) {
                close(location);
            }
            part = part.after(line);
            return keyword;
        }
        Optional<String> attribute = part == Part.HEAD ? Attributes.read(line) : Optional.empty();
        if (attribute.isPresent()) {
            return attribute.get();
        }
        if (part == Part.BETWEEN || part == Part.HEAD || Part.DECISIONS.endsWith(line)) {
            if (part == Part.BETWEEN && line.regionMatches(true, 0, "Regel", 0, "Regel".length())) {
                language = Language.DE;
            }
            throw Diagnostic.at(location, say("sentences.expected", closerOf(part), Diagnostic.quote(line)))
                    .withHint(say(
                            "sentences.form",
                            closerOf(Part.BETWEEN),
                            closerOf(Part.HEAD),
                            closerOf(Part.CONDITIONS),
                            closerOf(Part.DECISIONS)))
                    .refusal();
        }
        decides |= part == Part.DECISIONS;
        Vocabulary.Expansion expansion = vocabulary.expand(line, part == Part.CONDITIONS, location);
        sentences.add(expansion.sentence());
        return expansion.drl();
    }

    private String begin(String name, Location location) {
        if (part != Part.BETWEEN) {
            faults.add(unfinished());
        }
        part = Part.HEAD;
        title = name;
        firstLine = location.line();
        decides = false;
        sentences.clear();
        // Drools builds Java names from a rule's name, so it gets a plain one.
        return "rule \"line" + firstLine + "\"";
    }

    private void close(Location location) {
        rules.put(packageName + ".line" + firstLine, soFar());
        if (!decides) {
            faults.add(Diagnostic.at(location, say("sentences.decidesNothing", soFar().quoted())));
        }
    }

    private Rule soFar() {
        return new Rule(title, Location.of(file, firstLine), List.copyOf(sentences));
    }

    /** In the language of the rule's heading. */
    private String closerOf(Part ended) {
        return ended.closer(language);
    }

    private Diagnostic unfinished() {
        return Diagnostic.at(
                Location.of(file, firstLine), say("sentences.unfinished", soFar().quoted(), closerOf(part)));
    }
}

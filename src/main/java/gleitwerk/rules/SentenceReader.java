package gleitwerk.rules;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Location;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a {@code .dslr} file into DRL, line by line. */
final class SentenceReader {
    private static final Pattern HEADING = Pattern.compile("(rule|[Rr]egel|REGEL) \"([^\"]+)\"");
    private static final Pattern ATTRIBUTE =
            Pattern.compile("salience -?\\d{1,9}|enabled (true|false)|no-loop( true| false)?");
    private static final Map<String, String> GERMAN_ATTRIBUTES =
            Map.of("aktiv ja", "enabled true", "aktiv nein", "enabled false", "ohne Wiederholung", "no-loop");
    static final int LONGEST_LINE = 1000;

    /** The part of a rule that is being read, and the word that ends it. */
    private enum Part {
        BETWEEN("rule \"NAME\"", "Regel \"NAME\""),
        HEAD("when", "wenn"),
        CONDITIONS("then", "dann"),
        DECISIONS("end", "Ende");

        private final String english;
        private final String german;

        Part(String english, String german) {
            this.english = english;
            this.german = german;
        }

        boolean endsWith(String line) {
            return line.equals(english) || line.equalsIgnoreCase(german);
        }
    }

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
    private boolean german;

    SentenceReader(String file, String packageName, Vocabulary vocabulary, Faults faults) {
        this.file = file;
        this.packageName = packageName;
        this.vocabulary = vocabulary;
        this.faults = faults;
    }

    RuleFile read(String text) {
        StringBuilder drl = new StringBuilder(RuleFile.header(packageName));
        // Word processors curl quotes and put in no-break spaces.
        List<String> lines = RuleFile.withoutComments(
                        text.replaceAll("[„“”]", "\"").replaceAll("(?m)^[ \\t]*#.*", ""))
                .lines()
                .toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).replaceAll("[\\s\\p{Z}]+", " ").strip();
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
        Matcher heading = HEADING.matcher(line);
        if (heading.matches()) {
            String begun = begin(heading.group(2), location);
            german = !heading.group(1).equals("rule");
            return begun;
        }
        if (part != Part.BETWEEN && part.endsWith(line)) {
            String keyword = part.english;
            close(location);
            return keyword;
        }
        String attribute = GERMAN_ATTRIBUTES.getOrDefault(line, line.replaceFirst("^Priorität ", "salience "));
        if (part == Part.HEAD && ATTRIBUTE.matcher(attribute).matches()) {
            return attribute;
        }
        if (part == Part.BETWEEN || part == Part.HEAD || Part.DECISIONS.endsWith(line)) {
            german |= part == Part.BETWEEN && line.regionMatches(true, 0, "Regel", 0, "Regel".length());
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
        if (part == Part.DECISIONS) {
            rules.put(packageName + ".line" + firstLine, soFar());
            if (!decides) {
                faults.add(Diagnostic.at(location, say("sentences.decidesNothing", soFar().quoted())));
            }
        }
        part = switch (part) {
            case HEAD -> Part.CONDITIONS;
            case CONDITIONS -> Part.DECISIONS;
            default -> Part.BETWEEN;
        };
    }

    private Rule soFar() {
        return new Rule(title, Location.of(file, firstLine), List.copyOf(sentences));
    }

    /** In the language of the rule's heading. */
    private String closerOf(Part ended) {
        return german ? ended.german : ended.english;
    }

    private Diagnostic unfinished() {
        return Diagnostic.at(
                Location.of(file, firstLine), say("sentences.unfinished", soFar().quoted(), closerOf(part)));
    }
}

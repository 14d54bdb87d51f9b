package gleitwerk.rules;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Location;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.diagnostic.Suggestions;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.drools.drl.parser.lang.dsl.DSLMappingEntry;
import org.drools.drl.parser.lang.dsl.DSLTokenizedMappingFile;

/**
 * The sentences of the {@code .dsl} files. Drools reads the mappings, but its expander also rewrites parts of a line and
 * text that it has already expanded. Here a line is one whole sentence, and what it fills in is checked and stays text.
 */
final class Vocabulary {
    /** A sentence and the DRL that it stands for. */
    record Expansion(Rule.Sentence sentence, String drl) {}

    private static final Pattern GAP = Pattern.compile("\\{(\\w+)(?::[^}]*)?}");

    private final List<DSLMappingEntry> entries = new ArrayList<>();

    void add(String file, String text, Faults faults) {
        DSLTokenizedMappingFile mappings = new DSLTokenizedMappingFile();
        try {
            if (!mappings.parseAndLoad(new StringReader(text))) {
                mappings.getErrors()
                        .forEach(error -> faults.add(Diagnostic.at(
                                Location.of(file, firstLine(error)), "not a vocabulary entry: " + error.getMessage())));
                return;
            }
            entries.addAll(mappings.getMapping().getEntries());
        } catch (IOException | RuntimeException e) {
            faults.add(Diagnostic.at(Location.of(file), "the vocabulary cannot be read: " + e.getMessage()));
        }
    }

    private static int firstLine(org.kie.internal.builder.KnowledgeBuilderResult error) {
        return error.getLines().length == 0 ? 0 : error.getLines()[0];
    }

    Expansion expand(String line, boolean condition, Location location) {
        Refusal badArgument = null;
        for (DSLMappingEntry entry : section(condition)) {
            Map<String, String> arguments = match(entry, line).orElse(null);
            if (arguments == null) {
                continue;
            }
            try {
                arguments.replaceAll(Gaps::normalise);
                String drl = GAP.matcher(entry.getMappingValue())
                        .replaceAll(gap -> Matcher.quoteReplacement(arguments.getOrDefault(gap.group(1), gap.group())));
                return new Expansion(new Rule.Sentence(line, Map.copyOf(arguments)), drl.replace('\n', ' '));
            } catch (Refusal refusal) {
                badArgument = refusal;
            }
        }
        if (badArgument != null) {
            Diagnostic cause = badArgument.diagnostics().get(0);
            throw Diagnostic.at(location, cause.message())
                    .withExcerpt(line, 0, line.length())
                    .withHint(cause.hint())
                    .refusal();
        }
        throw Diagnostic.at(
                        location, "unknown " + (condition ? "condition" : "decision") + " " + Diagnostic.quote(line))
                .withHint(hint(line, condition))
                .refusal();
    }

    private static Optional<Map<String, String>> match(DSLMappingEntry entry, String line) {
        Matcher matcher = entry.getKeyPattern().matcher(line);
        if (!matcher.matches()) {
            return Optional.empty();
        }
        Map<String, String> arguments = new HashMap<>();
        entry.getVariables().forEach((name, group) -> arguments.put(name, Objects.toString(matcher.group(group), "")));
        boolean plainText = arguments.values().stream().noneMatch(text -> text.contains("\"") || text.contains("\\"));
        return plainText ? Optional.of(arguments) : Optional.empty();
    }

    private String hint(String line, boolean condition) {
        if (section(!condition).stream().anyMatch(entry -> match(entry, line).isPresent())) {
            return "This sentence belongs under \"" + (condition ? "then" : "when") + "\".";
        }
        Map<String, String> byShape = new LinkedHashMap<>();
        for (DSLMappingEntry entry : section(condition)) {
            String wording = entry.getMappingKey().replace("?", "");
            byShape.put(
                    shape(GAP.matcher(wording).replaceAll("0")),
                    GAP.matcher(wording).replaceAll(gap -> gap.group(1).toUpperCase(Locale.ROOT)));
        }
        List<String> near = Suggestions.nearest(shape(line), byShape.keySet());
        return near.isEmpty()
                ? "The sentences are listed in rules/vocabulary.dsl and docs/rules.md."
                : "Did you mean: " + byShape.get(near.get(0));
    }

    /** The sentence without what it fills in, so that only its wording is compared. */
    private static String shape(String sentence) {
        return sentence.replaceAll("\"[^\"]*\"", "\"\"").replaceAll("\\d[\\d.,;/ -]*", "0");
    }

    private List<DSLMappingEntry> section(boolean condition) {
        DSLMappingEntry.Section excluded =
                condition ? DSLMappingEntry.Section.CONSEQUENCE : DSLMappingEntry.Section.CONDITION;
        return entries.stream()
                .filter(entry ->
                        entry.getSection() != excluded && entry.getSection() != DSLMappingEntry.Section.KEYWORD)
                .toList();
    }
}

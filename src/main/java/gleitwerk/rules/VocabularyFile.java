package gleitwerk.rules;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Location;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.drools.drl.parser.lang.dsl.DSLMappingEntry;
import org.drools.drl.parser.lang.dsl.DSLTokenizedMappingFile;

/**
 * What a {@code .dsl} file defines.
 *
 * @param german the wordings in the lines {@code [de]}, by the text of the wording above each
 */
record VocabularyFile(List<Definition> definitions, Map<String, Wording> german) {
    private static final Pattern ENTRY = Pattern.compile("(?m)^\\[(when|then)](.*?)=(.*)$");
    private static final Pattern GERMAN = Pattern.compile("(?m)^[ \\t]*\\[de](.*)$");

    /** It keeps to the plainest form, so a run need not load Drools' parser for it. */
    static VocabularyFile builtIn(String name, String text, Faults faults) {
        List<Definition> definitions = ENTRY.matcher(text)
                .results()
                .map(entry -> new Definition(
                        Wording.of(entry.group(2), false), entry.group(1).equals("when"), entry.group(3), true))
                .toList();
        return new VocabularyFile(definitions, germanIn(name, text, faults));
    }

    /** A workspace's file may use all that Drools allows in a mapping. */
    static VocabularyFile own(String name, String text, VocabularyFile standard, Faults faults) {
        DSLTokenizedMappingFile mappings = new DSLTokenizedMappingFile();
        List<Definition> definitions = new ArrayList<>();
        try {
            if (mappings.parseAndLoad(new StringReader(GERMAN.matcher(text).replaceAll("")))) {
                mappings.getMapping().getEntries().forEach(entry -> definitions.addAll(definitionsOf(entry, standard)));
            }
            mappings.getErrors()
                    .forEach(error -> faults.add(Diagnostic.at(
                            Location.of(name, error.getLines().length == 0 ? 0 : error.getLines()[0]),
                            say("sentences.notAnEntry", String.valueOf(error.getMessage())))));
        } catch (IOException | RuntimeException e) {
            faults.add(Diagnostic.at(Location.of(name), say("sentences.unreadable", String.valueOf(e.getMessage()))));
        }
        return new VocabularyFile(definitions, germanIn(name, text, faults));
    }

    private static List<Definition> definitionsOf(DSLMappingEntry entry, VocabularyFile standard) {
        String code = entry.getMappingValue();
        boolean copied =
                standard.definitions.stream().anyMatch(known -> known.code().equals(code));
        Wording wording = new Wording(entry.getMappingKey(), false, entry.getKeyPattern(), entry.getVariables());
        Definition condition = new Definition(wording, true, code, copied);
        Definition decision = new Definition(wording, false, code, copied);
        return switch (entry.getSection()) {
            case CONDITION -> List.of(condition);
            case CONSEQUENCE -> List.of(decision);
            case KEYWORD -> List.of();
            default -> List.of(condition, decision);
        };
    }

    private static Map<String, Wording> germanIn(String name, String text, Faults faults) {
        Map<String, Wording> german = new HashMap<>();
        List<String> lines = text.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            Matcher line = GERMAN.matcher(lines.get(i));
            if (!line.matches()) {
                continue;
            }
            Wording wording = Wording.of(line.group(1).strip(), true);
            Matcher above = ENTRY.matcher(i == 0 ? "" : lines.get(i - 1));
            if (above.matches() && gapsOf(above.group(2)).equals(gapsOf(wording.text()))) {
                german.put(above.group(2).strip(), wording);
            } else {
                faults.add(Diagnostic.at(Location.of(name, i + 1), say("sentences.strayGerman")));
            }
        }
        return german;
    }

    private static List<String> gapsOf(String wording) {
        return Wording.GAP
                .matcher(wording)
                .results()
                .map(gap -> gap.group(1))
                .sorted()
                .toList();
    }
}

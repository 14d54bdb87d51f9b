package gleitwerk.rules;

import gleitwerk.message.Language;
import java.util.ArrayList;
import java.util.List;

/** A rule of a {@code .dslr} file or a decision table, in a reader's language. */
public record Outline(Rule rule, boolean enabled, List<String> conditions, List<String> decisions) {
    private static final String INDENT = "    ";

    /** For a row of a decision table. */
    public static Outline of(Rule rule, Phrasebook phrasebook, Language language) {
        List<String> conditions = new ArrayList<>();
        List<String> decisions = new ArrayList<>();
        for (Rule.Sentence sentence : rule.sentences()) {
            boolean condition = phrasebook
                    .meaningOf(sentence.text())
                    .filter(meaning -> meaning.definition().condition())
                    .isPresent();
            (condition ? conditions : decisions).add(phrasebook.show(sentence.text(), language));
        }
        return new Outline(rule, true, conditions, decisions);
    }

    /** The text from which a new rule starts. */
    public static String blank(String name, Language language) {
        return write(name, List.of(""), List.of(""), language);
    }

    /** The text from which a rule starts that is to take this one's place for one contract. */
    public String forOneContract(String name, Phrasebook phrasebook, Language language) {
        List<String> narrowed = new ArrayList<>(conditions);
        narrowed.add(0, phrasebook.translate("the contract is \"\"", language));
        return write(name.replaceAll("[\"„“”]", "'"), narrowed, decisions, language);
    }

    private static String write(String name, List<String> conditions, List<String> decisions, Language language) {
        List<String> lines = new ArrayList<>(List.of(Part.heading(name, language), Part.HEAD.closer(language)));
        conditions.forEach(sentence -> lines.add(INDENT + sentence));
        lines.add(Part.CONDITIONS.closer(language));
        decisions.forEach(sentence -> lines.add(INDENT + sentence));
        lines.add(Part.DECISIONS.closer(language));
        return String.join("\n", lines);
    }
}

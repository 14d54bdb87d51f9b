package gleitwerk.rules;

import gleitwerk.message.Language;
import java.util.regex.Pattern;

/** The parts of a {@code .dslr} file, each with the line that ends it. */
enum Part {
    BETWEEN("rule \"NAME\"", "Regel \"NAME\""),
    HEAD("when", "wenn"),
    CONDITIONS("then", "dann"),
    DECISIONS("end", "Ende");

    /** The keyword, and the rule's name. */
    static final Pattern HEADING = Pattern.compile("(rule|[Rr]egel|REGEL) \"([^\"]+)\"");

    private final String english;
    private final String german;

    Part(String english, String german) {
        this.english = english;
        this.german = german;
    }

    static String heading(String name, Language language) {
        return BETWEEN.closer(language).replace("NAME", name);
    }

    static Language languageOf(String heading) {
        return heading.startsWith("rule") ? Language.EN : Language.DE;
    }

    String closer(Language language) {
        return language == Language.DE ? german : english;
    }

    /** Whether the line is its keyword. */
    boolean endsWith(String line) {
        return this != BETWEEN && (line.equals(english) || line.equalsIgnoreCase(german));
    }

    /** The part that follows that line of this one. */
    Part after(String line) {
        if (HEADING.matcher(line).matches()) {
            return HEAD;
        }
        if (!endsWith(line)) {
            return this;
        }
        return switch (this) {
            case HEAD -> CONDITIONS;
            case CONDITIONS -> DECISIONS;
            default -> BETWEEN;
        };
    }
}

package gleitwerk.rules;

import gleitwerk.message.Language;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The lines that may stand between a rule's name and its conditions. */
final class Attributes {
    static final String DISABLED = "enabled false";
    private static final Pattern KNOWN =
            Pattern.compile("salience -?\\d{1,9}|enabled (true|false)|no-loop( true| false)?");
    private static final Map<String, String> GERMAN =
            Map.of("enabled true", "aktiv ja", DISABLED, "aktiv nein", "no-loop", "ohne Wiederholung");

    private Attributes() {}

    /** The line in English, which is DRL, if it is an attribute. */
    static Optional<String> read(String line) {
        String english = GERMAN.entrySet().stream()
                .filter(pair -> pair.getValue().equals(line))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(line.replaceFirst("^Priorität ", "salience "));
        return Optional.of(english).filter(KNOWN.asMatchPredicate());
    }

    static String write(String english, Language language) {
        return language == Language.DE
                ? GERMAN.getOrDefault(english, english.replace("salience", "Priorität"))
                : english;
    }
}

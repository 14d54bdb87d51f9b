package gleitwerk.rules;

import gleitwerk.diagnostic.Faults;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The sentence above a column of a decision table.
 *
 * @param written what the heading has in each gap, from left to right
 * @param open the gaps that it leaves to the cells
 */
record Heading(Vocabulary.Phrase phrase, Map<String, String> written, List<String> open) {
    private static final Pattern BLANK = Pattern.compile("|…|\\.\\.\\.|\\?|_+|\\{[^{}]*}|<[^<>]*>|CODE|ID|NAME|TEXT");

    /** A heading may also stop short of its last gap, as "the base year is" does. */
    static Optional<Heading> read(String text, Vocabulary vocabulary) {
        if (text.isEmpty() || text.length() > SentenceReader.LONGEST_LINE) {
            return Optional.empty();
        }
        String uncapitalised = Character.toLowerCase(text.charAt(0)) + text.substring(1);
        for (String line : List.of(text, uncapitalised)) {
            for (String ending : List.of("", " …", " \"…\"")) {
                Optional<Heading> found = first(line + ending, vocabulary);
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<Heading> first(String line, Vocabulary vocabulary) {
        for (Vocabulary.Phrase phrase : vocabulary.phrases()) {
            Optional<Heading> found = of(phrase, line);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private static Optional<Heading> of(Vocabulary.Phrase phrase, String line) {
        Map<String, String> written = phrase.wording().match(line).orElse(null);
        if (written == null) {
            return Optional.empty();
        }
        List<String> open = written.entrySet().stream()
                .filter(gap -> isBlank(gap.getKey(), gap.getValue()))
                .map(Map.Entry::getKey)
                .toList();
        boolean restFits = written.entrySet().stream()
                .filter(gap -> !open.contains(gap.getKey()))
                .allMatch(gap -> new Faults()
                        .get(() -> Gaps.normalise(gap.getKey(), gap.getValue()))
                        .isPresent());
        return restFits ? Optional.of(new Heading(phrase, written, open)) : Optional.empty();
    }

    private static boolean isBlank(String gap, String written) {
        String text = gap.equals("shareOfPrice") ? Gaps.withoutPercentSign(written) : written;
        return BLANK.matcher(text).matches() || Wording.namesOf(gap).contains(text);
    }

    boolean isCondition() {
        return phrase.definition().condition();
    }

    /** The sentence of one row, with a value for each open gap. */
    Vocabulary.Expansion with(List<String> values) {
        Map<String, String> arguments = new LinkedHashMap<>(written);
        Iterator<String> value = values.iterator();
        open.forEach(gap -> arguments.put(gap, value.next()));
        arguments.forEach((gap, text) -> phrase.definition().requireNoCode(gap, text));
        return phrase.definition().expand(phrase.wording().filled(gap -> arguments.getOrDefault(gap, "")), arguments);
    }
}

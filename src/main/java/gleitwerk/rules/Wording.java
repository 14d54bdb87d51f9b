package gleitwerk.rules;

import gleitwerk.message.Language;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a sentence is written in one language.
 *
 * @param text with its gaps in braces, and a question mark after letters that may be left out
 * @param groups where the pattern finds each gap
 */
record Wording(String text, boolean german, Pattern pattern, Map<String, Integer> groups) {
    static final Pattern GAP = Pattern.compile("\\{(\\w+)(?::[^}]*)?}");

    private static final Pattern TOKEN = Pattern.compile("\\{(\\w+)}|\\((\\p{L}+)\\)\\?|(\\p{L})\\?|[^\\p{L}\\d ]");
    private static final Pattern COUNTED = Pattern.compile("(\\{(\\w+)} \\p{L}+?)(\\p{L}|\\(\\p{L}+\\))\\?");
    private static final Map<String, String> GERMAN_GAPS = Map.ofEntries(
            Map.entry("contract", "VERTRAG"),
            Map.entry("series", "REIHE"),
            Map.entry("other", "REIHE"),
            Map.entry("prefix", "TEXT"),
            Map.entry("year", "JAHR"),
            Map.entry("window", "NAME"),
            Map.entry("rebasing", "NAME"),
            Map.entry("month", "MONAT"),
            Map.entry("lastMonth", "MONAT"),
            Map.entry("day", "TAG"),
            Map.entry("date", "DATUM"),
            Map.entry("count", "ANZAHL"),
            Map.entry("gap", "ANZAHL"),
            Map.entry("weights", "GEWICHTE"),
            Map.entry("period", "ZEITRAUM"),
            Map.entry("number", "ZAHL"),
            Map.entry("shareOfPrice", "PROZENT"),
            Map.entry("unit", "EINHEIT"),
            Map.entry("role", "ROLLE"),
            Map.entry("warning", "TEXT"));

    /** Capitals do not count in German, where a line often gets one from the word processor. */
    static Wording of(String text, boolean german) {
        Map<String, Integer> groups = new LinkedHashMap<>();
        String regex = TOKEN.matcher(text).replaceAll(token -> {
            if (token.group(1) != null) {
                groups.put(token.group(1), groups.size() + 1);
                return "(.*?)";
            }
            String optional = token.group(2) != null ? token.group(2) : token.group(3);
            return optional != null ? "(?:" + optional + ")?" : Matcher.quoteReplacement("\\" + token.group());
        });
        int flags = german ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0;
        return new Wording(text, german, Pattern.compile(regex, flags), groups);
    }

    /** What the line puts in each gap, from left to right, if it has this wording. */
    Optional<Map<String, String>> match(String line) {
        Matcher matcher = pattern.matcher(line);
        if (!matcher.matches()) {
            return Optional.empty();
        }
        Map<String, String> arguments = new LinkedHashMap<>();
        groups.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .forEach(gap -> arguments.put(gap.getKey(), Objects.toString(matcher.group(gap.getValue()), "")));
        return arguments.values().stream().allMatch(Wording::isPlainText) ? Optional.of(arguments) : Optional.empty();
    }

    /** Whether it can stand between quotes in code. */
    static boolean isPlainText(String argument) {
        return !argument.contains("\"") && !argument.contains("\\");
    }

    Language language() {
        return german ? Language.DE : Language.EN;
    }

    /** The sentence with something in each gap. */
    String filled(UnaryOperator<String> byGap) {
        return fill(text, byGap);
    }

    /** The same, in the singular after a 1. */
    String inflected(UnaryOperator<String> byGap) {
        return fill(
                COUNTED.matcher(text)
                        .replaceAll(noun -> byGap.apply(noun.group(2)).equals("1") ? "$1" : "$0"),
                byGap);
    }

    private static String fill(String text, UnaryOperator<String> byGap) {
        String plain = text.replaceAll("\\((\\p{L}+)\\)\\?", "$1").replace("?", "");
        return GAP.matcher(plain).replaceAll(gap -> Matcher.quoteReplacement(byGap.apply(gap.group(1))));
    }

    /** As a suggestion shows it, with a word in capitals for each gap. */
    String shown() {
        return filled(this::blankOf);
    }

    String blankOf(String gap) {
        return namesOf(gap).get(german ? 1 : 0);
    }

    /** The English and the German word that stand for a gap. */
    static List<String> namesOf(String gap) {
        String english = gap.toUpperCase(Locale.ROOT);
        return List.of(english, GERMAN_GAPS.getOrDefault(gap, english));
    }
}

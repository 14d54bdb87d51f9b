package gleitwerk.layout;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A series as a file describes it.
 *
 * @param codes its classification codes, the most specific last
 * @param labels its headings
 * @param bases each base year that the file states for it
 * @param title what stands over the table
 * @param literal whether it is in Gleitwerk's own format, where a missing base means a real price and a date means a day
 */
record Offer(List<String> codes, List<String> labels, List<Integer> bases, String title, boolean literal) {

    /** From a statistical office's codes, which count as an index unless they name a currency. */
    static Offer ofStatistics(List<String> codes, List<String> labels, List<Integer> bases) {
        return new Offer(List.copyOf(codes), List.copyOf(labels), bases, "Index", false);
    }

    Optional<String> code() {
        return codes.isEmpty() ? Optional.empty() : Optional.of(codes.get(codes.size() - 1));
    }

    Offer withLabel(String label) {
        return new Offer(codes, Stream.concat(labels.stream(), Stream.of(label)).toList(), bases, title, literal);
    }

    /** What tells it from other series, on whichever base. */
    List<String> identity() {
        return codes.isEmpty() ? labels : codes;
    }

    boolean hasCode(String text) {
        return codes.stream().anyMatch(text::equalsIgnoreCase);
    }

    /** Whether the text is one of its codes or a whole heading. */
    boolean isNamed(String text) {
        return hasCode(text) || labels.stream().anyMatch(text::equalsIgnoreCase);
    }

    /** Whether each word is one of its codes or a whole heading. */
    boolean isNamedByEach(String words) {
        return each(words).allMatch(this::isNamed);
    }

    /** Whether each word is one of its codes or occurs in its headings. A code is never matched by a part of it. */
    boolean fits(String words) {
        String headings = String.join(" ", labels).toLowerCase(Locale.ROOT);
        return each(words)
                .allMatch(word -> isNamed(word)
                        || (headings.contains(word.toLowerCase(Locale.ROOT))
                                && Codes.in(word).isEmpty()));
    }

    private static Stream<String> each(String words) {
        return Arrays.stream(words.strip().split("\\s+", -1));
    }

    @Override
    public String toString() {
        return (String.join(" ", codes) + "  " + String.join(", ", labels))
                        .strip()
                        .replaceAll("\\p{Cc}", " ")
                + (bases.isEmpty() ? "" : "  (base " + basesInWords() + ")");
    }

    String basesInWords() {
        return bases.stream().map(String::valueOf).collect(Collectors.joining(" or "));
    }
}

package gleitwerk.layout;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A series as a file describes it.
 *
 * @param codes its classification codes, the most specific last
 * @param labels its headings
 * @param baseYear absent if the file states none
 * @param title what stands over the table
 * @param literal whether it is in Gleitwerk's own format, where a missing base means a real price and a date means a day
 */
record Offer(
        List<String> codes, List<String> labels, @Nullable Integer baseYear, String title, boolean literal) {

    Optional<String> code() {
        return codes.isEmpty() ? Optional.empty() : Optional.of(codes.get(codes.size() - 1));
    }

    /** Whether the text is one of its codes or a whole heading. */
    boolean isNamed(String text) {
        return codes.stream().anyMatch(text::equalsIgnoreCase)
                || labels.stream().anyMatch(text::equalsIgnoreCase);
    }

    /** Whether each word is one of its codes or occurs in its headings. A code is never matched by a part of it. */
    boolean fits(String words) {
        String headings = String.join(" ", labels).toLowerCase(Locale.ROOT);
        return Arrays.stream(words.strip().split("\\s+", -1))
                .allMatch(word -> isNamed(word)
                        || (Captions.code(word).isEmpty() && headings.contains(word.toLowerCase(Locale.ROOT))));
    }

    @Override
    public String toString() {
        return (String.join(" ", codes) + "  " + String.join(", ", labels))
                        .strip()
                        .replaceAll("\\p{Cc}", " ")
                + (baseYear == null ? "" : "  (base " + baseYear + ")");
    }
}

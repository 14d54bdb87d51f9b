package gleitwerk.layout;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A series as a file describes it.
 *
 * @param codes its classification codes, the most specific last
 * @param labels its headings
 * @param bases each base year that the file states for it
 * @param title what stands over the table
 * @param literal whether it is in Gleitwerk's own format, where a missing base means a real price and a date means a day
 * @param ownWords the label that Gleitwerk gave it for want of one in the file, if any
 */
record Offer(List<String> codes, List<String> labels, List<Integer> bases, String title, boolean literal, Text ownWords)
        implements Text {

    Offer(List<String> codes, List<String> labels, List<Integer> bases, String title, boolean literal) {
        this(codes, labels, bases, title, literal, Text.NONE);
    }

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

    /** Marks one of its labels as ours. It picks the series in English, and is shown in the reader's language. */
    Offer wording(Text label) {
        return new Offer(codes, labels, bases, title, literal, label);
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
    public String in(Voice voice) {
        String ours = ownWords.in(Voice.PLAIN);
        List<String> shown = labels.stream()
                .map(label -> label.equals(ours) ? ownWords.in(voice) : label)
                .toList();
        String name = (String.join(" ", codes) + "  " + String.join(", ", shown))
                .strip()
                .replaceAll("\\p{Cc}", " ");
        return bases.isEmpty() ? name : voice.say("layout.onBase", name, Text.any(bases));
    }

    @Override
    public String toString() {
        return in(Voice.PLAIN);
    }

    Text quoted() {
        return voice -> Diagnostic.quote(in(voice));
    }
}

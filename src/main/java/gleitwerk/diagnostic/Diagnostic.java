package gleitwerk.diagnostic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One fault or warning: a sentence, where it applies, and what to do about it.
 *
 * @param location absent when no file is at fault, as with a bad option
 * @param gap present when the cause is index values that are not stored
 * @param name by which a contract can accept a warning; absent for a fault
 */
public record Diagnostic(
        @Nullable Location location,
        String message,
        @Nullable Excerpt excerpt,
        @Nullable String hint,
        @Nullable Gap gap,
        @Nullable String name) {

    private static final int LONGEST_QUOTE = 80;

    /** A line of text with the faulty part of it. */
    public record Excerpt(String text, int start, int length) {
        private static final int MARGIN = 70;

        String render() {
            int from = Math.max(0, start - MARGIN);
            int marked = Math.min(length, MARGIN);
            String shown = text.substring(from, Math.min(text.length(), start + marked + MARGIN));
            return "    " + shown.replaceAll("\\p{Cc}", " ") + "\n    " + " ".repeat(start - from)
                    + "^".repeat(Math.max(1, marked));
        }
    }

    /** The periods that a series lacks. */
    public record Gap(String series, @Nullable Integer baseYear, List<String> periods) {}

    public static Diagnostic of(String message) {
        return at(null, message);
    }

    public static Diagnostic at(@Nullable Location location, String message) {
        return new Diagnostic(location, message, null, null, null, null);
    }

    /** Puts a user's text into a message, cut short and without characters that would steer a terminal. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
        return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
    }

    public Diagnostic withHint(@Nullable String advice) {
        return new Diagnostic(location, message, excerpt, advice, gap, name);
    }

    public Diagnostic withExcerpt(String text, int start, int length) {
        return new Diagnostic(location, message, new Excerpt(text, start, length), hint, gap, name);
    }

    public Diagnostic withGap(Gap missing) {
        return new Diagnostic(location, message, excerpt, hint, missing, name);
    }

    /** The same as a warning. */
    public Diagnostic as(Doubt doubt) {
        return named(doubt.key());
    }

    /** The same as a warning that a rule gives. */
    public Diagnostic named(String warning) {
        return new Diagnostic(location, message, excerpt, hint, gap, warning);
    }

    /** Of several warnings of one kind about one place, as along a chain or a history, the first is enough. */
    public static List<Diagnostic> onePerKindAndPlace(List<Diagnostic> warnings) {
        List<Diagnostic> kept = new ArrayList<>(warnings.size());
        for (Diagnostic warning : warnings) {
            if (warning.name == null
                    || kept.stream()
                            .noneMatch(other -> Objects.equals(other.name, warning.name)
                                    && Objects.equals(other.location, warning.location))) {
                kept.add(warning);
            }
        }
        return Collections.unmodifiableList(kept);
    }

    public Refusal refusal() {
        return new Refusal(List.of(this));
    }

    /** The text of a warning, which starts with that word so that scripts and eyes find it. */
    public String asWarning() {
        return "warning: " + this;
    }

    @Override
    public String toString() {
        return (location == null ? "" : location + ": ")
                + message
                + (name == null ? "" : " [" + name + "]")
                + (excerpt == null ? "" : "\n" + excerpt.render())
                + (hint == null ? "" : "\n" + hint);
    }
}

package gleitwerk.diagnostic;

import gleitwerk.message.Message;
import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One fault or warning: a sentence, where it applies, and what to do about it.
 *
 * @param location absent when no file is at fault, as with a bad option
 * @param advice in place of the hint that the catalog has for the text, if it has one
 * @param gap present when the cause is index values that are not stored
 * @param name by which a contract can accept a warning; absent for a fault
 */
public record Diagnostic(
        @Nullable Location location,
        Text text,
        @Nullable Excerpt excerpt,
        @Nullable Text advice,
        @Nullable Gap gap,
        @Nullable String name)
        implements Text {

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

    public static Diagnostic of(Text text) {
        return at(null, text);
    }

    public static Diagnostic at(@Nullable Location location, Text text) {
        return new Diagnostic(location, text, null, null, null, null);
    }

    /** In English. */
    public String message() {
        return text.in(Voice.PLAIN);
    }

    /** In English. */
    public @Nullable String hint() {
        return hint(Voice.PLAIN).orElse(null);
    }

    public Optional<String> hint(Voice voice) {
        return Optional.of(hintText().in(voice)).filter(words -> !words.isEmpty());
    }

    /** For one who adds to it. It comes to nothing if there is none. */
    public Text hintText() {
        if (advice != null) {
            return advice;
        }
        return text instanceof Message message
                ? message.hint().map(Text.class::cast).orElse(Text.NONE)
                : Text.NONE;
    }

    /** The same in other words, with its hint. */
    public Diagnostic saying(Text other) {
        return new Diagnostic(location, other, excerpt, hintText(), gap, name);
    }

    /** Puts a user's text into a message, cut short and without characters that would steer a terminal. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
        return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
    }

    public Diagnostic withHint(@Nullable Text other) {
        return new Diagnostic(location, text, excerpt, other, gap, name);
    }

    public Diagnostic withExcerpt(String line, int start, int length) {
        return new Diagnostic(location, text, new Excerpt(line, start, length), advice, gap, name);
    }

    public Diagnostic withGap(Gap missing) {
        return new Diagnostic(location, text, excerpt, advice, missing, name);
    }

    /** The same as a warning. */
    public Diagnostic as(Doubt doubt) {
        return named(doubt.key());
    }

    /** The same as a warning that a rule gives. */
    public Diagnostic named(String warning) {
        return new Diagnostic(location, text, excerpt, advice, gap, warning);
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
    public String asWarning(Voice voice) {
        return voice.say("diagnostic.warning", in(voice));
    }

    @Override
    public String in(Voice voice) {
        return (location == null ? "" : location + ": ")
                + text.in(voice)
                + (name == null ? "" : " [" + name + "]")
                + (excerpt == null ? "" : "\n" + excerpt.render())
                + hint(voice).map(words -> "\n" + words).orElse("");
    }

    /** Two are one if they read alike, however each was put together. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Diagnostic that
                && Objects.equals(location, that.location)
                && Objects.equals(gap, that.gap)
                && Objects.equals(name, that.name)
                && Objects.equals(excerpt, that.excerpt)
                && ((text.equals(that.text) && Objects.equals(advice, that.advice))
                        || toString().equals(that.toString()));
    }

    @Override
    public int hashCode() {
        // Wording a message is slow, and a chain without values passes the same gaps on many times.
        return Objects.hash(location, gap != null ? gap : message());
    }

    @Override
    public String toString() {
        return in(Voice.PLAIN);
    }
}

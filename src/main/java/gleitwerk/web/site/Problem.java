package gleitwerk.web.site;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Location;
import gleitwerk.message.Message;
import gleitwerk.message.Text;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A fault or warning, for {@code site/problem.html}.
 *
 * @param place absent where the page itself shows what is meant
 */
public record Problem(
        Text message,
        Text hint,
        @Nullable Text place,
        @Nullable Excerpt excerpt) {
    /** A line of text, with the faulty part marked. */
    record Excerpt(String before, String marked, String after) {
        static Excerpt of(Diagnostic.Excerpt line) {
            String text = line.text();
            int end = Math.min(text.length(), line.start() + Math.max(1, line.length()));
            return new Excerpt(text.substring(0, line.start()), text.substring(line.start(), end), text.substring(end));
        }
    }

    public static Problem of(Diagnostic fault) {
        return new Problem(
                sentence(fault.text()),
                fault.hintText(),
                null,
                fault.excerpt() == null ? null : Excerpt.of(fault.excerpt()));
    }

    public static List<Problem> of(Collection<Diagnostic> faults) {
        return faults.stream().distinct().map(Problem::of).toList();
    }

    /** With file and line, for a file that the reader has to find and mend. */
    public static List<Problem> inFiles(Collection<Diagnostic> faults) {
        return faults.stream().map(fault -> of(fault).at(fault.location())).toList();
    }

    private Problem at(@Nullable Location location) {
        if (location == null) {
            return this;
        }
        Text where =
                location.line() > 0 ? say("site.inLine", location.file(), location.line()) : Text.of(location.file());
        return new Problem(message, hint, where, excerpt);
    }

    /** A message follows its place in a terminal, but starts a sentence here. A user's name at its start keeps its case. */
    private static Text sentence(Text message) {
        return voice -> {
            String words = message.in(voice);
            boolean ours = message instanceof Message entry && entry.startsWithOwnWord(voice);
            return ours ? words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1) : words;
        };
    }
}

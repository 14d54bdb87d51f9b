package gleitwerk.rules;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A line of a {@code .dslr} file.
 *
 * @param bare the same, column for column, with straight quotes and with spaces in place of comments
 */
record SourceLine(String written, String bare) {
    private static final Pattern HASH_COMMENT = Pattern.compile("(?m)^[ \\t]*#.*");
    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}]+");

    /** A comment can run over several lines, so they are read together. Word processors curl quotes. */
    static List<SourceLine> allOf(String text) {
        String unhashed = HASH_COMMENT
                .matcher(text.replaceAll("[„“”]", "\""))
                .replaceAll(comment -> " ".repeat(comment.group().length()));
        String[] written = text.split("\n", -1);
        String[] bare = RuleFile.withoutComments(unhashed).split("\n", -1);
        return IntStream.range(0, written.length)
                .mapToObj(i -> new SourceLine(written[i], bare[i]))
                .toList();
    }

    /** The keyword or sentence, with single spaces; empty if the line has none. */
    String code() {
        return SPACE.matcher(bare).replaceAll(" ").strip();
    }

    /** The same as it is written; without a comment among its words, if it has one. */
    String spelling() {
        return isInterrupted() || code().isEmpty() ? code() : written.substring(start(), end());
    }

    /** The line with other words, and with its indentation and comments. One with a comment among its words stays. */
    String with(String words) {
        return isInterrupted() || code().isEmpty()
                ? written
                : written.substring(0, start()) + words + written.substring(end());
    }

    private boolean isInterrupted() {
        return IntStream.range(start(), end()).anyMatch(i -> bare.charAt(i) == ' ' && written.charAt(i) != ' ');
    }

    private int start() {
        return bare.length() - bare.stripLeading().length();
    }

    private int end() {
        return bare.stripTrailing().length();
    }
}

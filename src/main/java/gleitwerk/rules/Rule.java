package gleitwerk.rules;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Location;
import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A rule as its author wrote it.
 *
 * @param sentences its conditions and decisions; none for a rule in plain DRL
 */
public record Rule(String name, Location location, List<Sentence> sentences) implements Text {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}\\p{N}]+");

    /**
     * One line of a rule.
     *
     * @param arguments what it fills in, by the vocabulary's names for the gaps
     */
    public record Sentence(String text, boolean condition, Map<String, String> arguments) {}

    /** The name for a reader. Those of the program's own rules and samples come in either language. */
    public Text title() {
        Text ofRow = say("decisionTable.row", location.line());
        return name.startsWith("row ") && name.equals(ofRow.in(Voice.PLAIN)) ? ofRow : ShippedWords.name(name);
    }

    /** The title as a message quotes it. */
    public Text quoted() {
        Text quoted = voice -> Diagnostic.quote(title().in(voice));
        return Text.of(quoted);
    }

    /** What the rule's sentences put in the gaps of that name, such as {@code series} or {@code window}. */
    public Stream<String> arguments(String gap) {
        return sentences.stream().flatMap(sentence -> Stream.ofNullable(sentence.arguments.get(gap)));
    }

    /** The same for its conditions alone. */
    public Stream<String> conditions(String gap) {
        return sentences.stream()
                .filter(Sentence::condition)
                .flatMap(sentence -> Stream.ofNullable(sentence.arguments.get(gap)));
    }

    /** A sheet of a workbook is cited as FILE/SHEET. */
    public boolean isIn(Set<String> files) {
        return files.stream()
                .anyMatch(
                        file -> location.file().equals(file) || location.file().startsWith(file + "/"));
    }

    /** Whether it is a rule for {@code check} rather than for prices. */
    public boolean onlyWarns() {
        return arguments("warning").findAny().isPresent();
    }

    /** By which a contract accepts its warning: "Retired base: wages" gives {@code retired-base}. */
    public String warningName() {
        String words = WORD.matcher(name.split(":", 2)[0].toLowerCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .collect(Collectors.joining("-"));
        return words.isEmpty() ? "rule" : words;
    }

    @Override
    public int hashCode() {
        return location.line() + 31 * name.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rule rule && location.equals(rule.location) && name.equals(rule.name);
    }

    @Override
    public String in(Voice voice) {
        return voice.say("planning.rule", title(), location);
    }

    @Override
    public String toString() {
        return in(Voice.PLAIN);
    }
}

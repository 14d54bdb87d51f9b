package gleitwerk.rules;

import static gleitwerk.message.Message.say;

import gleitwerk.file.InputFile;
import gleitwerk.memo.Lazy;
import gleitwerk.message.Language;
import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import gleitwerk.period.Dates;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The names and warnings of the rules that ship with the program, in the reader's language. They are recognised by their
 * English, so that a workspace's copy of a file is translated too. Anything else is the user's own text, and stays.
 */
final class ShippedWords {
    private static final Lazy<Map<String, String>> GERMAN_NAMES = Lazy.of(() -> InputFile.resource("rule-names.txt")
            .text()
            .lines()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .map(line -> line.split(" = ", 2))
            .collect(Collectors.toUnmodifiableMap(pair -> pair[0], pair -> pair[1])));
    private static final Pattern DAY_AND_BASE = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d) for base (\\d{4})");

    private ShippedWords() {}

    static Text name(String written) {
        Text name =
                voice -> voice.language() == Language.DE ? GERMAN_NAMES.get().getOrDefault(written, written) : written;
        return Text.of(name);
    }

    static Text warning(String written) {
        Stream<Text> fixed =
                Stream.of(say("ruleWarnings.noMarket"), say("ruleWarnings.noCost"), say("ruleWarnings.noSource"));
        Stream<Text> dated = DAY_AND_BASE
                .matcher(written)
                .results()
                .flatMap(found -> Dates.parse(found.group(1)).stream()
                        .map(day -> say("ruleWarnings.retiredBase", day, found.group(2))));
        return Stream.concat(fixed, dated)
                .filter(known -> known.in(Voice.PLAIN).equals(written))
                .findFirst()
                .orElse(Text.of(written));
    }
}

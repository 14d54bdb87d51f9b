package gleitwerk.message;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An entry of the catalog with what fills its gaps. {@code {0}} is the first argument, as {@link Voice#show} writes it, and
 * {@code {0|value|values}} is the first word if that argument is 1 or a list of one, else the second.
 *
 * @param key such as {@code period.notADate}: the entry {@code notADate} in {@code messages/period.properties}
 */
public record Message(String key, List<Object> arguments) implements Text {
    static final Pattern GAP = Pattern.compile("\\{(\\d+)(?:\\|([^|{}]*)\\|([^|{}]*))?}");

    /** The key is always written out, so that a test can hold each call against the catalog. */
    public static Message say(String key, Object... arguments) {
        Object[] kept = arguments.clone();
        for (int i = 0; i < kept.length; i++) {
            // The words are looked up only when they are read, and by then a list may have changed.
            kept[i] = kept[i] instanceof Collection<?> list ? List.copyOf(list) : kept[i];
        }
        return new Message(key, List.of(kept));
    }

    /** What to do about it: the catalog's entry of the same key with {@code .hint}, filled alike. */
    public Optional<Message> hint() {
        return Messages.has(key + ".hint") ? Optional.of(new Message(key + ".hint", arguments)) : Optional.empty();
    }

    @Override
    public String in(Voice voice) {
        return GAP.matcher(Messages.entry(key, voice)).replaceAll(gap -> {
            Object argument = arguments.get(Integer.parseInt(gap.group(1)));
            return Matcher.quoteReplacement(
                    gap.group(2) == null ? voice.show(argument) : gap.group(isOne(argument) ? 2 : 3));
        });
    }

    /** Whether its first word is the catalog's, rather than something that fills a gap. */
    public boolean startsWithOwnWord(Voice voice) {
        String entry = Messages.entry(key, voice);
        Matcher gap = GAP.matcher(entry);
        if (!gap.lookingAt()) {
            return !entry.isEmpty();
        }
        return arguments.get(Integer.parseInt(gap.group(1))) instanceof Message first && first.startsWithOwnWord(voice);
    }

    private static boolean isOne(Object count) {
        return count instanceof Collection<?> list
                ? list.size() == 1
                : count.toString().equals("1");
    }

    @Override
    public String toString() {
        return in(Voice.PLAIN);
    }
}

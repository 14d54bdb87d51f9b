package gleitwerk.web.editor;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.message.Text;
import gleitwerk.web.editor.Field.Choice;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Windows in words. The form knows 12-3-12 as 12-3, since how long a price holds follows from its adjustments.
 *
 * @param named those that the workspace's rules name
 */
record Windows(List<String> named) {
    /** A mean whose months and gap have yet to be chosen. */
    static final String OTHER = "-";

    private static final Pattern COUNTED = Pattern.compile("(\\d{1,3}-\\d{1,3})-(\\d{1,3})");
    private static final List<String> USUAL = List.of("12-3", "12-6", "6-3", "6-1", "3-3", "3-1");
    private static final int YEAR = 12;

    List<Choice> choices() {
        Stream<Choice> usual =
                USUAL.stream().map(pair -> new Choice(pair, say("editor.mean", months(pair), gap(pair))));
        Stream<Choice> byRule = named.stream().map(name -> new Choice(name, inWords(name)));
        return Stream.of(usual, Stream.of(new Choice(OTHER, say("editor.otherMean"))), byRule)
                .flatMap(part -> part)
                .toList();
    }

    private static Text inWords(String name) {
        return switch (name) {
            case "year" -> say("editor.thisYear");
            case "year-1" -> say("editor.lastYear");
            case "year-2" -> say("editor.yearBeforeLast");
            case "value-in-force" -> say("editor.inForce");
            default -> say("editor.byRule", Diagnostic.quote(name));
        };
    }

    /** A name, or months and gap. */
    String read(DraftText draft, Place window) {
        String text = draft.text(window);
        Matcher counted = COUNTED.matcher(text);
        return draft.unreadAt(window).orElse(counted.matches() && !named.contains(text) ? counted.group(1) : text);
    }

    boolean isOther(String read) {
        return read.matches("\\d*-\\d*") && !USUAL.contains(read) && !named.contains(read);
    }

    static String months(String pair) {
        return pair.substring(0, Math.max(0, pair.indexOf('-')));
    }

    static String gap(String pair) {
        return pair.substring(pair.indexOf('-') + 1);
    }

    DraftText write(DraftText draft, Place window, String chosen) {
        if (!chosen.matches("\\d*-\\d*") || named.contains(chosen)) {
            return draft.setText(window, chosen);
        }
        return chosen.matches("\\d+-\\d+")
                ? draft.setText(window, chosen + "-" + validity(draft, window.parent()))
                : draft.set(window, DraftText.unread(chosen));
    }

    /** After a change of the adjustments, the windows that agreed with the old ones agree with the new. */
    DraftText follow(DraftText before, DraftText after) {
        DraftText followed = after;
        for (Place index : after.entries("indices")) {
            String window = after.text(index.at("window"));
            Matcher counted = COUNTED.matcher(window);
            int old = validity(before, index);
            if (counted.matches()
                    && !named.contains(window)
                    && Integer.parseInt(counted.group(2)) == old
                    && validity(after, index) != old) {
                followed = write(followed, index.at("window"), counted.group(1));
            }
        }
        return followed;
    }

    /** The adjustments at which the index is read. */
    static Place adjustmentsOf(DraftText draft, Place index) {
        return draft.names()
                .firstPriceWith(index.key())
                .map(price -> price.at("adjusts"))
                .filter(draft::has)
                .orElse(Place.of("adjusts"));
    }

    private static int validity(DraftText draft, Place index) {
        return Math.max(
                1,
                YEAR / Math.max(1, draft.children(adjustmentsOf(draft, index)).size()));
    }
}

package gleitwerk.batch;

import gleitwerk.number.Units;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A column's heading, taken apart: "Verbrauch in MWh" has one word and a unit.
 *
 * @param words in lower case, with umlauts spelt out
 * @param unit as written, or empty
 */
record Heading(String text, List<String> words, String unit) {
    private static final Pattern UNIT =
            Pattern.compile("(?:(?<!\\p{L})|(?=[kMG]W))(?:" + Units.OF_A_PRICE + "|" + Units.OF_A_QUANTITY + ")");
    private static final Pattern GAP = Pattern.compile("[^\\p{L}\\p{N}]+");

    static Heading of(String text) {
        Matcher unit = UNIT.matcher(text);
        return unit.find()
                ? new Heading(
                        text, words(text.substring(0, unit.start()) + " " + text.substring(unit.end())), unit.group())
                : new Heading(text, words(text), "");
    }

    static List<String> words(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace("ä", "ae")
                .replace("ö", "oe")
                .replace("ü", "ue")
                .replace("ß", "ss");
        return GAP.splitAsStream(plain)
                .filter(word -> !word.isEmpty() && !word.equals("in"))
                .toList();
    }

    /** One spelling for "Kunden-Nr." and "KUNDEN NR". */
    static String key(String text) {
        return String.join("", words(text));
    }

    String key() {
        return String.join("", words);
    }

    Heading without(String word) {
        return new Heading(
                text, words.stream().filter(other -> !other.equals(word)).toList(), unit);
    }

    /** What stands before the unit, as written. */
    String stem() {
        return unit.isEmpty()
                ? text
                : text.substring(0, text.lastIndexOf(unit)).replaceFirst("(\\sin)?[\\s_(\\[]*$", "");
    }

    /** Whether the user means this heading by that text. */
    boolean isCalled(String typed) {
        return text.equals(typed) || (!words(text).isEmpty() && key(text).equals(key(typed)));
    }
}

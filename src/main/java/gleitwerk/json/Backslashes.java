package gleitwerk.json;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Keeps a backslash that starts no JSON escape, as that of a pasted {@code \cdot}. Jackson would refuse or drop it, so
 * it passes through as a character that Unicode reserves for such use.
 */
final class Backslashes {
    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:[\"\\\\/bfnrt]|u\\p{XDigit}{4})");
    private static final char HIDDEN = 0xFDD0;

    private Backslashes() {}

    static String hide(String json) {
        if (json.indexOf('\\') < 0) {
            return json;
        }
        StringBuilder hidden = new StringBuilder(json);
        for (int at = json.indexOf('\\'); at >= 0; at = json.indexOf('\\', at + widthAt(json, at))) {
            if (widthAt(json, at) == 1) {
                hidden.setCharAt(at, HIDDEN);
            }
        }
        return hidden.toString();
    }

    static String restore(String text) {
        return text.replace(HIDDEN, '\\');
    }

    /** How many characters of the file give the one character of a string that starts here. */
    static int widthAt(String json, int offset) {
        if (json.charAt(offset) != '\\') {
            return 1;
        }
        Matcher escape = ESCAPE.matcher(json).region(offset, json.length());
        return escape.lookingAt() ? escape.end() - offset : 1;
    }
}

package gleitwerk.rules;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.regex.Pattern;

/**
 * Carries a user's text past Drools as hexadecimal digits. Rules go through three parsers and several textual rewrites, and
 * what none of them sees, none can take for code.
 */
public final class Verbatim {
    static final String CALL = Verbatim.class.getName() + ".of";
    private static final Pattern WORD = Pattern.compile("[A-Za-z0-9_-]*");

    private Verbatim() {}

    /** An expression that gives the text, in a condition as in a decision. */
    static String code(String text) {
        return WORD.matcher(text).matches()
                ? '"' + text + '"'
                : CALL + "(\"" + HexFormat.of().formatHex(text.getBytes(UTF_8)) + "\")";
    }

    /** Called by the compiled rules. */
    public static String of(String digits) {
        return new String(HexFormat.of().parseHex(digits), UTF_8);
    }
}

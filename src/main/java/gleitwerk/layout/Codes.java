package gleitwerk.layout;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Classification codes such as CC13-77 or GP-X002. */
final class Codes {
    private static final Pattern CODE = Pattern.compile(
            "(?<![\\p{L}\\d-])(?=[A-Z-]*\\d)[A-Z]{2,}+\\d*+(?:-[A-Z\\d]++)++(?:(?<=\\d{6})/\\d\\d\\b)?(?![\\p{L}\\d])");

    /** A further group of digits is none of the code if it is a year, a footnote's mark or part of a quantity. */
    private static final Pattern SPACED = Pattern.compile(
            "(?i)\\b(?:GP|CC)\\d\\d-\\d++(?:\\h(?!(?:19|20)\\d\\d\\b)\\d++(?![\\p{L})]|[.,]\\d|\\h?[%‰=]))++");

    private Codes() {}

    static Optional<String> in(String text) {
        Matcher code = CODE.matcher(text);
        return code.find() ? Optional.of(code.group()) : Optional.empty();
    }

    /** Destatis' reports print GP19-352222 as "GP19-3522 22", which must not pass for GP19-3522. */
    static String closedUp(String text) {
        return text.indexOf('-') < 0
                ? text
                : SPACED.matcher(text).replaceAll(code -> code.group().replaceAll("\\h", ""));
    }
}

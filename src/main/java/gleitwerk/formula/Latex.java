package gleitwerk.formula;

import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/** The LaTeX commands that formulas on web pages use. */
final class Latex {
    /** A command, also where JSON has taken its backslash and first letter for an escape, as the \t of \times. */
    static final Pattern COMMAND = Pattern.compile("\\\\(?:[a-zA-Z]+|.)"
            + "|\\t(?:imes|(?:ext[a-z]{0,6}|frac|ag)(?=\\s*\\{)|extstyle|exteuro)"
            + "|\\frac|\\r(?:ight(?=\\s*[)\\]\\\\.\\r])|brace|brack)|\\x08[a-zA-Z]+|\\n(?:eq(?= )|onumber)");

    private Latex() {}

    /** The name of what {@link #COMMAND} has matched. */
    static String name(String command) {
        int escape = "\t\f\r\b\n".indexOf(command.charAt(0));
        return (escape < 0 ? "" : "tfrbn".substring(escape, escape + 1)) + command.substring(1);
    }

    static boolean isFraction(String name) {
        return name.matches("[dtc]?frac|nicefrac");
    }

    /** Whether it only chooses the font of its argument. */
    static boolean isFont(String name) {
        return name.matches("text(rm|it|bf|sf|normal)?|math(rm|it|bf|sf|normal)|mbox|operatorname|boldsymbol");
    }

    /** Whether its argument is about the page and not about the formula. */
    static boolean isLayout(String name) {
        return name.matches("begin|end|tag|label|hspace");
    }

    /** What a command without arguments stands for. */
    static Optional<String> symbol(String name) {
        return switch (name) {
            case "times", "cdot", "ast", "bullet" -> Optional.of("*");
            case "div" -> Optional.of("/");
            case "le", "leq" -> Optional.of("≤");
            case "ge", "geq" -> Optional.of("≥");
            case "ne", "neq" -> Optional.of("≠");
            case "lt" -> Optional.of("<");
            case "gt" -> Optional.of(">");
            case "approx" -> Optional.of("≈");
            case "circ" -> Optional.of("°");
            case "euro", "texteuro" -> Optional.of("€");
            case "lbrack" -> Optional.of("[");
            case "rbrack" -> Optional.of("]");
            case "lbrace" -> Optional.of("{");
            case "rbrace" -> Optional.of("}");
            case "min", "max" -> Optional.of(" " + name);
            case "%", "_", "{", "}", "&" -> Optional.of(name);
            default -> isBlank(name) ? Optional.of(" ") : greek(name);
        };
    }

    private static boolean isBlank(String name) {
        return name.matches("[\\s,;:!()\\[\\]\\\\]|q?quad|left|right|[bB]igg?[lr]?|(display|text)style|rm|nonumber");
    }

    /** HTML calls the Greek letters by the same names. */
    private static Optional<String> greek(String name) {
        return Optional.of(StringEscapeUtils.unescapeHtml4("&" + name + ";")).filter(text -> text.matches("[Α-ω]"));
    }
}

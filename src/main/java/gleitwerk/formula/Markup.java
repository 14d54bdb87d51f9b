package gleitwerk.formula;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/** Takes off what LaTeX, HTML and Word's equations wrap around a formula. */
final class Markup {
    /** Brackets that group without being printed. Word writes them so; the parts of a LaTeX fraction get them too. */
    static final String UNSEEN_OPEN = "〖";

    static final String UNSEEN_CLOSE = "〗";

    private static final String MAY_START_MARKUP = "\\\t\f\r\b\n_<&{〖$~";
    private static final int SYMBOL_FONT = 0xF000;

    /** Compiled only for a formula that may need them. */
    private static final class Patterns {
        static final Pattern SUBSCRIPT = Pattern.compile("_\\s*(?=[{(\\\\\\t〖])|<sub>");
        static final Pattern PART_OF_A_WORD = Pattern.compile("[\\p{L}\\d_,\\s+−–₊₋-]+");
        static final Pattern WRAPPED = Pattern.compile("[{〖]([\\p{L}\\d]+)[}〗](?=_)|(?<=\\d)\\{([,.'’])}(?=\\d)");
        static final Pattern ENTITY = Pattern.compile("&#?\\w{2,8};");
        static final Pattern BLANK = Pattern.compile("~|&(?=\\s*[=+\\\\-])|</?(?:b|i|em|strong|var|br ?/?)>");
        static final Pattern DOLLARS = Pattern.compile("(?:[^$]*[^$\\d\\s])?\\s*(?:\\$[^$]*\\$[^$]*)+");
        static final Pattern SPACE = Pattern.compile("\\s*");
    }

    private final Span.Source source;
    private final String text;
    private int position;

    private Markup(Span.Source source) {
        this.source = source;
        this.text = source.text();
    }

    static PlainText strip(Span.Source source) {
        Markup markup = new Markup(source);
        PlainText plain = new PlainText(source);
        while (markup.position < markup.text.length()) {
            markup.next(plain);
        }
        return plain;
    }

    private void next(PlainText out) {
        int start = position;
        if (MAY_START_MARKUP.indexOf(text.charAt(start)) < 0 || !markup(out, start)) {
            int character = text.codePointAt(start);
            position += Character.charCount(character);
            out.append(plainCharacter(character), start, position);
        }
    }

    private boolean markup(PlainText out, int start) {
        if (take(Latex.COMMAND)) {
            command(out, start, Latex.name(text.substring(start, position)));
        } else if (take(Patterns.SUBSCRIPT)) {
            subscript(out, start, text.charAt(start) == '<' ? until("</sub>", start) : argument("{(〖"));
        } else if (take("<sup>")) {
            out.append("^", start, position);
            group(out, start, until("</sup>", start));
        } else if (take(Patterns.WRAPPED)) {
            out.append(text.substring(start + 1, position - 1), start, position);
        } else if (take(Patterns.ENTITY)) {
            out.append(StringEscapeUtils.unescapeHtml4(text.substring(start, position)), start, position);
        } else if (take(Patterns.BLANK) || (areDollarsPaired() && take("$"))) {
            out.append(" ", start, position);
        }
        return position > start;
    }

    /** Otherwise they are money. */
    private boolean areDollarsPaired() {
        return text.charAt(position) == '$' && Patterns.DOLLARS.matcher(text).matches();
    }

    /** Word's equations have letters and digits of their own, and a PDF may keep signs in the Symbol font's. */
    private static String plainCharacter(int character) {
        String same = Character.toString(character);
        if (character < 0xF000) {
            return same;
        }
        int symbol = character - SYMBOL_FONT;
        if (symbol == 0xB4 || symbol == 0xD7) {
            return "*";
        }
        return symbol == ' ' || (symbol >= '(' && symbol <= '>')
                ? Character.toString(symbol)
                : Normalizer.normalize(same, Normalizer.Form.NFKC);
    }

    private void command(PlainText out, int start, String name) {
        if (Latex.isFraction(name)) {
            out.append(UNSEEN_OPEN, start, position);
            group(out, position, argument("{"));
            out.append("/", position - 1, position);
            group(out, position, argument("{"));
            out.append(UNSEEN_CLOSE, position - 1, position);
        } else if (Latex.isFont(name)) {
            out.append(argument("{"));
        } else if (Latex.isLayout(name)) {
            argument("{");
            out.append(" ", start, position);
        } else {
            String symbol = Latex.symbol(name)
                    .orElseThrow(() -> new Span(source, start, position)
                            .fault(say("formula.unknownLatex", Diagnostic.quote("\\" + name)))
                            .refusal());
            if (name.equals("left") || name.equals("right")) {
                take(".");
            }
            out.append(symbol, start, position);
        }
    }

    private void group(PlainText out, int start, PlainText inner) {
        out.append(UNSEEN_OPEN, start, start + 1);
        out.append(inner);
        out.append(UNSEEN_CLOSE, position - 1, position);
    }

    /** It becomes part of the word before it, signs too: the 1 of {@code L_{t-1}} must never be subtracted. */
    private void subscript(PlainText out, int start, PlainText inner) {
        String below = inner.text().strip();
        out.stripTrailing();
        out.append("_", start, position);
        if (!Patterns.PART_OF_A_WORD.matcher(below).matches()) {
            group(out, start, inner);
            return;
        }
        out.append(
                below.replaceAll("\\s*[−–-]\\s*", "₋")
                        .replaceAll("\\s*\\+\\s*", "₊")
                        .replaceAll("[,\\s]+", "_"),
                start,
                position);
        if (position < text.length() && Character.isLetterOrDigit(text.codePointAt(position))) {
            out.append(" ", position, position);
        }
    }

    /** What stands in one of these brackets, or else the next character or command. */
    private PlainText argument(String brackets) {
        take(Patterns.SPACE);
        if (position == text.length()) {
            throw new Span(source, position - 1, position)
                    .fault(say("formula.missingAtEnd"))
                    .refusal();
        }
        if (brackets.indexOf(text.charAt(position)) >= 0) {
            int start = position++;
            return until(Grammar.closing(text.charAt(start)), start);
        }
        PlainText single = new PlainText(source);
        next(single);
        return single;
    }

    private PlainText until(String end, int start) {
        PlainText inner = new PlainText(source);
        int open = 0;
        while (open > 0 || !take(end)) {
            if (position == text.length()) {
                throw new Span(source, start, start + 1)
                        .fault(say("formula.neverClosed"))
                        .refusal();
            }
            int before = position;
            next(inner);
            if (position == before + 1) {
                open += text.charAt(before) == text.charAt(start) ? 1 : text.startsWith(end, before) ? -1 : 0;
            }
        }
        return inner;
    }

    private boolean take(String expected) {
        boolean found = text.startsWith(expected, position);
        position += found ? expected.length() : 0;
        return found;
    }

    private boolean take(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(position, text.length()).useTransparentBounds(true);
        boolean found = matcher.lookingAt();
        position = found ? matcher.end() : position;
        return found;
    }
}

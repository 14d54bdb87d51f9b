package gleitwerk.formula;

import gleitwerk.diagnostic.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a formula into tokens, giving each of the many ways to print a sign one meaning. */
final class Lexer {
    static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}\\p{M}\\d_₀-₉]*");

    private static final Pattern NUMBER = Pattern.compile("\\d++(?:[.,]\\d++)*+");
    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}\\p{Cf}]+");
    private static final Pattern RAISED = Pattern.compile("[⁰¹²³⁴-⁹]+");
    private static final Pattern SIGN = Pattern.compile("<=|>=|<>|!=|==|.", Pattern.DOTALL);

    private final Span.Source source;
    private final List<Token> tokens = new ArrayList<>();
    private int position;
    private Span matched;

    private Lexer(Span.Source source) {
        this.source = source;
        this.matched = source.whole();
    }

    static List<Token> scan(Span.Source source) {
        Lexer lexer = new Lexer(source);
        while (lexer.position < source.text().length()) {
            lexer.next();
        }
        return lexer.tokens;
    }

    private void next() {
        if (take(SPACE)) {
            return;
        }
        if (take(NUMBER)) {
            tokens.add(new Token(Token.Kind.NUMBER, matched, matched.text()));
        } else if (take(WORD)) {
            tokens.add(new Token(Token.Kind.NAME, matched, matched.text()));
        } else if (take(RAISED)) {
            tokens.add(Token.of(Operator.POWER, matched));
            tokens.add(new Token(Token.Kind.NUMBER, matched, Names.plain(matched.text())));
        } else if (take(SIGN)) {
            tokens.add(sign(matched));
        }
    }

    private boolean take(Pattern pattern) {
        Matcher matcher =
                pattern.matcher(source.text()).region(position, source.text().length());
        if (!matcher.lookingAt()) {
            return false;
        }
        matched = new Span(source, position, matcher.end());
        position = matcher.end();
        return true;
    }

    private static Token sign(Span span) {
        String sign = span.text();
        return switch (sign) {
            case "+" -> Token.of(Operator.PLUS, span);
            case "-", "−", "–" -> Token.of(Operator.MINUS, span);
            case "*", "×", "·", "•", "∗", "⋅", "∙" -> Token.of(Operator.TIMES, span);
            case "/", ":", "÷", "∕", "⁄" -> Token.of(Operator.DIVIDED, span);
            case "^" -> Token.of(Operator.POWER, span);
            case "<" -> Token.of(Operator.LESS, span);
            case "<=", "≤" -> Token.of(Operator.AT_MOST, span);
            case ">" -> Token.of(Operator.GREATER, span);
            case ">=", "≥" -> Token.of(Operator.AT_LEAST, span);
            case "=", "==" -> Token.of(Operator.EQUAL, span);
            case "<>", "!=", "≠" -> Token.of(Operator.UNEQUAL, span);
            case "%" -> new Token(Token.Kind.PERCENT, span, sign);
            case "(", "[" -> new Token(Token.Kind.OPEN, span, sign);
            case ")", "]" -> new Token(Token.Kind.CLOSE, span, sign);
            case ";" -> new Token(Token.Kind.SEPARATOR, span, sign);
            case "," ->
                throw span.fault("a comma outside a number")
                        .withHint("Separate arguments with \";\": the comma is the decimal sign.")
                        .refusal();
            default ->
                throw span.fault("unexpected character " + Diagnostic.quote(sign))
                        .refusal();
        };
    }
}

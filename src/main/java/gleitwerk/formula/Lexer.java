package gleitwerk.formula;

import gleitwerk.number.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a formula into tokens, giving each of the many ways to print a sign one meaning. */
final class Lexer {
    static final String IN_WORD = "[\\p{L}\\p{M}\\d_₀-₉₊₋]";
    static final String DASHES = "−–‐‑‒—";
    static final String WORD = "\\p{L}" + IN_WORD + "*";

    private static final String APOSTROPHES = "’‘´ʼ";
    private static final Pattern NAME = Pattern.compile(WORD);
    private static final Pattern NUMBER = Pattern.compile("\\d++(?:[.,'" + APOSTROPHES + "]\\d++)*+");
    /** As in "12,– €". Before a name or number the dash could be a minus. */
    private static final Pattern NO_CENTS = Pattern.compile("[.,][-–—]{1,2}(?=\\s*(?:$|[€*×·/+)]|EUR|CHF|Fr\\.|x ))");

    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}\\p{Cf}]+");
    private static final Pattern RAISED = Pattern.compile("[⁰¹²³⁴-⁹]+");
    private static final Pattern SIGN = Pattern.compile("<=|>=|<>|!=|==|:=|.", Pattern.DOTALL);
    private static final Pattern OPERAND = Pattern.compile("\\h*[\\p{L}\\d(\\[{〖]");

    /** Compiled only for a formula that speaks of money. */
    private static final class Unit {
        static final Pattern WRITTEN =
                Pattern.compile("(?:in\\h+)?(?:([(\\[])\\h*(?:in\\h+)?)?(" + Units.OF_A_PRICE + ")");
        static final Pattern CLOSED = Pattern.compile("\\h*[)\\]]");
    }

    private final PlainText plain;
    private final String text;
    private final Spellings spellings;
    private final Matcher matcher;
    private final List<Token> tokens = new ArrayList<>();
    private final boolean mayHaveUnits;
    private int position;
    private boolean glued;

    private Lexer(PlainText plain, Spellings spellings) {
        this.plain = plain;
        this.text = plain.text();
        this.spellings = spellings;
        this.matcher = SPACE.matcher(text);
        this.mayHaveUnits = Units.mayNameMoney(text);
    }

    static List<Token> scan(Span.Source source, Spellings spellings) {
        Lexer lexer = new Lexer(Markup.strip(source), spellings);
        while (lexer.position < lexer.text.length()) {
            lexer.next();
        }
        return lexer.tokens;
    }

    private void next() {
        if (sees(SPACE, position)) {
            position = matcher.end();
            glued = false;
        } else if (sees(NUMBER, position)) {
            add(Token.Kind.NUMBER, matcher.end(), replaceAny(matcher.group(), APOSTROPHES, '\''));
            position = sees(NO_CENTS, position) ? matcher.end() : position;
        } else if (!afterOperand() || !takeUnit()) {
            wordOrSign();
        }
    }

    private void wordOrSign() {
        if (sees(NAME, position)) {
            word(matcher.end());
        } else if (sees(RAISED, position)) {
            tokens.add(Token.of(Operator.POWER, plain.span(position, matcher.end())));
            add(Token.Kind.NUMBER, matcher.end(), Names.plain(matcher.group()));
        } else if (sees(SIGN, position)) {
            String sign = plainSign(matcher.group());
            add(kindOf(sign), matcher.end(), sign);
        }
    }

    private boolean takeUnit() {
        if (!mayHaveUnits || !sees(Unit.WRITTEN, position)) {
            return false;
        }
        String unit = matcher.group(2);
        boolean bracketed = matcher.group(1) != null;
        String money = unit.split("[^\\p{L}€]", -1)[0];
        // "Ct" alone can be C at the time t.
        boolean isName = money.equals(unit) ? spellings.isReadable(money) : spellings.isKnown(money);
        if (isName || (bracketed && !sees(Unit.CLOSED, matcher.end()))) {
            return false;
        }
        add(Token.Kind.UNIT, matcher.end(), unit);
        return true;
    }

    /** A word that means nothing as a whole may hold an x for "times", as {@code AP0xL} does. */
    private void word(int end) {
        int times = isOperand(position, end) || spellings.isKnown("x") ? -1 : timesWithin(end);
        if (times != position) {
            int nameEnd = times < 0 ? end : times;
            add(Token.Kind.NAME, nameEnd, text.substring(position, nameEnd));
        }
        if (times >= 0) {
            add(Token.Kind.NAME, times + 1, "x");
        }
    }

    private int timesWithin(int end) {
        for (int x = end - 1; x >= position; x--) {
            boolean times = text.charAt(x) == 'x'
                    && (x == position ? afterOperand() : isOperand(position, x))
                    && sees(OPERAND, x + 1)
                    && (!Character.isLowerCase(text.charAt(x + 1)) || isOperand(x + 1, end));
            if (times) {
                return x;
            }
        }
        return -1;
    }

    private boolean isOperand(int start, int end) {
        String word = text.substring(start, end);
        return spellings.isReadable(word) || Notation.isFunction(word);
    }

    private boolean afterOperand() {
        return Token.at(tokens, tokens.size() - 1).endsOperand();
    }

    private boolean sees(Pattern pattern, int from) {
        return matcher.usePattern(pattern).region(from, text.length()).lookingAt();
    }

    private void add(Token.Kind kind, int end, String meaning) {
        tokens.add(new Token(kind, plain.span(position, end), meaning, glued));
        position = end;
        glued = true;
    }

    private static String plainSign(String sign) {
        return switch (sign) {
            case "×", "·", "•", "∗", "⋅", "∙", "✕", "⨯" -> "*";
            case ":", "÷", "∕", "⁄" -> "/";
            case "≤" -> "<=";
            case "≥" -> ">=";
            case "==", ":=", "≔" -> "=";
            case "!=", "≠" -> "<>";
            default -> withPlainDashes(sign);
        };
    }

    static String withPlainDashes(String text) {
        return replaceAny(text, DASHES, '-');
    }

    private static String replaceAny(String text, String characters, char replacement) {
        String replaced = text;
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > Byte.MAX_VALUE && characters.indexOf(text.charAt(i)) >= 0) {
                replaced = replaced.replace(text.charAt(i), replacement);
            }
        }
        return replaced;
    }

    private static Token.Kind kindOf(String sign) {
        return switch (sign) {
            case "+", "-", "*", "/", "^", "<", "<=", ">", ">=", "=", "<>" -> Token.Kind.OPERATOR;
            case "%" -> Token.Kind.PERCENT;
            case "(", "[", "{", Markup.UNSEEN_OPEN -> Token.Kind.OPEN;
            case ")", "]", "}", Markup.UNSEEN_CLOSE -> Token.Kind.CLOSE;
            case ";" -> Token.Kind.SEPARATOR;
            default -> Token.Kind.OTHER;
        };
    }
}

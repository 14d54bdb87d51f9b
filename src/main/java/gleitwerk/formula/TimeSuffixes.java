package gleitwerk.formula;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Doubt;
import gleitwerk.diagnostic.Faults;
import gleitwerk.message.Text;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Finds subscripts that name a period, as in {@code Ln-2} and {@code L(n)}. Where the text is also sound algebra in
 * declared names, it is worked out so, with a warning. Otherwise it is refused.
 */
final class TimeSuffixes {
    private static final Pattern PERIOD = Pattern.compile("(?:[tni]|year|month)(?:[-+]\\d{1,2})?");
    private static final Pattern YEAR = Pattern.compile("(?:19|20)\\d\\d");
    private static final Pattern BASE_YEAR = Pattern.compile(YEAR.pattern() + "(?:=100)?|0");

    private final List<Token> tokens;
    private final Spellings spellings;
    private final Faults faults;
    private final Remarks remarks;

    TimeSuffixes(List<Token> tokens, Spellings spellings, Faults faults, Remarks remarks) {
        this.tokens = tokens;
        this.spellings = spellings;
        this.faults = faults;
        this.remarks = remarks;
    }

    /** Looks at what follows a name that is declared as written. */
    void afterDeclared(Token name, int next) {
        Token after = Token.at(tokens, next);
        if (isShift(next) && isGlued(next) && endsInCounter(name.text())) {
            warn(name.span().through(tokens.get(next + 1).span()), say("formula.aSum"));
        } else if (after.is(Token.Kind.NAME)
                && isIndex(name)
                && PERIOD.matcher(after.text()).matches()) {
            warn(name.span().through(after.span()), say("formula.aProduct"));
        }
    }

    /** Looks at what follows the t of {@code Lt}, where only {@code L} is declared. */
    void afterCounter(Token name, String stem, int next) {
        if (!isShift(next)) {
            return;
        }
        Span span = name.span().through(tokens.get(next + 1).span());
        if (isGlued(next)) {
            ask(span, stem);
        } else {
            warn(span, say("formula.aSum"));
        }
    }

    /** Looks at a bracket after a name that is going to be read as a factor. */
    void inBrackets(Token name, String inside) {
        if (!PERIOD.matcher(inside).matches() && !BASE_YEAR.matcher(inside).matches()) {
            return;
        }
        Names.Kind kind = spellings.kindOf(name.text());
        boolean moves = kind == Names.Kind.INDEX || kind == Names.Kind.PRICE;
        boolean ofIndex = spellings.kindOf(Names.plain(name.text()).replaceFirst("0$", "")) == Names.Kind.INDEX;
        if (kind == Names.Kind.INDEX && YEAR.matcher(inside).matches()) {
            ask(name.span(), name.text());
        } else if (((moves || ofIndex) && BASE_YEAR.matcher(inside).matches())
                || (moves && PERIOD.matcher(inside).matches())) {
            warn(name.span(), say("formula.aProduct"));
        }
    }

    void ask(Span span, String name) {
        faults.add(span.fault(say("formula.whichValue", name, Diagnostic.quote(span.text()))));
    }

    private void warn(Span span, Text reading) {
        remarks.doubt(span.fault(say("formula.mayBePeriod", Diagnostic.quote(span.text()), reading))
                .as(Doubt.TIME_SUFFIX));
    }

    /** {@code Ln} and {@code Gas_t} do; {@code Rabatt} does not, and {@code Lohn} only if it is an index. */
    private boolean endsInCounter(String word) {
        String plain = Names.plain(word);
        return plain.matches(spellings.kindOf(word) == Names.Kind.INDEX ? ".+[tn]" : ".*[\\p{Lu}\\d_][tn]");
    }

    private boolean isShift(int sign) {
        Token number = Token.at(tokens, sign + 1);
        return (Token.at(tokens, sign).is(Operator.MINUS)
                        || Token.at(tokens, sign).is(Operator.PLUS))
                && number.is(Token.Kind.NUMBER)
                && number.text().matches("1?\\d");
    }

    private boolean isGlued(int sign) {
        return tokens.get(sign).glued() && tokens.get(sign + 1).glued();
    }

    private boolean isIndex(Token name) {
        return spellings.kindOf(name.text()) == Names.Kind.INDEX;
    }
}

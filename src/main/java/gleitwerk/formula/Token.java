package gleitwerk.formula;

import java.util.List;

/**
 * A piece of a formula's text.
 *
 * @param text without markup
 * @param glued whether it follows the piece before it with no space between
 */
record Token(Kind kind, Span span, String text, boolean glued) {
    enum Kind {
        NUMBER,
        NAME,
        /** That of a price, such as ct/kWh. */
        UNIT,
        OPERATOR,
        PERCENT,
        /** An opening bracket; after {@link Notation}, with the function's name before it if it starts a call. */
        OPEN,
        CLOSE,
        SEPARATOR,
        /** A character that only a heading can hold. */
        OTHER
    }

    /** What lies beyond either end of a formula. */
    private static final Token NONE =
            new Token(Kind.OTHER, Span.Source.unfiled("").whole(), "", false);

    static Token at(List<Token> tokens, int index) {
        return index >= 0 && index < tokens.size() ? tokens.get(index) : NONE;
    }

    static Token of(Operator operator, Span span) {
        return new Token(Kind.OPERATOR, span, operator.ascii(), false);
    }

    boolean is(Kind other) {
        return kind == other;
    }

    boolean is(Operator operator) {
        return kind == Kind.OPERATOR && text.equals(operator.ascii());
    }

    boolean isComparison() {
        return kind == Kind.OPERATOR && "<=>".indexOf(text.charAt(0)) >= 0;
    }

    boolean startsOperand() {
        return kind == Kind.NUMBER || kind == Kind.NAME || kind == Kind.OPEN;
    }

    boolean endsOperand() {
        return kind == Kind.NUMBER || kind == Kind.NAME || kind == Kind.CLOSE || kind == Kind.PERCENT;
    }

    /** How many brackets are open after this token, given how many were before it. */
    int depthAfter(int depth) {
        return kind == Kind.OPEN ? depth + 1 : kind == Kind.CLOSE ? Math.max(0, depth - 1) : depth;
    }

    /** This token and those up to the last as one, with another text. */
    Token through(Token last, String joined) {
        return new Token(kind, span.through(last.span), joined, glued);
    }
}

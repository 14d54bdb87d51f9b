package gleitwerk.formula;

/** A piece of a formula's text. */
record Token(Kind kind, Span span, String text) {
    enum Kind {
        NUMBER,
        NAME,
        OPERATOR,
        PERCENT,
        /** An opening bracket; after {@link Notation}, with the function's name as its text if it starts a call. */
        OPEN,
        CLOSE,
        SEPARATOR
    }

    boolean is(Operator operator) {
        return kind == Kind.OPERATOR && text.equals(operator.name());
    }

    boolean startsOperand() {
        return kind == Kind.NUMBER || kind == Kind.NAME || kind == Kind.OPEN;
    }

    boolean endsOperand() {
        return kind == Kind.NUMBER || kind == Kind.NAME || kind == Kind.CLOSE || kind == Kind.PERCENT;
    }

    static Token of(Operator operator, Span span) {
        return new Token(Kind.OPERATOR, span, operator.name());
    }
}

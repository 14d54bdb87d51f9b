package gleitwerk.formula;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Finds misplaced signs and brackets first, because exp4j would not say where they are. */
final class Grammar {
    static final int MAX_NESTING = 50;

    private static final String OPENING = "([{" + Markup.UNSEEN_OPEN;
    private static final String CLOSING = ")]}" + Markup.UNSEEN_CLOSE;

    private Grammar() {}

    static void check(List<Token> tokens) {
        Deque<Token> open = new ArrayDeque<>();
        boolean afterOperand = false;
        for (Token token : tokens) {
            boolean sign = token.is(Operator.PLUS) || token.is(Operator.MINUS);
            if (!afterOperand && !token.startsOperand() && !sign) {
                throw token.span()
                        .fault(say(
                                "formula.missingBefore",
                                Diagnostic.quote(token.span().text())))
                        .refusal();
            }
            trackBrackets(token, open);
            afterOperand = token.endsOperand();
        }
        if (!afterOperand) {
            throw tokens.get(tokens.size() - 1)
                    .span()
                    .fault(say("formula.missingAtEnd"))
                    .refusal();
        }
        if (!open.isEmpty()) {
            throw open.element().span().fault(say("formula.neverClosed")).refusal();
        }
    }

    static String closing(char bracket) {
        return String.valueOf(CLOSING.charAt(OPENING.indexOf(bracket)));
    }

    static boolean closes(Token close, Token open) {
        return close.text().equals(closing(open.text().charAt(open.text().length() - 1)));
    }

    private static void trackBrackets(Token token, Deque<Token> open) {
        if (token.kind() == Token.Kind.OPEN) {
            open.push(token);
            if (open.size() > MAX_NESTING) {
                throw token.span().fault(say("formula.tooDeep", MAX_NESTING)).refusal();
            }
        } else if (token.kind() == Token.Kind.CLOSE) {
            if (open.isEmpty() || !closes(token, open.pop())) {
                throw token.span()
                        .fault(say(
                                "formula.neverOpened",
                                Diagnostic.quote(token.span().text())))
                        .refusal();
            }
        } else if (token.kind() == Token.Kind.SEPARATOR
                && (open.isEmpty() || open.element().text().length() == 1)) {
            throw token.span().fault(say("formula.straySemicolon")).refusal();
        }
    }
}

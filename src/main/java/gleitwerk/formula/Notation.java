package gleitwerk.formula;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Suggestions;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a price sheet's shorthand into plain algebra: no "AP =" in front, every product written out, names resolved. */
final class Notation {
    static final String PREVIOUS = "prev";

    private final Span.Source source;
    private final Names names;
    private final List<Token> plain = new ArrayList<>();
    private final Faults faults = new Faults();

    Notation(Span.Source source, Names names) {
        this.source = source;
        this.names = names;
    }

    List<Token> normalise(List<Token> typed) {
        Deque<Token> rest = new ArrayDeque<>(withoutHeading(typed));
        while (!rest.isEmpty()) {
            Token token = rest.remove();
            append(token.kind() == Token.Kind.NAME ? word(token, rest) : token);
        }
        if (plain.isEmpty()) {
            throw source.whole().fault("nothing to calculate").refusal();
        }
        faults.attempt(() -> Grammar.check(plain));
        faults.refuseIfAny();
        return plain;
    }

    private List<Token> withoutHeading(List<Token> typed) {
        if (typed.size() < 2
                || typed.get(0).kind() != Token.Kind.NAME
                || !typed.get(1).is(Operator.EQUAL)) {
            return typed;
        }
        Token heading = typed.get(0);
        if (names.resolve(heading.text())
                .filter(name -> !name.equals(source.owner()))
                .isPresent()) {
            faults.add(heading.span()
                    .fault(Diagnostic.quote(heading.text()) + " stands before the equals sign")
                    .withHint("Write " + source.owner() + " there, or leave it out."));
        }
        return typed.subList(2, typed.size());
    }

    private Token word(Token word, Deque<Token> rest) {
        Token next = rest.peek();
        Optional<String> name = names.resolve(word.text());
        if (word.text().equals("x") && afterOperand() && next != null && (next.startsOperand() || name.isEmpty())) {
            if (name.isPresent()) {
                faults.add(word.span()
                        .fault("\"x\" could be the name or a multiplication")
                        .withHint("Write * for a multiplication."));
            }
            return Token.of(Operator.TIMES, word.span());
        }
        boolean call = next != null && next.kind() == Token.Kind.OPEN;
        if (call && name.isEmpty() && isFunction(word.text())) {
            return new Token(
                    Token.Kind.OPEN,
                    word.span().through(rest.remove().span()),
                    word.text().toLowerCase(Locale.ROOT));
        }
        if (name.isEmpty()) {
            faults.add(word.span()
                    .fault("unknown name " + Diagnostic.quote(word.text()))
                    .withHint(hint(word.text(), call)));
        }
        return new Token(Token.Kind.NAME, word.span(), name.orElse(word.text()));
    }

    static boolean isFunction(String word) {
        return word.equalsIgnoreCase(PREVIOUS) || Builtin.named(word).isPresent();
    }

    private @Nullable String hint(String word, boolean call) {
        List<String> functions = Suggestions.nearest(
                word,
                Stream.concat(Builtin.labels().stream(), Stream.of(PREVIOUS)).toList());
        return call && word.length() > 3 && !functions.isEmpty()
                ? Suggestions.didYouMean(functions)
                : names.hintFor(word);
    }

    private void append(Token token) {
        if (afterOperand() && token.startsOperand()) {
            Token before = plain.get(plain.size() - 1);
            // "1 000" and a subscript that has come loose, as in "L/L 0", would both multiply by zero.
            boolean loose = before.kind() == Token.Kind.NUMBER
                    || (before.kind() == Token.Kind.NAME && token.text().matches("[01]"));
            if (token.kind() == Token.Kind.NUMBER && loose) {
                faults.add(before.span()
                        .through(token.span())
                        .fault("a number that may belong to what stands before it")
                        .withHint("Remove the space, or write * for a multiplication."));
            }
            plain.add(Token.of(Operator.TIMES, token.span()));
        }
        plain.add(token);
    }

    private boolean afterOperand() {
        return !plain.isEmpty() && plain.get(plain.size() - 1).endsOperand();
    }
}

package gleitwerk.formula;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Doubt;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Suggestions;
import gleitwerk.message.Text;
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
    private final Remarks remarks;
    private final List<Token> plain = new ArrayList<>();
    private final Faults faults = new Faults();

    private Notation(Span.Source source, Names names, Remarks remarks) {
        this.source = source;
        this.names = names;
        this.remarks = remarks;
    }

    static List<Token> normalise(Span.Source source, Names names, Remarks remarks) {
        return new Notation(source, names, remarks).normalise();
    }

    private List<Token> normalise() {
        Spellings spellings = new Spellings(names);
        Heading heading = Heading.of(Lexer.scan(source, spellings), source.owner(), spellings);
        heading.check(source.owner(), spellings, faults, remarks);
        if (names.kindOf(source.owner()) == Names.Kind.PRICE) {
            refuseComparison(heading.body());
        }
        Deque<Token> rest = new ArrayDeque<>(NameReader.read(heading.body(), spellings, faults, remarks));
        while (!rest.isEmpty()) {
            Token token = rest.remove();
            switch (token.kind()) {
                case NAME -> append(word(token, rest));
                case UNIT -> unit(token, rest.isEmpty());
                case OTHER -> stray(token, rest.isEmpty());
                default -> append(token);
            }
        }
        if (plain.isEmpty()) {
            throw source.whole().fault(say("formula.empty")).refusal();
        }
        faults.attempt(() -> Grammar.check(plain));
        faults.refuseIfAny();
        return plain;
    }

    private static void refuseComparison(List<Token> body) {
        int depth = 0;
        for (Token token : body) {
            if (depth == 0 && token.isComparison()) {
                throw token.span()
                        .fault(say(
                                "formula.priceCompares",
                                Diagnostic.quote(token.span().text())))
                        .withHint(token.is(Operator.EQUAL) ? say("formula.keepOnlyFormula") : say("formula.writeLimit"))
                        .refusal();
            }
            depth = token.depthAfter(depth);
        }
    }

    private void unit(Token unit, boolean atEnd) {
        if (!atEnd && !last().is(Token.Kind.NUMBER)) {
            throw unit.span()
                    .fault(say("formula.strayUnit", Diagnostic.quote(unit.text())))
                    .refusal();
        }
        remarks.unitOfNumber(unit);
    }

    /** Only the full stop or comma of the sentence around the formula is passed over. */
    private void stray(Token token, boolean atEnd) {
        String text = token.text();
        if (atEnd && text.matches("[.,]") && !last().is(Token.Kind.NUMBER)) {
            return;
        }
        throw text.equals(",")
                ? token.span().fault(say("formula.strayComma")).refusal()
                : token.span()
                        .fault(say("formula.strayCharacter", Diagnostic.quote(text)))
                        .withHint(text.equals("≈") ? say("formula.leaveOutResult") : null)
                        .refusal();
    }

    private Token word(Token word, Deque<Token> rest) {
        Token next = rest.peek();
        Optional<String> name = names.resolve(word.text());
        if (next != null && isTimes(last(), word, next, name.isPresent())) {
            if (name.isPresent()) {
                faults.add(word.span().fault(say("formula.nameOrTimes")));
            }
            return Token.of(Operator.TIMES, word.span());
        }
        boolean call = next != null && next.is(Token.Kind.OPEN);
        if (call && name.isEmpty() && isFunction(word.text())) {
            Token open = rest.remove();
            return new Token(
                    Token.Kind.OPEN,
                    word.span().through(open.span()),
                    word.text().toLowerCase(Locale.ROOT) + open.text(),
                    word.glued());
        }
        if (name.isEmpty()) {
            faults.add(word.span()
                    .fault(say("formula.unknownName", Diagnostic.quote(word.text())))
                    .withHint(hint(word.text(), call)));
        }
        return word.through(word, name.orElse(word.text()));
    }

    static boolean isTimes(Token before, Token word, Token next, boolean declared) {
        return (before.endsOperand() || before.is(Token.Kind.UNIT))
                && (word.text().equals("x")
                        ? next.startsOperand() || !declared
                        : word.text().equals("X") && next.startsOperand() && !declared);
    }

    static boolean isCall(Token word, Token next) {
        return next.is(Token.Kind.OPEN) && isFunction(word.text());
    }

    static boolean isFunction(String word) {
        return word.equalsIgnoreCase(PREVIOUS) || Builtin.named(word).isPresent();
    }

    private @Nullable Text hint(String word, boolean call) {
        String plainWord = Names.plain(word);
        String half = plainWord.substring(0, plainWord.length() / 2);
        if (plainWord.equals(half + half + "0") && names.resolve(half).isPresent()) {
            return say("formula.lostBar", half);
        }
        List<String> functions = Suggestions.nearest(
                word,
                Stream.concat(Builtin.labels().stream(), Stream.of(PREVIOUS)).toList());
        return call && word.length() > 3 && !functions.isEmpty()
                ? Suggestions.didYouMean(functions)
                : names.hintFor(word);
    }

    private void append(Token token) {
        if (last().endsOperand() && token.startsOperand()) {
            if (token.is(Token.Kind.NUMBER)) {
                checkUnsigned(last(), token);
            }
            plain.add(Token.of(Operator.TIMES, token.span()));
        }
        plain.add(token);
    }

    private void checkUnsigned(Token before, Token number) {
        Span both = before.span().through(number.span());
        boolean afterName = before.is(Token.Kind.NAME);
        // "1 000" and a subscript that has come loose, as in "L/L 0", would both multiply by zero.
        if (before.is(Token.Kind.NUMBER) || (afterName && number.text().matches("[01]"))) {
            faults.add(both.fault(say("formula.looseNumber")));
        } else if (afterName && (isIndex(before.text()) || isIndex(before.text().replaceFirst("0$", "")))) {
            remarks.doubt(both.fault(say("formula.timesNumber", before.text())).as(Doubt.DOUBTFUL_NOTATION));
        }
    }

    private boolean isIndex(String name) {
        return names.kindOf(name) == Names.Kind.INDEX;
    }

    private Token last() {
        return Token.at(plain, plain.size() - 1);
    }
}

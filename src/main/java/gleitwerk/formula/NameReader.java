package gleitwerk.formula;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Doubt;
import gleitwerk.diagnostic.Faults;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Makes one token of each name, however it is printed: {@code CO2-Abzug}, {@code L neu}, {@code L(0)}, {@code L°}. */
final class NameReader {
    /** No name, and no suffix in brackets, has more tokens. */
    private static final int LONGEST = 24;

    private final List<Token> tokens;
    private final Spellings spellings;
    private final TimeSuffixes times;
    private final Remarks remarks;
    private int next;

    private NameReader(List<Token> tokens, Spellings spellings, Faults faults, Remarks remarks) {
        this.tokens = tokens;
        this.spellings = spellings;
        this.times = new TimeSuffixes(tokens, spellings, faults, remarks);
        this.remarks = remarks;
    }

    static List<Token> read(List<Token> tokens, Spellings spellings, Faults faults, Remarks remarks) {
        NameReader reader = new NameReader(tokens, spellings, faults, remarks);
        List<Token> read = new ArrayList<>();
        while (reader.next < tokens.size()) {
            read.add(reader.isWord(reader.next) ? reader.name() : tokens.get(reader.next++));
        }
        return read;
    }

    private boolean isWord(int index) {
        Token token = at(index);
        return token.is(Token.Kind.NAME) && (!Notation.isCall(token, at(index + 1)) || spellings.isKnown(token.text()));
    }

    private Token name() {
        Token name = spelt(words());
        int end = at(next).is(Token.Kind.OPEN) ? endOfBrackets(next) : Integer.MAX_VALUE;
        if (end <= tokens.size()) {
            times.inBrackets(name.through(at(end - 1), name.text()), mark(tokens.subList(next + 1, end - 1)));
        }
        return name;
    }

    private Token spelt(Token words) {
        if (spellings.isKnown(words.text())) {
            times.afterDeclared(words, next);
            return withMark(words);
        }
        return spellings
                .respelt(words.text())
                .map(name -> withMark(words.through(words, name)))
                .or(() -> spellings.suffixed(words.text()).map(split -> withSuffix(words, split)))
                .orElse(words);
    }

    /** The longest run of words that is a name. Words that are all names by themselves need it declared as written. */
    private Token words() {
        int start = next++;
        for (int end = endOfWords(start); end > start + 1; end--) {
            List<Token> run = tokens.subList(start, end);
            String joined = join(run);
            boolean apart = areKnown(run);
            if (apart ? spellings.isKnown(joined) : spellings.isReadable(joined) && !subtracts(joined)) {
                next = end;
                Token name = tokens.get(start).through(tokens.get(end - 1), joined);
                if (apart && joined.matches(".*-\\p{L}.*")) {
                    remarks.doubt(name.span()
                            .fault(say("formula.nameOrDifference", Diagnostic.quote(joined)))
                            .as(Doubt.DOUBTFUL_NOTATION));
                }
                return name;
            }
        }
        return tokens.get(start);
    }

    /** Whether {@code Lneu-1} would be taken for a name with the suffix "-1". */
    private boolean subtracts(String joined) {
        return !spellings.isKnown(joined)
                && spellings
                        .suffixed(joined)
                        .filter(split -> split.written().startsWith("-"))
                        .isPresent();
    }

    private int endOfWords(int start) {
        int end = start + 1;
        while (end < start + LONGEST && continuesWords(end)) {
            end++;
        }
        return end;
    }

    private boolean continuesWords(int index) {
        Token token = at(index);
        return isWord(index)
                || token.is(Token.Kind.NUMBER)
                || (token.is(Operator.MINUS) && token.glued() && at(index + 1).glued());
    }

    /** A suffix that is set off from its name: in brackets, raised, or a degree sign for a raised 0. */
    private Token withMark(Token name) {
        boolean raised = at(next).is(Operator.POWER);
        int start = raised ? next + 1 : next;
        boolean bracketed = at(start).is(Token.Kind.OPEN);
        int end = bracketed ? endOfBrackets(start) : start + 1;
        boolean marked = bracketed || raised || at(start).text().equals("°");
        Names.Kind kind = marked ? spellings.kindOf(name.text()) : Names.Kind.UNDECLARED;
        if (kind == Names.Kind.UNDECLARED || end > tokens.size()) {
            return name;
        }
        List<Token> inside = bracketed ? tokens.subList(start + 1, end - 1) : tokens.subList(start, end);
        String written = mark(inside);
        Optional<Suffix.Split> split = Suffix.of(written)
                .map(suffix -> new Suffix.Split(Names.plain(name.text()), written, suffix))
                .filter(found -> areKnown(inside) ? isNoFactor(found, kind, raised) : !(raised && found.counts()));
        if (split.isEmpty()) {
            return name;
        }
        next = end;
        return meaning(name.through(at(end - 1), name.text()), split.get());
    }

    private static String mark(List<Token> run) {
        return Names.plain(join(run)).replace(" ", "");
    }

    /** Whether a mark that could be a factor or exponent makes no sense as one. */
    private boolean isNoFactor(Suffix.Split split, Names.Kind kind, boolean raised) {
        return switch (split.written()) {
            case "°" -> true;
            case "0" -> kind != Names.Kind.OTHER || (!raised && spellings.isKnown(split.word()));
            case "-1" -> kind == Names.Kind.INDEX && !raised;
            default -> false;
        };
    }

    /** Beyond the formula's end if the bracket holds more than a suffix can. */
    private int endOfBrackets(int open) {
        for (int i = open + 1; i < open + LONGEST && mayBeInSuffix(at(i)); i++) {
            if (at(i).is(Token.Kind.CLOSE)) {
                return Grammar.closes(at(i), at(open)) ? i + 1 : Integer.MAX_VALUE;
            }
        }
        return Integer.MAX_VALUE;
    }

    private static boolean mayBeInSuffix(Token token) {
        return !token.is(Token.Kind.OPEN) && !token.is(Operator.TIMES) && !token.is(Operator.DIVIDED);
    }

    private Token withSuffix(Token words, Suffix.Split split) {
        if (split.counts()) {
            times.afterCounter(words, split.stem(), next);
        }
        return meaning(words, split);
    }

    private Token meaning(Token whole, Suffix.Split split) {
        if (split.suffix() == Suffix.EARLIER) {
            times.ask(whole.span(), split.stem());
        }
        return whole.through(whole, split.word());
    }

    /** Whether the tokens make sense one by one. */
    private boolean areKnown(List<Token> run) {
        return run.stream()
                .filter(token -> token.is(Token.Kind.NAME))
                .allMatch(word -> word.text().equals("x") || spellings.isKnown(word.text()));
    }

    private static String join(List<Token> run) {
        StringBuilder joined = new StringBuilder();
        run.forEach(token ->
                joined.append(token.glued() || joined.isEmpty() ? "" : " ").append(token.text()));
        return joined.toString();
    }

    private Token at(int index) {
        return Token.at(tokens, index);
    }
}

package gleitwerk.formula;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Doubt;
import gleitwerk.diagnostic.Faults;
import gleitwerk.number.Units;
import java.util.List;

/**
 * What stands before the equals sign and only says what is being calculated, such as {@code Arbeitspreis (AP)}.
 *
 * @param tokens without the sign; empty if there is no heading
 * @param body the formula proper
 */
record Heading(List<Token> tokens, List<Token> body) {

    /** Cuts at the first equals sign outside brackets, whatever stands before it. */
    static Heading cut(List<Token> all) {
        int depth = 0;
        for (int i = 0; i < all.size(); i++) {
            if (depth == 0 && all.get(i).is(Operator.EQUAL)) {
                return new Heading(all.subList(0, i), all.subList(i + 1, all.size()));
            }
            depth = all.get(i).depthAfter(depth);
        }
        return new Heading(List.of(), all);
    }

    /** Where something is calculated before the sign, the sign compares and there is no heading. */
    static Heading of(List<Token> all, String owner, Spellings spellings) {
        Heading cut = cut(all);
        return cut.tokens.isEmpty() || !(cut.calculates(owner) || cut.isProduct(owner, spellings))
                ? cut
                : new Heading(List.of(), all);
    }

    private boolean calculates(String owner) {
        int depth = 0;
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            boolean call = Notation.isCall(token, at(i + 1));
            boolean times = i > 0
                    && (token.is(Operator.TIMES)
                            || (token.text().equals("x") && at(i + 1).startsOperand()));
            if (call || times || (depth == 0 && token.is(Token.Kind.OPERATOR) && !isPunctuation(i, owner))) {
                return true;
            }
            depth = token.depthAfter(depth);
        }
        boolean factor = at(0).is(Token.Kind.NUMBER)
                && at(1).startsOperand()
                && !at(0).text().matches("[1-9]\\d?\\.\\d.*");
        return factor || tokens.stream().noneMatch(token -> token.is(Token.Kind.NAME));
    }

    /** As in "• AP", "Preis: AP", "Wärme-Arbeitspreis", "GP/kW", "AP 2024/25" and "APt+1". */
    private boolean isPunctuation(int index, String owner) {
        Token sign = at(index);
        Token before = at(index - 1);
        Token after = at(index + 1);
        if (index == 0) {
            return !after.glued();
        }
        if (after.is(Token.Kind.NUMBER)) {
            boolean period = before.text().matches("[\\d.]+|.*[tn]");
            return sign.isComparison() ? Units.isQuantity(at(index + 2).text()) : period && sign.glued();
        }
        boolean ownAgain = after.text().startsWith(owner) && at(0).text().startsWith(owner);
        boolean joinsWords = sign.is(Operator.MINUS) || sign.span().text().equals(":");
        return joinsWords ? !ownAgain : sign.is(Operator.DIVIDED) && Units.isQuantity(after.text());
    }

    /** As in the term {@code G H = 4}. */
    private boolean isProduct(String owner, Spellings spellings) {
        return tokens.size() > 1
                && tokens.stream()
                        .filter(token -> token.is(Token.Kind.NAME))
                        .allMatch(word -> spellings
                                .names()
                                .resolve(word.text())
                                .filter(name -> !name.equals(owner))
                                .isPresent())
                && tokens.stream().noneMatch(token -> token.is(Token.Kind.UNIT) || token.is(Token.Kind.OTHER));
    }

    /** The names in it, each as one token. */
    List<Token> words(Spellings spellings) {
        return NameReader.read(tokens, spellings, new Faults(), new Remarks()).stream()
                .filter(token -> token.is(Token.Kind.NAME))
                .toList();
    }

    /** A heading that names something else shows that the formula was pasted into the wrong place. */
    void check(String owner, Spellings spellings, Faults faults, Remarks remarks) {
        tokens.stream().filter(token -> token.is(Token.Kind.UNIT)).forEach(remarks::unitOfHeading);
        List<Token> words = words(spellings);
        for (Token word : words) {
            String name = withoutYear(word.text(), spellings);
            boolean describes = !word.equals(words.get(0))
                    && (Units.isQuantity(name) || Suffix.of(name).isPresent() || name.matches("year|month"));
            if (describes || spellings.names().resolve(name).orElse(owner).equals(owner)) {
                continue;
            }
            String written = word.span().text();
            Diagnostic fault = word.span().fault(say("formula.otherHeading", Diagnostic.quote(written), owner));
            // Stored contracts have any single word there that is not itself a name.
            if (tokens.size() == 1 && Names.isName(written) && !spellings.isKnown(written)) {
                remarks.doubt(fault.as(Doubt.DOUBTFUL_NOTATION));
            } else {
                faults.add(fault);
            }
        }
    }

    static String withoutYear(String word, Spellings spellings) {
        return spellings.isKnown(word) ? word : Names.plain(word).replaceFirst("(?:19|20)\\d\\d$", "");
    }

    private Token at(int index) {
        return Token.at(tokens, index);
    }
}

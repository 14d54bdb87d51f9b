package gleitwerk.formula;

import gleitwerk.diagnostic.Faults;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The names in a formula's text, found before all of them are declared.
 *
 * @param heading the name before the equals sign, if there is one
 * @param names in their plain spelling: {@code L0} for {@code Lo}
 */
public record Words(Optional<String> heading, List<String> names) {
    private static final Words NONE = new Words(Optional.empty(), List.of());

    /** Text that cannot be read has none; parsing it says why. */
    public static Words of(String formula, Collection<String> declared) {
        return formula.length() > Formula.MAX_LENGTH
                ? NONE
                : new Faults()
                        .get(() -> read(Span.Source.unfiled(formula), declared))
                        .orElse(NONE);
    }

    private static Words read(Span.Source source, Collection<String> declared) {
        Spellings spellings = new Spellings(LikelyNames.in(source, declared));
        List<Token> tokens = Lexer.scan(source, spellings);
        Heading cut = Heading.cut(tokens);
        Optional<String> owner = owner(cut.words(spellings), names(cut.body(), spellings), spellings);
        Heading heading = Heading.of(tokens, owner.orElse(""), spellings);
        return new Words(owner.filter(name -> !heading.tokens().isEmpty()), names(heading.body(), spellings));
    }

    /** Of several words, the one whose base the formula uses, or else an abbreviation, or else the first. */
    private static Optional<String> owner(List<Token> heading, List<String> used, Spellings spellings) {
        List<String> words = heading.stream()
                .map(word -> Heading.withoutYear(word.text(), spellings))
                .map(word -> spellings.names().resolve(word).orElse(word))
                .toList();
        return Stream.of(
                        words.stream().filter(word -> used.contains(word + "0")),
                        words.stream().filter(word -> word.matches("\\p{Lu}{2}.*")),
                        words.stream().filter(word -> word.matches("\\p{Lu}.*")),
                        words.stream())
                .flatMap(candidates -> candidates)
                .findFirst();
    }

    private static List<String> names(List<Token> body, Spellings spellings) {
        List<Token> tokens = NameReader.read(body, spellings, new Faults(), new Remarks());
        Set<String> names = new LinkedHashSet<>();
        for (int i = 0; i < tokens.size(); i++) {
            Token word = tokens.get(i);
            Token next = Token.at(tokens, i + 1);
            boolean call = Notation.isCall(word, next);
            boolean times = Notation.isTimes(Token.at(tokens, i - 1), word, next, spellings.isKnown(word.text()));
            if (word.is(Token.Kind.NAME) && !call && !times) {
                names.add(Names.plain(spellings.names().resolve(word.text()).orElse(word.text())));
            }
        }
        return List.copyOf(names);
    }
}

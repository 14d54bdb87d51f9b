package gleitwerk.formula;

import gleitwerk.diagnostic.Faults;
import gleitwerk.message.Text;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The names that a pasted formula seems to need, so that it can be read as it will be once they are declared. */
record LikelyNames(Set<String> offered) implements Names {
    private static final Pattern TIMES = Pattern.compile("(?:^|(?<=[\\do]))x(?=[\\p{Lu}\\d]|$)");

    static LikelyNames in(Span.Source formula, Collection<String> declared) {
        Set<String> names = declared.stream().map(Names::plain).collect(Collectors.toCollection(HashSet::new));
        Spellings known = new Spellings(new LikelyNames(Set.copyOf(names)));
        List<String> words = NameReader.read(Lexer.scan(formula, known), known, new Faults(), new Remarks()).stream()
                .filter(token -> token.is(Token.Kind.NAME) && !known.isKnown(token.text()))
                .flatMap(token -> TIMES.splitAsStream(Names.plain(token.text())))
                .filter(word -> Names.isName(word) && !isSignOrSuffix(word))
                .map(word -> Heading.withoutYear(word, known))
                .toList();
        words.forEach(word -> names.add(stem(word, words)));
        return new LikelyNames(Set.copyOf(names));
    }

    private static boolean isSignOrSuffix(String word) {
        return word.equals("X") || Notation.isFunction(word) || Suffix.of(word).isPresent();
    }

    /** {@code Lo} is the base of L beside {@code L} or {@code Lneu}, but {@code Netto} and {@code Gehalt} are names. */
    private static String stem(String word, List<String> words) {
        return Suffix.splits(word).stream()
                .filter(split -> split.written().matches("0|(?i:neu|aktuell)")
                        || (split.written().length() > 1 && split.stem().matches("[\\p{Lu}\\d]+"))
                        || words.stream().anyMatch(other -> !other.equals(word) && hasStem(other, split.stem())))
                .map(Suffix.Split::stem)
                .findFirst()
                .orElse(word);
    }

    private static boolean hasStem(String word, String stem) {
        return word.startsWith(stem)
                && (word.equals(stem)
                        || Suffix.splits(word).stream()
                                .anyMatch(split -> split.stem().equals(stem)));
    }

    @Override
    public Optional<String> resolve(String word) {
        String plain = Names.plain(word);
        if (offered.contains(plain)) {
            return Optional.of(plain);
        }
        String stem = plain.replaceFirst("[01]$", "");
        return offered.contains(stem) ? Optional.of(plain.endsWith("0") ? plain : stem) : Optional.empty();
    }

    @Override
    public Kind kindOf(String name) {
        return offered.contains(name) ? Kind.INDEX : Kind.UNDECLARED;
    }

    @Override
    public @Nullable Text hintFor(String word) {
        return null;
    }
}

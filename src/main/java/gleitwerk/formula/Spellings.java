package gleitwerk.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Finds the name behind a word that the contract does not declare in that spelling. It never picks one of two. */
final class Spellings {
    private final Names names;
    private final Map<String, List<String>> alike = new HashMap<>();

    Spellings(Names names) {
        this.names = names;
    }

    Names names() {
        return names;
    }

    /** Whether the word is a name as it stands, which wins over every other reading. */
    boolean isKnown(String word) {
        return names.resolve(word).isPresent();
    }

    boolean isReadable(String word) {
        return isKnown(word) || respelt(word).isPresent() || suffixed(word).isPresent();
    }

    /** What the word is declared as. {@code L0} and {@code L1} are not {@code L}. */
    Names.Kind kindOf(String word) {
        return names.resolve(word)
                .filter(name -> Names.plain(name).equals(Names.plain(word)))
                .map(names::kindOf)
                .orElse(Names.Kind.UNDECLARED);
    }

    /** A PDF prints {@code B_an} as {@code Ban} or {@code B an}. */
    Optional<String> respelt(String word) {
        List<String> same = alike(word).stream()
                .filter(name -> squeezed(name).equals(squeezed(word)))
                .toList();
        return same.size() == 1 && !word.endsWith("_") ? Optional.of(same.get(0)) : Optional.empty();
    }

    /** Nothing for a word that looks like another name: beside {@code LO}, {@code Lo} may be a slip. */
    Optional<Suffix.Split> suffixed(String word) {
        List<Suffix.Split> splits = Suffix.splits(word).stream()
                .flatMap(split ->
                        declared(split.stem())
                                .map(stem -> new Suffix.Split(stem, split.written(), split.suffix()))
                                .stream())
                .toList();
        return splits.size() == 1 && alike(word).isEmpty() && !mayBeFactor(splits.get(0), word)
                ? Optional.of(splits.get(0))
                : Optional.empty();
    }

    /** After a value, as in {@code Zuschlag t} or {@code wt}, the letter may be a number of years that is not declared yet. */
    private boolean mayBeFactor(Suffix.Split split, String word) {
        return split.counts() && kindOf(split.stem()) == Names.Kind.OTHER && word.matches(".*[ \\p{Ll}][tni]");
    }

    private Optional<String> declared(String stem) {
        return (isKnown(stem) ? Optional.of(stem) : respelt(stem))
                .filter(name -> kindOf(name) != Names.Kind.UNDECLARED);
    }

    private List<String> alike(String word) {
        if (alike.isEmpty()) {
            alike.putAll(names.offered().stream().collect(Collectors.groupingBy(Spellings::looks)));
        }
        return alike.getOrDefault(looks(word), List.of());
    }

    private static String looks(String word) {
        return squeezed(word).toLowerCase(Locale.ROOT);
    }

    private static String squeezed(String word) {
        return Names.plain(word).replace("_", "").replace(" ", "");
    }
}

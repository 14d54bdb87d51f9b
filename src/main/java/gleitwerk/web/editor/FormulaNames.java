package gleitwerk.web.editor;

import gleitwerk.contract.CalendarName;
import gleitwerk.formula.Names;
import gleitwerk.formula.Words;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The names that a draft's formulas use and those that it declares, read even while the draft does not load. */
final class FormulaNames {
    private final DraftText draft;
    private final Set<String> declared = new HashSet<>();
    private final Map<Place, List<String>> words = new HashMap<>();
    private final Set<String> used = new HashSet<>();

    FormulaNames(DraftText draft) {
        this.draft = draft;
        List<Place> entries = Stream.of("values", "indices", "tables", "terms", "prices")
                .flatMap(section -> draft.entries(section).stream())
                .toList();
        entries.forEach(entry -> declared.add(Names.plain(entry.key())));
        entries.stream()
                .filter(entry -> draft.has(entry.at("formula")))
                .forEach(entry ->
                        words.put(entry, read(draft.text(entry.at("formula"))).names()));
        words.values().forEach(used::addAll);
    }

    Words read(String formula) {
        return Words.of(formula, declared);
    }

    private List<String> wordsOf(Place entry) {
        return words.getOrDefault(entry, List.of());
    }

    Optional<Place> firstPriceWith(String name) {
        return draft.entries("prices").stream()
                .filter(price -> wordsOf(price).contains(Names.plain(name)))
                .findFirst();
    }

    boolean isDeclared(String name) {
        return declared.contains(Names.plain(name));
    }

    boolean usesBaseOf(String name) {
        return used.contains(Names.plain(name) + "0") && !declared.contains(Names.plain(name) + "0");
    }

    /** What the formula of a price or term needs declared. G, G1 and G0 count as the one name G. */
    List<String> undeclaredIn(Place entry) {
        return wordsOf(entry).stream()
                .filter(word ->
                        !declared.contains(word) && CalendarName.named(word).isEmpty())
                .map(this::stem)
                .filter(word -> !declared.contains(word))
                .distinct()
                .toList();
    }

    private String stem(String word) {
        String stem = word.substring(0, word.length() - 1);
        boolean base = word.endsWith("0") && (declared.contains(stem) || used.contains(stem));
        return base ? stem : word;
    }
}

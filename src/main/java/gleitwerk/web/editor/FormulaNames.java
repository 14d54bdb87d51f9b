package gleitwerk.web.editor;

import gleitwerk.contract.CalendarName;
import gleitwerk.formula.Names;
import gleitwerk.formula.Words;
import gleitwerk.json.JsonEdit;
import gleitwerk.json.JsonValue;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The names that a draft's formulas use and those that it declares, read even while the draft does not load. */
final class FormulaNames {
    private final Set<String> declared = new HashSet<>();
    private final Set<String> used = new LinkedHashSet<>();

    FormulaNames(JsonValue root) {
        List<JsonValue> entries = Stream.of("values", "indices", "tables", "terms", "prices")
                .flatMap(section -> entries(root, section).stream())
                .toList();
        entries.forEach(entry -> declared.add(Names.plain(entry.key())));
        entries.forEach(entry -> used.addAll(wordsOf(entry)));
    }

    static List<JsonValue> entries(JsonValue root, String section) {
        return JsonEdit.find(root, List.of(section))
                .filter(JsonValue::isObject)
                .map(JsonValue::children)
                .orElse(List.of());
    }

    Words read(String formula) {
        return Words.of(formula, declared);
    }

    private List<String> wordsOf(JsonValue entry) {
        return JsonEdit.find(entry, List.of("formula"))
                .map(formula -> read(formula.text()).names())
                .orElse(List.of());
    }

    boolean isDeclared(String name) {
        return declared.contains(Names.plain(name));
    }

    boolean usesBaseOf(String name) {
        return used.contains(Names.plain(name) + "0") && !declared.contains(Names.plain(name) + "0");
    }

    /** What the formula of a price or term needs declared. G, G1 and G0 count as the one name G. */
    List<String> undeclaredIn(JsonValue entry) {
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

package gleitwerk.web.editor;

import gleitwerk.formula.Words;
import gleitwerk.json.JsonEdit;
import java.util.List;
import java.util.stream.Stream;

/** Adds prices, and says what the names in their formulas are. */
final class Declarations {
    private static final List<String> SECTIONS = List.of("values", "indices", "terms", "prices");

    private Declarations() {}

    /** A name that comes with its base value, as G with G0, is an index. The user says what the others are. */
    static DraftText addPrice(DraftText draft, String formula) {
        Words words = draft.names().read(formula);
        String wanted = nameOf(words);
        String name = Stream.iterate(1, i -> i + 1)
                .map(i -> i == 1 ? wanted : wanted + "_" + i)
                .filter(candidate -> !draft.names().isDeclared(candidate))
                .findFirst()
                .orElseThrow();
        Place price = Place.of("prices", name);
        DraftText added =
                draft.set(price, price(formula, words.names().contains(name + "0") || formula.contains("prev(")));
        FormulaNames names = added.names();
        for (String open : names.undeclaredIn(price)) {
            added = names.usesBaseOf(open) ? declare(added, Place.of("indices", open)) : added;
        }
        return added;
    }

    private static String nameOf(Words words) {
        return words.heading()
                .map(heading -> heading.matches(".+1") && !words.names().contains(heading + "0")
                        ? withoutLast(heading)
                        : heading)
                .or(() -> words.names().stream()
                        .findFirst()
                        .filter(first -> first.matches(".+0"))
                        .map(Declarations::withoutLast))
                .orElse("P");
    }

    private static String withoutLast(String word) {
        return word.substring(0, word.length() - 1);
    }

    /** Puts the name into that section, with empty fields, and takes it out of any other. */
    static DraftText declare(DraftText draft, Place entry) {
        boolean hasBase = draft.names().usesBaseOf(entry.key());
        DraftText without = draft;
        for (String section : SECTIONS) {
            without = without.remove(Place.of(section, entry.key()));
        }
        return without.set(
                entry,
                switch (entry.parent().path()) {
                    case "indices" -> "{ \"series\": \"\", \"window\": \"\"" + base(hasBase) + " }";
                    case "prices" -> price("", hasBase);
                    case "terms" -> "{ \"formula\": \"\" }";
                    case "values" -> "\"\"";
                    default -> throw Edits.unknown(entry.path());
                });
    }

    private static String price(String formula, boolean hasBase) {
        return "{ \"formula\": " + JsonEdit.quote(formula) + base(hasBase) + ", \"unit\": \"\", \"round\": \"\" }";
    }

    private static String base(boolean needed) {
        return needed ? ", \"base\": \"\"" : "";
    }
}

package gleitwerk.web.editor;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Stream;

/** Makes an id or a code of a name. */
final class Slug {
    private static final int LONGEST = 60;

    private Slug() {}

    /** "Fernwärme Süd" gives {@code fernwaerme-sued}, with a number if that is taken. Empty if it has no letter or digit. */
    static String of(String name, Collection<String> taken) {
        String spelled = Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace("ä", "ae")
                .replace("ö", "oe")
                .replace("ü", "ue")
                .replace("ß", "ss");
        String words = Normalizer.normalize(spelled, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^a-z0-9]+", "-");
        String slug = words.substring(0, Math.min(LONGEST, words.length())).replaceAll("^-|-$", "");
        return Stream.iterate(1, i -> i + 1)
                .map(i -> i == 1 ? slug : slug + "-" + i)
                .filter(candidate -> taken.stream().noneMatch(candidate::equalsIgnoreCase))
                .findFirst()
                .orElseThrow();
    }
}

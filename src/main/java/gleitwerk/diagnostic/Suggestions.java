package gleitwerk.diagnostic;

import static gleitwerk.message.Message.say;

import gleitwerk.message.Text;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;

/** Finds what a misspelt word was meant to be. */
public final class Suggestions {
    private static final int MOST_NEAR = 3;
    private static final int MOST_LISTED = 20;

    private Suggestions() {}

    /** "Did you mean …?" with the nearest candidates, or else the choices, or nothing if there are too many. */
    public static @Nullable Text hint(String word, Collection<String> candidates) {
        List<String> near = nearest(word, candidates);
        if (!near.isEmpty()) {
            return didYouMean(near);
        }
        return candidates.isEmpty() || candidates.size() > MOST_LISTED ? null : say("diagnostic.known", candidates);
    }

    public static Text didYouMean(List<String> near) {
        return say(
                "diagnostic.didYouMean",
                Text.any(near.stream().map(Diagnostic::quote).toList()));
    }

    public static List<String> nearest(String word, Collection<String> candidates) {
        int allowed = word.length() <= 2 ? 1 : Math.min(30, Math.max(2, word.length() / 3));
        LevenshteinDistance distance = new LevenshteinDistance(allowed);
        NavigableMap<Integer, List<String>> byDistance = new TreeMap<>();
        for (String candidate : new LinkedHashSet<>(candidates)) {
            int edits = distance.apply(asItLooks(word), asItLooks(candidate));
            if (edits >= 0 && edits < word.length()) {
                byDistance.computeIfAbsent(edits, key -> new ArrayList<>()).add(candidate);
            }
        }
        return byDistance.isEmpty()
                ? List.of()
                : byDistance.firstEntry().getValue().stream().limit(MOST_NEAR).toList();
    }

    /** Text copied from a PDF confuses O with 0 and I with 1, so those count as no difference. */
    private static String asItLooks(String word) {
        return word.toLowerCase(Locale.ROOT).replace('o', '0').replace('i', '1');
    }
}

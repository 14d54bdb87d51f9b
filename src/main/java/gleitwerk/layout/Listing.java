package gleitwerk.layout;

import static gleitwerk.message.Message.say;

import gleitwerk.message.Text;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Shows what a file holds on one screen, in lines that each pick their series after {@code --series}. */
final class Listing {
    private static final int SHOWN = 18;

    private final String file;
    private final List<Entry> entries;
    private final Map<String, Integer> sharing = new HashMap<>();

    Listing(String file, List<Entry> entries) {
        this.file = file;
        this.entries = entries;
        for (Entry entry : entries) {
            Stream.concat(entry.lines().stream(), entry.offer().code().stream())
                    .distinct()
                    .forEach(text -> sharing.merge(text, 1, Integer::sum));
        }
    }

    /** Its code if that is enough to pick it, else its line. */
    String selectorOf(Entry entry) {
        return entry.offer().code().filter(this::isUnique).orElseGet(() -> lineOf(entry));
    }

    Text all() {
        List<Entry> codedFirst = entries.stream()
                .sorted(Comparator.comparing(entry -> entry.offer().codes().isEmpty()))
                .toList();
        return of(
                codedFirst,
                entries.size() >= Contents.LISTED
                        ? say("layout.holdsAtLeast", file, entries.size())
                        : say("layout.holds", file, entries.size()));
    }

    Text of(List<Entry> some, Text heading) {
        List<Text> lines = some.stream().limit(SHOWN).map(this::shown).toList();
        return Text.lines(
                heading,
                Text.join("\n", lines),
                some.size() > SHOWN ? say("layout.moreSeries", some.size() - SHOWN) : Text.NONE);
    }

    /** On the command line it is there to be pasted, so it is alike in each language. */
    private Text shown(Entry entry) {
        String tab = entry.contents().tab;
        return say(
                "layout.line",
                quoted(lineOf(entry)),
                Text.sentences(entry.offer(), tab.isEmpty() ? "" : "[" + tab + "]"));
    }

    private String lineOf(Entry entry) {
        List<String> lines = entry.lines();
        return lines.stream()
                .filter(line -> !line.isEmpty() && isUnique(line))
                .findFirst()
                .orElse(lines.get(lines.size() - 1));
    }

    private boolean isUnique(String text) {
        return sharing.getOrDefault(text, 0) == 1;
    }

    private static String quoted(String line) {
        return line.matches("[\\p{L}\\d][\\p{L}\\d._-]*") ? line : '"' + line + '"';
    }
}

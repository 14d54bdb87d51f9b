package gleitwerk.layout;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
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

    String all() {
        List<Entry> codedFirst = entries.stream()
                .sorted(Comparator.comparing(entry -> entry.offer().codes().isEmpty()))
                .toList();
        String count = (entries.size() >= Contents.LISTED ? "at least " : "") + entries.size();
        return of(codedFirst, file + " holds " + count + " series:");
    }

    String of(List<Entry> some, String heading) {
        return heading
                + some.stream()
                        .limit(SHOWN)
                        .map(entry -> "\n    " + quoted(lineOf(entry)))
                        .collect(Collectors.joining())
                + (some.size() > SHOWN
                        ? "\nand " + (some.size() - SHOWN) + " more. --series WORD lists those with that word."
                        : "");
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

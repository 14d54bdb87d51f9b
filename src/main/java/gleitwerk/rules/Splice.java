package gleitwerk.rules;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A place in a {@code .dslr} file at which other lines go in, while those before and after it stay as they are. */
public record Splice(String file, List<String> before, List<String> replaced, List<String> after) {
    public static Splice ofWhole(String file, String text) {
        return new Splice(file, List.of(), linesOf(text), List.of());
    }

    public static Splice of(String file, String text, Passage passage) {
        List<String> lines = linesOf(text);
        return new Splice(
                file,
                lines.subList(0, passage.firstLine() - 1),
                lines.subList(passage.firstLine() - 1, passage.lastLine()),
                lines.subList(passage.lastLine(), lines.size()));
    }

    /** Below an empty line, unless the file is empty. */
    public static Splice atEnd(String file, String text) {
        List<String> lines = new ArrayList<>(linesOf(text));
        if (!lines.isEmpty() && !lines.get(lines.size() - 1).isBlank()) {
            lines.add("");
        }
        return new Splice(file, lines, List.of(), List.of());
    }

    private static List<String> linesOf(String text) {
        return text.lines().toList();
    }

    /** The whole file. Refuses if a comment would reach across either seam, which could switch rules off unseen. */
    public String with(String text) {
        List<String> inserted = linesOf(text.stripTrailing());
        // A rule that is removed takes the empty line below it along.
        List<String> rest =
                inserted.isEmpty() && !after.isEmpty() && after.get(0).isBlank()
                        ? after.subList(1, after.size())
                        : after;
        if (isInComment(before) || isInComment(inserted) || (isInComment(replaced) && !after.isEmpty())) {
            int line = isInComment(inserted) ? before.size() + inserted.size() : 0;
            throw Diagnostic.at(Location.of(file, line), say("ruleFiles.openComment"))
                    .refusal();
        }
        return Stream.of(before, inserted, rest)
                .flatMap(List::stream)
                .map(line -> line + "\n")
                .collect(Collectors.joining());
    }

    private static boolean isInComment(List<String> lines) {
        List<SourceLine> read = SourceLine.allOf(String.join("\n", lines) + "\nnext");
        return read.get(read.size() - 1).code().isEmpty();
    }

    /** The line of that text, counted from 1, at which something is found in the whole file; nothing if it is elsewhere. */
    public Optional<Integer> lineIn(String text, @Nullable Location location) {
        return Optional.ofNullable(location)
                .filter(place -> place.file().equals(file))
                .map(place -> place.line() - before.size())
                .filter(line ->
                        line > 0 && line <= linesOf(text.stripTrailing()).size());
    }
}

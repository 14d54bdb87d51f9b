package gleitwerk.rules;

import gleitwerk.diagnostic.Location;
import gleitwerk.message.Language;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The lines of one rule in a {@code .dslr} file, from its name to its end. They need not be free of faults. */
public final class Passage {
    private final Location location;
    private final List<SourceLine> lines;
    private final Phrasebook phrasebook;

    private Passage(Location location, List<SourceLine> lines, Phrasebook phrasebook) {
        this.location = location;
        this.lines = lines;
        this.phrasebook = phrasebook;
    }

    public static List<Passage> allIn(String file, String text, Phrasebook phrasebook) {
        List<SourceLine> lines = SourceLine.allOf(text);
        return IntStream.range(0, lines.size())
                .filter(i -> isHeading(lines.get(i)))
                .mapToObj(i -> new Passage(Location.of(file, i + 1), lines.subList(i, endOf(i, lines) + 1), phrasebook))
                .toList();
    }

    private static boolean isHeading(SourceLine line) {
        return Part.HEADING.matcher(line.code()).matches();
    }

    /** A rule that lacks its end stops at its last words before the next one. */
    private static int endOf(int first, List<SourceLine> lines) {
        int last = first;
        for (int i = first + 1;
                i < lines.size()
                        && !isHeading(lines.get(i))
                        && !Part.DECISIONS.endsWith(lines.get(last).code());
                i++) {
            last = lines.get(i).code().isEmpty() ? last : i;
        }
        return last;
    }

    public int firstLine() {
        return location.line();
    }

    public int lastLine() {
        return firstLine() + lines.size() - 1;
    }

    /** With those of its sentences that can be read. */
    public Rule rule() {
        List<Rule.Sentence> sentences = codes().stream()
                .flatMap(line -> phrasebook
                        .meaningOf(line)
                        .map(meaning ->
                                new Rule.Sentence(line, meaning.definition().condition(), meaning.arguments()))
                        .stream())
                .toList();
        return new Rule(Part.HEADING.matcher(codes().get(0)).replaceFirst("$2"), location, sentences);
    }

    /** One for each line, also for an empty one. */
    List<String> codes() {
        return lines.stream().map(SourceLine::code).toList();
    }

    public Outline outline(Language language) {
        List<String> conditions = new ArrayList<>();
        List<String> decisions = new ArrayList<>();
        boolean enabled = true;
        Part part = Part.BETWEEN;
        for (String line : codes()) {
            enabled &= Attributes.read(line).filter(Attributes.DISABLED::equals).isEmpty();
            if (part == part.after(line)
                    && !line.isEmpty()
                    && Attributes.read(line).isEmpty()) {
                (part == Part.DECISIONS ? decisions : conditions).add(phrasebook.show(line, language));
            }
            part = part.after(line);
        }
        return new Outline(rule(), enabled, conditions, decisions);
    }

    /** The text to edit, line for line, with its comments. */
    public String shownIn(Language language) {
        return lines.stream()
                .map(line -> line.with(phrasebook.show(line.code(), language)))
                .collect(Collectors.joining("\n"));
    }

    /**
     * The lines to save for an edit of {@link #shownIn}. The rule keeps its own language, and a line that was not touched
     * keeps its spelling, so that the file changes only where its meaning does.
     */
    public String rewritten(String edited, Language shown) {
        Map<String, SourceLine> originals = new HashMap<>();
        lines.forEach(line -> originals.putIfAbsent(phrasebook.show(line.code(), shown), line));
        Language own = Part.languageOf(codes().get(0));
        return SourceLine.allOf(edited).stream()
                .map(line -> line.with(Optional.ofNullable(originals.get(line.code()))
                        .map(SourceLine::spelling)
                        .orElseGet(() -> phrasebook.translate(line.code(), own))))
                .collect(Collectors.joining("\n"));
    }
}

package gleitwerk.rules;

import gleitwerk.message.Language;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Suggests how a line of a rule could go on: with a sentence, or between quotes with a name from the workspace. */
public record Completer(Phrasebook phrasebook, KnownNames known, Language language) {
    private static final int MOST = 60;
    private static final String INDENT = "    ";
    private static final Pattern VALUE = Pattern.compile("\"[^\"]*\"?|\\d(?:[\\d.,/-]*\\d)?");
    private static final Pattern BLANK = Pattern.compile("\\p{Lu}{4,}");
    private static final Pattern WORD = Pattern.compile("\\p{L}+");

    /**
     * One way to go on.
     *
     * @param line the whole line as it would be
     * @param from the start of the next blank to fill in, or else the end of the line
     */
    public record Completion(String label, String note, String line, int from, int to) {}

    /** Lines and columns count from 0. */
    public List<Completion> at(String text, int number, int column) {
        List<SourceLine> lines = SourceLine.allOf(text);
        Part part = Part.BETWEEN;
        for (int i = 0; i < Math.min(number, lines.size()); i++) {
            part = part.after(lines.get(i).code());
        }
        // A line that ends in a comment is left alone, so that no suggestion replaces the comment.
        SourceLine line = lines.get(Math.min(number, lines.size() - 1));
        if (line.bare().stripTrailing().length()
                        != line.written().stripTrailing().length()
                || line.written().length() > SentenceReader.LONGEST_LINE) {
            return List.of();
        }
        String typed = line.bare().substring(0, Math.min(column, line.bare().length()));
        boolean inQuotes = typed.chars().filter(c -> c == '"').count() % 2 == 1;
        return (inQuotes ? names(part, typed, line.bare().substring(typed.length())) : sentences(part, line.code()))
                .limit(MOST)
                .toList();
    }

    private Stream<Completion> names(Part part, String typed, String rest) {
        String opening = typed.substring(0, typed.lastIndexOf('"') + 1);
        String begun = small(typed.substring(opening.length()));
        String closing = rest.contains("\"") ? rest.substring(rest.indexOf('"')) : "\"";
        return Phrasebook.wordings(part).stream()
                .flatMap(wording -> gapAfter(opening.stripLeading(), wording).stream())
                .distinct()
                .flatMap(gap -> known.of(gap).entrySet().stream())
                .filter(name -> small(name.getKey() + "\n" + name.getValue()).contains(begun))
                .sorted(Comparator.comparing(name -> !small(name.getKey()).startsWith(begun)))
                .map(name -> named(name.getKey(), name.getValue(), opening + name.getKey(), closing));
    }

    private static Optional<String> gapAfter(String opening, Wording wording) {
        Matcher gap = Wording.GAP.matcher(wording.text());
        return gap.find() && wording.text().substring(0, gap.start()).equalsIgnoreCase(opening)
                ? Optional.of(gap.group(1))
                : Optional.empty();
    }

    private static Completion named(String name, String label, String start, String closing) {
        Matcher blank = BLANK.matcher(closing);
        String line = start + closing;
        return blank.find()
                ? new Completion(name, label, line, start.length() + blank.start(), start.length() + blank.end())
                : new Completion(name, label, line, line.length(), line.length());
    }

    /** A line that is complete gets none, so that Enter starts the next. */
    private Stream<Completion> sentences(Part part, String line) {
        if (part.after(line) != part || phrasebook.meaningOf(line).isPresent()) {
            return Stream.empty();
        }
        List<String> words = wordsOf(VALUE.matcher(line).replaceAll(" "));
        List<String> values =
                VALUE.matcher(line).results().map(MatchResult::group).toList();
        Stream<Completion> sentences = Phrasebook.wordings(part).stream()
                .filter(wording -> wording.language() == language)
                .map(wording -> filled(wording, values));
        return Stream.concat(sentences, keywords(part))
                .filter(found -> words.stream().allMatch(small(found.label)::contains))
                .filter(found -> !found.label.equals(line))
                .sorted(Comparator.comparing(found -> !small(found.label).startsWith(small(line))));
    }

    private Stream<Completion> keywords(Part part) {
        String closer = part.closer(language);
        int name = closer.indexOf('"') + 1;
        Completion keyword = name > 0
                ? new Completion(closer, "", closer, name, closer.length() - 1)
                : new Completion(closer, "", closer, closer.length(), closer.length());
        String off = Attributes.write(Attributes.DISABLED, language);
        int end = INDENT.length() + off.length();
        return part == Part.HEAD
                ? Stream.of(keyword, new Completion(off, "", INDENT + off, end, end))
                : Stream.of(keyword);
    }

    /** The values that are already typed move into its gaps, in their order. */
    private static Completion filled(Wording wording, List<String> typed) {
        Deque<String> values = new ArrayDeque<>(typed);
        List<String> blanks = new ArrayList<>();
        String sentence = wording.filled(gap -> {
            boolean quoted = wording.text().contains("\"{" + gap + "}");
            if (!values.isEmpty() && values.peek().startsWith("\"") == quoted) {
                return values.pop().replace("\"", "");
            }
            blanks.add(wording.blankOf(gap));
            return wording.blankOf(gap);
        });
        String line = INDENT + sentence;
        int from = blanks.isEmpty() ? line.length() : line.indexOf(blanks.get(0));
        return new Completion(
                sentence,
                "",
                line,
                from,
                from + (blanks.isEmpty() ? 0 : blanks.get(0).length()));
    }

    private static List<String> wordsOf(String text) {
        return WORD.matcher(small(text)).results().map(MatchResult::group).toList();
    }

    private static String small(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}

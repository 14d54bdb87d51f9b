package gleitwerk.rules;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Location;
import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import gleitwerk.table.Row;
import gleitwerk.table.Sheet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A sheet whose headings are sentences and whose rows are rules. */
final class DecisionTable {
    private static final int TITLE_ROWS = 30;
    static final int MOST_ROWS = 2000;
    private static final Pattern NAME = Pattern.compile("(?i)rule|regel|name");
    private static final Pattern REMARK =
            Pattern.compile("(?i)source|note|comment|quelle|anmerkung|bemerkung|kommentar|hinweis");

    private final Row headings;
    private final List<Integer> merged;
    private final List<Row> rows;
    private final Vocabulary vocabulary;
    private final Map<Integer, Heading> sentences = new TreeMap<>();
    private final RuleCells cells;

    DecisionTable(Sheet sheet, Row headings, Vocabulary vocabulary) {
        this.headings = headings;
        this.vocabulary = vocabulary;
        try (Stream<Row> all = sheet.rows()) {
            this.rows = all.filter(row -> row.line() > headings.line() && !RuleCells.isComment(row))
                    .limit(MOST_ROWS + 1)
                    .toList();
        }
        this.merged = sheet.mergedDown();
        this.cells = new RuleCells(sheet, rows);
        for (int column = 0; column < headings.width(); column++) {
            int at = column;
            Heading.read(RuleCells.text(headings, at), vocabulary).ifPresent(heading -> sentences.put(at, heading));
        }
    }

    /** The row of headings; nothing for a sheet that is merely kept among the rules. */
    static Optional<Row> headingsIn(Sheet sheet, Vocabulary vocabulary) {
        List<Row> top = sheet.firstRows(TITLE_ROWS).stream()
                .filter(row -> !RuleCells.isComment(row) && row.filled().size() > 1)
                .toList();
        return top.stream()
                .filter(row -> isHeadingRow(row, row.equals(top.get(0)), vocabulary))
                .findFirst();
    }

    /**
     * A misspelt heading counts too, so that a slip is refused rather than the table passed over. Further down, sentences
     * without a blank are the content of some list.
     */
    private static boolean isHeadingRow(Row row, boolean first, Vocabulary vocabulary) {
        List<String> texts = IntStream.range(0, row.width())
                .mapToObj(column -> RuleCells.text(row, column))
                .toList();
        List<Heading> known = texts.stream()
                .flatMap(text -> Heading.read(text, vocabulary).stream())
                .toList();
        if (known.isEmpty()
                || (!first && known.stream().allMatch(heading -> heading.open().isEmpty()))) {
            return false;
        }
        return known.size() > 1
                || texts.stream()
                                .filter(text -> Vocabulary.nearest(text, vocabulary.phrases())
                                        .isPresent())
                                .count()
                        > 1;
    }

    RuleFile translate(String packageName, Faults faults) {
        if (rows.size() > MOST_ROWS) {
            throw Diagnostic.at(Location.of(headings.file()), say("decisionTable.tooLong", MOST_ROWS))
                    .refusal();
        }
        requireKnownColumns();
        requireNoMergedRows();
        StringBuilder drl = new StringBuilder(RuleFile.header(packageName));
        Map<String, Rule> rules = new LinkedHashMap<>();
        int line = 1;
        for (Row row : rows) {
            drl.append("\n".repeat(row.line() - line));
            line = row.line();
            faults.attempt(() -> translate(row).ifPresent(rule -> {
                rules.put(packageName + ".line" + row.line(), rule.rule);
                drl.append(rule.drl);
            }));
        }
        return new RuleFile(headings.file(), drl.toString(), rules);
    }

    private record Translated(Rule rule, String drl) {}

    /** A row without any sentence is a subheading or a footnote. */
    private Optional<Translated> translate(Row row) {
        List<Vocabulary.Expansion> conditions = new ArrayList<>();
        List<Vocabulary.Expansion> decisions = new ArrayList<>();
        Faults faults = new Faults();
        sentences.forEach((column, heading) ->
                faults.attempt(() -> cells.sentence(heading, row, column, span(column, heading))
                        .ifPresent(heading.isCondition() ? conditions::add : decisions::add)));
        faults.refuseIfAny();
        if (conditions.isEmpty() && decisions.isEmpty()) {
            return Optional.empty();
        }
        List<Rule.Sentence> written = Stream.concat(conditions.stream(), decisions.stream())
                .map(Vocabulary.Expansion::sentence)
                .toList();
        Rule rule = new Rule(nameOf(row), row.location(), written);
        if (decisions.isEmpty()) {
            throw Diagnostic.at(row.location(), say("sentences.decidesNothing", rule.quoted()))
                    .refusal();
        }
        String drl = "rule \"line" + row.line() + "\" when " + code(conditions) + " then " + code(decisions) + " end";
        return Optional.of(new Translated(rule, drl));
    }

    private static String code(List<Vocabulary.Expansion> sentences) {
        // The row is one line of DRL, where a comment would swallow the next sentence.
        return sentences.stream()
                .map(sentence -> RuleFile.withoutComments(sentence.drl()))
                .collect(Collectors.joining(" "));
    }

    /** A sentence with several blanks also owns the columns to its right that have no heading. */
    private int span(int column, Heading heading) {
        int span = 1;
        while (span < heading.open().size() && headings.cell(column + span).isEmpty()) {
            span++;
        }
        return span;
    }

    private String nameOf(Row row) {
        return IntStream.range(0, headings.width())
                .filter(column -> NAME.matcher(headings.cell(column)).matches())
                .mapToObj(column -> RuleCells.text(row, column))
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse(say("decisionTable.row", row.line()).in(Voice.PLAIN));
    }

    /** The lower cells of a merged range look filled but are empty, which would widen their rules. */
    private void requireNoMergedRows() {
        rows.stream().filter(row -> merged.contains(row.line())).findFirst().ifPresent(row -> {
            throw Diagnostic.at(row.location(), say("decisionTable.merged", row.line()))
                    .refusal();
        });
    }

    /** A column that was passed over would widen every rule in it. */
    private void requireKnownColumns() {
        Faults faults = new Faults();
        int width = rows.stream().mapToInt(Row::width).reduce(headings.width(), Math::max);
        int column = 0;
        while (column < width) {
            Heading heading = sentences.get(column);
            if (heading == null) {
                faultOfOther(column).ifPresent(faults::add);
            }
            column += heading == null ? 1 : span(column, heading);
        }
        faults.refuseIfAny();
    }

    private Optional<Diagnostic> faultOfOther(int column) {
        String text = RuleCells.text(headings, column);
        if (text.isEmpty()) {
            return rows.stream()
                    .filter(row -> !row.cell(column).isEmpty())
                    .findFirst()
                    .map(row -> row.fault(column, say("decisionTable.noHeading")));
        }
        if (NAME.matcher(text).matches() || REMARK.matcher(text).matches()) {
            return Optional.empty();
        }
        return Optional.of(headings.fault(column, say("decisionTable.notASentence"))
                .withHint(Text.lines(
                        Vocabulary.hint(Vocabulary.nearest(text, vocabulary.phrases())),
                        say("decisionTable.otherColumns"))));
    }
}

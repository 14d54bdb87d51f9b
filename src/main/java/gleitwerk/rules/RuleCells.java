package gleitwerk.rules;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.period.Dates;
import gleitwerk.period.Period;
import gleitwerk.table.DateCells;
import gleitwerk.table.NumberCells;
import gleitwerk.table.Row;
import gleitwerk.table.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the cells of a decision table as what their headings leave open. */
final class RuleCells {
    private static final Pattern YES = Pattern.compile("(?i)x|✓|✔|1|yes|ja|true|wahr");
    private static final Pattern NO = Pattern.compile("(?i)[-–]|0|no|nein|false|falsch");
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(N/A|NV|[A-ZÄÖÜ/0]+[!?])|Err:\\d+");
    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}\\p{Cc}]+");
    private static final Pattern CURLY_QUOTE = Pattern.compile("[„“”]");

    private final NumberCells numbers;
    private final DateCells dates;

    RuleCells(Sheet sheet, List<Row> rows) {
        this.numbers = NumberCells.ofSeriesFile(sheet, Set.of());
        this.dates = new DateCells(
                () -> DateCells.ordersFitting(rows.stream().flatMap(row -> row.filled().stream())),
                say("decisionTable.dateForm"));
    }

    /** The cell on one line, and with the quotes of a rule file. */
    static String text(Row row, int column) {
        return CURLY_QUOTE
                .matcher(SPACE.matcher(row.cell(column)).replaceAll(" "))
                .replaceAll("\"");
    }

    static boolean isComment(Row row) {
        String first = row.cell(0);
        return (first.startsWith("#") || first.startsWith("//"))
                && !SPREADSHEET_ERROR.matcher(first).matches();
    }

    /** The sentence that the row has in those columns; nothing if it leaves it out. */
    Optional<Vocabulary.Expansion> sentence(Heading heading, Row row, int column, int span) {
        if (IntStream.range(column, column + span).allMatch(at -> row.cell(at).isEmpty())
                || (heading.open().isEmpty() && !isTicked(row, column))) {
            return Optional.empty();
        }
        List<String> values = values(heading.open(), row, column, span);
        try {
            return Optional.of(heading.with(values));
        } catch (Refusal refusal) {
            Diagnostic cause = refusal.diagnostics().get(0);
            throw Diagnostic.at(
                            row.location(),
                            say("decisionTable.inCell", Row.columnName(column) + row.line(), cause.text()))
                    .withHint(cause.hintText())
                    .refusal();
        }
    }

    private static boolean isTicked(Row row, int column) {
        boolean yes = YES.matcher(row.cell(column)).matches();
        if (!yes && !NO.matcher(row.cell(column)).matches()) {
            throw row.fault(column, say("decisionTable.notATick")).refusal();
        }
        return yes;
    }

    private List<String> values(List<String> gaps, Row row, int column, int span) {
        List<String> values = new ArrayList<>();
        if (gaps.size() > 1 && (span < gaps.size() || row.cell(column + 1).isEmpty())) {
            Stream.of(usable(row, column).split("[;|]", -1))
                    .map(part -> unquoted(part.strip()))
                    .forEach(values::add);
            IntStream.range(column + 1, column + span)
                    .filter(at -> !row.cell(at).isEmpty())
                    .forEach(at -> values.add(unquoted(usable(row, at))));
        } else {
            IntStream.range(0, gaps.size()).forEach(i -> values.add(value(gaps.get(i), row, column + i)));
        }
        if (values.size() != gaps.size() || values.contains("")) {
            throw row.fault(column, say("decisionTable.blanksLeft", gaps.size()))
                    .refusal();
        }
        return values;
    }

    private String value(String gap, Row row, int column) {
        String text = unquoted(usable(row, column));
        if (gap.equals("number")) {
            return numbers.read(row, column).plain();
        }
        if (gap.equals("date") && Dates.parse(text).isEmpty() && DateCells.isPeriod(text)) {
            Period period = dates.read(row, column);
            return period.length() == Period.Length.DAY ? period.start().toString() : text;
        }
        return text;
    }

    private static String usable(Row row, int column) {
        String text = text(row, column);
        if (text.equals(Row.UNCALCULATED) || SPREADSHEET_ERROR.matcher(text).matches()) {
            throw row.fault(column, say("decisionTable.error")).refusal();
        }
        if (text.length() > SentenceReader.LONGEST_LINE) {
            throw row.fault(column, say("decisionTable.longCell", SentenceReader.LONGEST_LINE))
                    .refusal();
        }
        if (text.equals("-") || text.equals("–") || text.equals("*")) {
            throw row.fault(column, say("decisionTable.noValue")).refusal();
        }
        return text;
    }

    private static String unquoted(String text) {
        return text.length() > 1 && text.startsWith("\"") && text.endsWith("\"")
                ? text.substring(1, text.length() - 1)
                : text;
    }
}

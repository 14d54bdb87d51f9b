package gleitwerk.web.customers;

import static gleitwerk.message.Message.say;

import gleitwerk.batch.ListPreview;
import gleitwerk.contract.Contract;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.message.Text;
import gleitwerk.web.site.Addresses;
import gleitwerk.web.site.Problem;
import gleitwerk.workspace.Workspace;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * How the list is read, for the user to confirm.
 *
 * @param sheet absent unless there are several
 * @param doubts about the way in which numbers and dates are written
 * @param unfolded whether the fields for that are in view
 */
record ListColumns(
        @Nullable Selection sheet,
        List<Line> lines,
        List<Selection> conventions,
        List<Text> doubts,
        boolean unfolded,
        List<Problem> warnings) {
    private static final int LONGEST_SAMPLE = 40;

    record Line(String heading, List<Text> samples, Selection use, boolean used, List<Problem> problems) {}

    static ListColumns of(ListPreview preview, Assignment assignment, Workspace workspace) {
        List<Contract> chosen = assignment.contracts(workspace);
        Meanings meanings = new Meanings(chosen.isEmpty() ? named(preview, workspace) : chosen, chosen.size() == 2);
        Map<String, String> uses = assignment.uses().byHeading();
        List<Line> lines = new ArrayList<>();
        preview.columns()
                .forEach(column -> lines.add(
                        line("column-" + lines.size(), column, meanings, uses.getOrDefault(column.heading(), ""))));
        List<Text> doubts = new ArrayList<>();
        preview.doubtfulNumber()
                .filter(cell -> assignment.field(Assignment.DECIMAL).isEmpty())
                .ifPresent(cell -> doubts.add(say("customers.doubtfulNumber", Diagnostic.quote(cell))));
        preview.doubtfulDate()
                .filter(cell -> assignment.field(Assignment.DATES).isEmpty())
                .ifPresent(cell -> doubts.add(say("customers.doubtfulDate", Diagnostic.quote(cell))));
        boolean stated = !(assignment.field(Assignment.DECIMAL) + assignment.field(Assignment.DATES)).isEmpty();
        return new ListColumns(
                sheet(preview, assignment),
                lines,
                conventions(assignment),
                doubts,
                stated || !doubts.isEmpty(),
                Problem.inFiles(preview.warnings()));
    }

    /** The contracts that the first rows name, as far as they can be read. */
    private static List<Contract> named(ListPreview preview, Workspace workspace) {
        return workspace.contractIds().stream()
                .filter(preview.contracts()::contains)
                .flatMap(id -> new Faults().get(() -> workspace.read(workspace.contractFile(id))).stream())
                .toList();
    }

    private static Line line(String id, ListPreview.Entry column, Meanings meanings, String use) {
        // A form would change the line breaks in a heading.
        String field = Assignment.COLUMN + Addresses.encode(column.heading());
        Text label = say("customers.readingOf", Diagnostic.quote(column.heading()));
        return new Line(
                column.heading(),
                column.samples().stream().map(ListColumns::shortened).toList(),
                Selection.of(id, field, label, meanings.offeredFor(column, !use.isEmpty()), use),
                !column.meaning().isEmpty() || !column.faults().isEmpty() || use.equals(ColumnUses.KEEP),
                Problem.of(column.faults()));
    }

    private static Text shortened(Text sample) {
        return voice -> {
            String cell = sample.in(voice);
            return cell.length() > LONGEST_SAMPLE ? cell.substring(0, LONGEST_SAMPLE) + "…" : cell;
        };
    }

    private static @Nullable Selection sheet(ListPreview preview, Assignment assignment) {
        Map<String, Text> titles = new LinkedHashMap<>();
        preview.sheets().forEach(title -> titles.put(title, Text.of(title)));
        return titles.isEmpty()
                ? null
                : Selection.of(
                        assignment, Assignment.SHEET, say("customers.sheet"), say("customers.allSheets"), titles);
    }

    private static List<Selection> conventions(Assignment assignment) {
        Map<String, Text> signs =
                new TreeMap<>(Map.of("comma", say("customers.comma"), "point", say("customers.point")));
        Map<String, Text> orders = new TreeMap<>(
                Map.of("day_first", say("customers.dayFirst"), "month_first", say("customers.monthFirst")));
        return List.of(
                Selection.of(assignment, Assignment.DECIMAL, say("customers.numbers"), say("customers.asShown"), signs),
                Selection.of(assignment, Assignment.DATES, say("customers.dates"), say("customers.asShown"), orders));
    }
}

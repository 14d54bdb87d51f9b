package gleitwerk.batch;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Location;
import gleitwerk.message.Text;
import gleitwerk.table.Row;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * What each column of one sheet is used as.
 *
 * @param used by name, from left to right
 * @param kept the position of each column that the user keeps; -1 if this sheet lacks it
 */
record Columns(Row headings, Map<String, Column> used, List<Integer> kept) {
    /** The column's position, or -1, for which every row has an empty cell. */
    int position(String name) {
        Column column = used.get(name);
        return column == null ? -1 : column.position();
    }

    List<Column> figures() {
        return used.values().stream().filter(Column::holdsFigures).toList();
    }

    /** The place of a column's heading, for a message about the whole column. */
    Location location(Column column) {
        return new Location(headings.file(), headings.line(), column.position() + 1);
    }

    List<Text> notes() {
        Set<Integer> taken = new HashSet<>(kept);
        used.values().forEach(column -> taken.add(column.position()));
        Text uses = Text.join("; ", used.values().stream().map(Column::describe).toList());
        List<String> others = IntStream.range(0, headings.width())
                .filter(position ->
                        !taken.contains(position) && !headings.cell(position).isEmpty())
                .mapToObj(position -> Diagnostic.quote(headings.cell(position)))
                .toList();
        Text first = say("batch.columnsUsed", headings.location(), uses);
        return others.isEmpty()
                ? List.of(first)
                : List.of(first, say("batch.columnsPassedOver", headings.location(), others));
    }
}

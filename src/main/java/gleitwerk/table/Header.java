package gleitwerk.table;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.diagnostic.Suggestions;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Finds columns by their headings, in any order and letter case. */
public final class Header {
    private final Row row;
    private final int firstUnheaded;
    private final Map<String, Integer> columns = new LinkedHashMap<>();

    /** Reads the headings; {@code naming} gives each one's proper name, or refuses it. */
    public Header(Row row, Function<Integer, String> naming) {
        this.row = row;
        this.firstUnheaded = IntStream.rangeClosed(0, row.width())
                .filter(i -> row.cell(i).isEmpty())
                .findFirst()
                .orElseThrow();
        Faults faults = new Faults();
        for (int column : IntStream.range(0, row.width())
                .filter(i -> !row.cell(i).isEmpty())
                .toArray()) {
            faults.attempt(() -> {
                if (columns.putIfAbsent(naming.apply(column), column) != null) {
                    throw row.fault(column, say("table.repeatedColumn")).refusal();
                }
            });
        }
        faults.refuseIfAny();
    }

    public static boolean hasAll(Row row, String... headings) {
        List<String> cells =
                row.filled().stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList();
        return cells.containsAll(List.of(headings));
    }

    public static Refusal unknown(Row row, int column, Collection<String> known) {
        return row.fault(column, say("table.unknownColumn"))
                .withHint(Suggestions.hint(row.cell(column), known))
                .refusal();
    }

    public Row row() {
        return row;
    }

    public Map<String, Integer> columns() {
        return Collections.unmodifiableMap(columns);
    }

    /** The column's position, or -1, for which every row has an empty cell. */
    public int column(String name) {
        return columns.getOrDefault(name, -1);
    }

    /** Refuses a cell without a heading, the usual sign of a decimal comma in a comma-separated file. */
    public void requireHeadings(Row data) {
        for (int column = firstUnheaded; column < data.cells().size(); column++) {
            if (row.cell(column).isEmpty() && !data.cell(column).isEmpty()) {
                throw data.fault(column, say("table.noHeading")).refusal();
            }
        }
    }
}

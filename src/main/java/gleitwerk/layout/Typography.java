package gleitwerk.layout;

import gleitwerk.table.Row;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Removes from cells what is there only for the eye. */
final class Typography {
    /** The dots that lead the eye from "2020" or "Januar" to the first value. */
    private static final Pattern LEADER = Pattern.compile("(?<=[\\p{L}\\d])\\h*+(?:\\.\\h?\\.|…)[.…\\h]*+$");

    private Typography() {}

    static Row plain(Row row) {
        List<String> cells = IntStream.range(0, row.cells().size())
                .mapToObj(column -> plain(row.cell(column)))
                .toList();
        return row.withCells(cells, row.numeric());
    }

    private static String plain(String cell) {
        // Eurostat's sign for a value that there is not.
        if (cell.equals(":")) {
            return "...";
        }
        boolean dotted = cell.endsWith(".") || cell.endsWith("…");
        return Codes.closedUp(dotted ? LEADER.matcher(cell).replaceFirst("") : cell);
    }
}

package gleitwerk.table;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A table that can be read row by row, as often as needed, without holding it in memory. */
public interface Sheet {
    int MAX_COLUMNS = 16_384;

    String name();

    /** What separates the cells of a text file; a workbook has none and gives {@code ;}. */
    default char separator() {
        return ';';
    }

    /** The rows that have any content. The stream must be closed. */
    Stream<Row> rows();

    /** The first row of each range of cells that is merged downwards. Its lower cells read as empty. */
    default List<Integer> mergedDown() {
        return List.of();
    }

    default void forEachRow(Consumer<Row> action) {
        try (Stream<Row> rows = rows()) {
            rows.forEach(action);
        }
    }

    default List<Row> firstRows(int count) {
        try (Stream<Row> rows = rows()) {
            return rows.limit(count).toList();
        }
    }
}

package gleitwerk.batch;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a list's columns and sheets.
 *
 * @param contract the id of the contract for all rows; absent if a column names it
 * @param columns by name, the heading of the column that holds it; an empty heading says that none does
 * @param kept the headings of the columns that are copied into the results
 * @param sheet the only sheet to read; absent for all
 */
public record ListOptions(
        @Nullable String contract,
        Map<String, String> columns,
        List<String> kept,
        @Nullable String sheet) {
    public static final ListOptions NONE = new ListOptions(null, Map.of(), List.of(), null);
}

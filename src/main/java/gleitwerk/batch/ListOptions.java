package gleitwerk.batch;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a list's columns and sheets.
 *
 * @param contract the id of the contract for all rows; absent if a column names it
 * @param columns by name, the heading of the column that holds it; an empty heading says that none does
 * @param kept the headings of the columns that are copied into the results
 * @param sheet the only sheet to read; absent for all
 * @param ignored the exact headings of the columns that are not used, whatever they look like
 */
public record ListOptions(
        @Nullable String contract,
        Map<String, String> columns,
        List<String> kept,
        @Nullable String sheet,
        Set<String> ignored) {
    public static final ListOptions NONE = new ListOptions(null, Map.of(), List.of(), null);

    public ListOptions(
            @Nullable String contract, Map<String, String> columns, List<String> kept, @Nullable String sheet) {
        this(contract, columns, kept, sheet, Set.of());
    }

    public ListOptions forContract(String id) {
        return new ListOptions(id, columns, kept, sheet, ignored);
    }

    /** Without what is said about any other heading. */
    ListOptions about(Collection<String> headings) {
        Map<String, String> chosen = new LinkedHashMap<>(columns);
        chosen.values().retainAll(headings);
        return new ListOptions(
                contract, chosen, kept.stream().filter(headings::contains).toList(), sheet, ignored);
    }
}

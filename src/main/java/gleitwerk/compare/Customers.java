package gleitwerk.compare;

import gleitwerk.batch.ListOptions;
import gleitwerk.number.DecimalSign;
import gleitwerk.table.DateCells;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A customer list to compare, and where each customer's two bills go.
 *
 * @param out a .csv or .xlsx file; rejected rows go beside it
 * @param options its contract plays no part
 * @param decimal the list's decimal sign, if the user names it
 */
public record Customers(
        Path list, Path out, ListOptions options, @Nullable DecimalSign decimal, DateCells.@Nullable Order dateOrder) {
    public static Customers of(Path list, Path out) {
        return new Customers(list, out, ListOptions.NONE, null, null);
    }
}

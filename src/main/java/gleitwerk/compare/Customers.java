package gleitwerk.compare;

import gleitwerk.batch.ListFile;
import gleitwerk.batch.ListOptions;
import gleitwerk.batch.ResultFiles;
import gleitwerk.message.Voice;
import gleitwerk.number.DecimalSign;
import gleitwerk.table.DateCells;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A customer list to compare, and where each customer's two bills go.
 *
 * @param options its contract plays no part
 * @param decimal the list's decimal sign, if the user names it
 * @param voice that of the files that are written
 */
public record Customers(
        ListFile list,
        ResultFiles out,
        ListOptions options,
        @Nullable DecimalSign decimal,
        DateCells.@Nullable Order dateOrder,
        Voice voice) {
    /** {@code out} is a .csv or .xlsx file; rejected rows go beside it. */
    public Customers(
            Path list,
            Path out,
            ListOptions options,
            @Nullable DecimalSign decimal,
            DateCells.@Nullable Order dateOrder) {
        this(ListFile.of(list), new ResultFiles.Named(out), options, decimal, dateOrder, Voice.PLAIN);
    }

    public static Customers of(Path list, Path out) {
        return new Customers(list, out, ListOptions.NONE, null, null);
    }

    public Customers in(Voice other) {
        return new Customers(list, out, options, decimal, dateOrder, other);
    }
}

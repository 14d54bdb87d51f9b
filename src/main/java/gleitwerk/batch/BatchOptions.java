package gleitwerk.batch;

import gleitwerk.number.DecimalSign;
import gleitwerk.period.Dates;
import gleitwerk.table.DateCells;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What to do with a customer list.
 *
 * @param first the day that is priced, or the first that is billed
 * @param last the last day billed; absent for prices
 * @param decimal the list's decimal sign, if the user names it
 */
public record BatchOptions(
        LocalDate first,
        @Nullable LocalDate last,
        @Nullable DecimalSign decimal,
        DateCells.@Nullable Order dateOrder,
        ListOptions list) {
    public BatchOptions {
        if (last != null) {
            Dates.requireOrdered(first, last);
        }
    }

    public BatchOptions(
            LocalDate first,
            @Nullable LocalDate last,
            @Nullable DecimalSign decimal,
            DateCells.@Nullable Order dateOrder) {
        this(first, last, decimal, dateOrder, ListOptions.NONE);
    }

    boolean bills() {
        return last != null;
    }
}

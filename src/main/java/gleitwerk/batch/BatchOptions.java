package gleitwerk.batch;

import gleitwerk.memo.Memo;
import gleitwerk.message.Language;
import gleitwerk.message.Voice;
import gleitwerk.number.DecimalSign;
import gleitwerk.period.Dates;
import gleitwerk.table.DateCells;
import java.time.LocalDate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What to do with a customer list.
 *
 * @param first the day that is priced, or the first that is billed
 * @param last the last day billed; absent for prices
 * @param decimal the list's decimal sign, if the user names it
 * @param voice that of the files that the run writes
 */
public record BatchOptions(
        LocalDate first,
        @Nullable LocalDate last,
        @Nullable DecimalSign decimal,
        DateCells.@Nullable Order dateOrder,
        ListOptions list,
        Voice voice) {
    public BatchOptions {
        if (last != null) {
            Dates.requireOrdered(first, last);
        }
    }

    public BatchOptions(
            LocalDate first,
            @Nullable LocalDate last,
            @Nullable DecimalSign decimal,
            DateCells.@Nullable Order dateOrder,
            ListOptions list) {
        this(first, last, decimal, dateOrder, list, Voice.PLAIN);
    }

    public BatchOptions(
            LocalDate first,
            @Nullable LocalDate last,
            @Nullable DecimalSign decimal,
            DateCells.@Nullable Order dateOrder) {
        this(first, last, decimal, dateOrder, ListOptions.NONE);
    }

    BatchOptions with(ListOptions other) {
        return new BatchOptions(first, last, decimal, dateOrder, other, voice);
    }

    boolean inGerman() {
        return voice.language() == Language.DE;
    }

    /** How the results write a day. A list has few different ones, and formatting each anew is slow. */
    Function<LocalDate, String> dayWriter() {
        Memo<LocalDate, String> written = new Memo<>(10_000);
        return inGerman() ? day -> written.get(day, () -> voice.date(day)) : LocalDate::toString;
    }

    boolean bills() {
        return last != null;
    }
}

package gleitwerk.layout;

import gleitwerk.period.Period;
import gleitwerk.series.Status;
import gleitwerk.table.Row;
import java.time.LocalDate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A cell that holds one value of a series. It is read only once that series is picked, so a flaw elsewhere in a file
 * does not stop an import.
 *
 * @param period refuses if the cell has none, or an ambiguous one
 * @param published present only in Gleitwerk's own format
 */
record Figure(
        Row row,
        int column,
        Supplier<Period> period,
        Status status,
        @Nullable LocalDate published) {}

package gleitwerk.layout;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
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
 * @param flaw why the cell cannot be trusted, whatever it holds
 * @param product present if its column names a futures contract
 */
record Figure(
        Row row,
        int column,
        Supplier<Period> period,
        Status status,
        @Nullable LocalDate published,
        @Nullable Diagnostic flaw,
        @Nullable Product product) {

    static Figure of(Row row, int column, Supplier<Period> period, Status status) {
        return new Figure(row, column, period, status, null, null, null);
    }

    /** With Destatis' flag in the column {@code flag}. */
    static Figure flagged(Row row, int column, Supplier<Period> period, Row flags, int flag) {
        try {
            return of(row, column, period, Status.read(flags, flag));
        } catch (Refusal unknown) {
            return flawed(row, column, unknown.diagnostics().get(0));
        }
    }

    static Figure flawed(Row row, int column, Diagnostic flaw) {
        Supplier<Period> none = () -> {
            throw flaw.refusal();
        };
        return new Figure(row, column, none, Status.UNSTATED, null, flaw, null);
    }

    Figure of(@Nullable Product named) {
        return new Figure(row, column, period, status, published, flaw, named);
    }
}

package gleitwerk.layout;

import gleitwerk.period.Period;
import gleitwerk.period.PeriodText;
import gleitwerk.series.Observation;
import gleitwerk.series.Status;
import gleitwerk.table.DateCells;
import gleitwerk.table.NumberCells;
import gleitwerk.table.Row;
import java.util.regex.Pattern;

/** What a cell of a table looks like by itself. */
enum CellKind {
    EMPTY,
    /** Such as {@code ...}: a value that there is not. */
    SIGN,
    /** It could be a value too; its neighbours decide. */
    YEAR,
    /** A month or quarter without a year. */
    PART,
    PERIOD,
    NUMBER,
    FLAG,
    TEXT;

    private static final int ANY_YEAR = 2000;
    private static final Pattern DOTTED_MONTH = Pattern.compile("\\d\\d\\.\\d{4}|\\d{4}\\.\\d\\d");

    /** Such as 03.2019, which is a number too. */
    static boolean isDottedMonth(Row row, int column) {
        return !row.numeric().get(column)
                && DOTTED_MONTH.matcher(row.cell(column)).matches()
                && DateCells.isPeriod(row.cell(column));
    }

    static CellKind of(Row row, int column, boolean dottedMonths) {
        String text = row.cell(column);
        if (Observation.isSign(text)) {
            return text.isEmpty() ? EMPTY : SIGN;
        }
        if (NumberCells.isNumber(text)) {
            if (text.length() == 4 && Period.parse(text).isPresent()) {
                return YEAR;
            }
            return dottedMonths && isDottedMonth(row, column) ? PERIOD : NUMBER;
        }
        if (Status.parse(text).isPresent()) {
            return FLAG;
        }
        if (PeriodText.partOf(ANY_YEAR, text).isPresent()) {
            return PART;
        }
        return DateCells.isPeriod(text) ? PERIOD : TEXT;
    }

    boolean isTime() {
        return this == YEAR || this == PART || this == PERIOD;
    }

    boolean isValue() {
        return this == NUMBER || this == SIGN;
    }
}

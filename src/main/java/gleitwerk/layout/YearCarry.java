package gleitwerk.layout;

import gleitwerk.period.Period;
import gleitwerk.period.PeriodText;
import org.jspecify.annotations.Nullable;

/** Follows a run of months under one year's heading, and notices when it passes New Year, forwards or backwards. */
final class YearCarry {
    private static final int ANY_YEAR = 2000;
    private static final int HALF_YEAR = 6;

    private int previous;
    private int direction;
    private @Nullable Integer years = 0;

    /** How many years that month or quarter lies after the first one; null once the months are out of order. */
    @Nullable
    Integer yearsOn(String part) {
        Period period = PeriodText.partOf(ANY_YEAR, part).orElse(null);
        if (period == null || years == null) {
            return years;
        }
        int month = period.start().getMonthValue();
        int step = previous == 0 ? 0 : Integer.signum(month - previous);
        if (direction == 0 && step != 0) {
            // December and then January is the one first step back that means going forward.
            direction = step < 0 && month == 1 && period.end().getMonthValue() + previous == 13 ? 1 : step;
        }
        if (step != 0 && step != direction) {
            // From March to February is a slip in the order rather than eleven months on.
            years = Math.abs(month - previous) < HALF_YEAR ? null : years + direction;
        }
        previous = month;
        return years;
    }
}

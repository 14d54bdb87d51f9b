package gleitwerk.series;

import gleitwerk.number.Amount;
import gleitwerk.period.Months;
import java.time.LocalDate;
import java.util.List;

/** Which values of a series make one reading. */
public sealed interface Window {

    /**
     * The mean over whole months.
     *
     * @param weights one for each month from January to December; empty for a plain mean
     */
    record Average(Months months, List<Amount> weights) implements Window {
        public static Average of(Months months) {
            return new Average(months, List.of());
        }

        @Override
        public String toString() {
            return months.toString();
        }
    }

    /** The one value that applies on a day, as with a wage or a levy. */
    record InForce(LocalDate day) implements Window {
        @Override
        public String toString() {
            return "in force on " + day;
        }
    }

    /** The first month, or the day. */
    default String from() {
        return this instanceof Average average ? average.months.first().toString() : ((InForce) this).day.toString();
    }

    /** The last month, or the day. */
    default String to() {
        return this instanceof Average average ? average.months.last().toString() : from();
    }
}

package gleitwerk.audit;

import gleitwerk.contract.Contract;
import gleitwerk.contract.Price;
import gleitwerk.period.Dates;
import java.time.LocalDate;

/** Keeps findings to the time of supply. */
final class Supply {
    private Supply() {}

    static boolean reaches(Contract contract, LocalDate day) {
        return contract.end() == null || !day.isAfter(contract.end());
    }

    /** The day, or the last of supply if that is earlier. */
    static LocalDate cap(Contract contract, LocalDate day) {
        LocalDate end = contract.end();
        return end != null && day.isAfter(end) ? end : day;
    }

    /** The last day up to {@code end} on which the price is set. */
    static LocalDate lastAdjustment(Price price, LocalDate end) {
        return price.schedule().between(price.since(), end).stream().reduce(price.since(), Dates::later);
    }
}

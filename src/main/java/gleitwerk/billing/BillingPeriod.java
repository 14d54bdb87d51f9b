package gleitwerk.billing;

import gleitwerk.period.Dates;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The days that a bill is for, both included. Whatever asks where a bill begins or ends, or whether it is a year, asks here. */
public record BillingPeriod(LocalDate from, LocalDate to) {
    public BillingPeriod {
        Dates.requireOrdered(from, to);
    }

    public static BillingPeriod twelveMonthsFrom(LocalDate day) {
        return new BillingPeriod(day, yearsAfter(day, 1).minusDays(1));
    }

    /** A year from a 29 February is over only when the next February is. */
    private static LocalDate yearsAfter(LocalDate day, int years) {
        LocalDate anniversary = day.plusYears(years);
        return anniversary.getDayOfMonth() == day.getDayOfMonth() ? anniversary : anniversary.plusDays(1);
    }

    /** The day after the last. */
    LocalDate until() {
        return to.plusDays(1);
    }

    public boolean isOneYear() {
        return until().equals(yearsAfter(from, 1));
    }

    /** Whether it is twelve months, or a multiple of that. */
    boolean isWholeYears() {
        LocalDate until = until();
        return until.equals(yearsAfter(from, until.getYear() - from.getYear()));
    }

    /** The part of it in which a customer was supplied; nothing if there is none. An absent day sets no limit. */
    public Optional<BillingPeriod> suppliedBetween(@Nullable LocalDate start, @Nullable LocalDate end) {
        LocalDate first = start == null ? from : Dates.later(from, start);
        LocalDate last = end == null || end.isAfter(to) ? to : end;
        return last.isBefore(first) ? Optional.empty() : Optional.of(new BillingPeriod(first, last));
    }

    public boolean contains(BillingPeriod other) {
        return !other.from.isBefore(from) && !other.to.isAfter(to);
    }
}

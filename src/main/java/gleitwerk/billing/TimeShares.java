package gleitwerk.billing;

import gleitwerk.contract.Charging;
import gleitwerk.memo.Memo;
import gleitwerk.number.Amount;
import gleitwerk.number.Rational;
import gleitwerk.period.Period;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How much of a year or month a part of a bill is. Each part runs from one day up to, but not including, another.
 *
 * <p>A day is a share of its own month or calendar year. But in a bill of twelve whole months, the broken month or year at the
 * beginning and the one at the end make up one together, although February has not the same length in both.
 */
final class TimeShares {
    /** {@code wholeYears} is absent for any other bill, so that the many periods of a list share their parts. */
    private record Key(
            List<Amount> shares,
            LocalDate from,
            LocalDate until,
            @Nullable BillingPeriod wholeYears) {
        /** Few contracts have shares of their own, and hashing twelve fractions costs more than a line of a bill. */
        @Override
        public int hashCode() {
            return 31 * from.hashCode() + until.hashCode();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key
                    && from.equals(key.from)
                    && until.equals(key.until)
                    && Objects.equals(wholeYears, key.wholeYears)
                    && shares.equals(key.shares);
        }
    }

    private static final List<Amount> EVEN = Collections.nCopies(12, Amount.of(1));

    private final Memo<Key, Rational> known = new Memo<>(20_000);

    /** The share of a year's heat; within a month, each day has the same. */
    Rational ofSeason(List<Amount> shares, LocalDate from, LocalDate until, BillingPeriod bill) {
        return known.get(new Key(shares, from, until, bill.isWholeYears() ? bill : null), () -> {
            Rational sum = Rational.ZERO;
            for (YearMonth month = YearMonth.from(from); month.atDay(1).isBefore(until); month = month.plusMonths(1)) {
                sum = sum.plus(shares.get(month.getMonthValue() - 1)
                        .value()
                        .times(share(Period.of(month), from, until, bill)));
            }
            return sum.dividedBy(shares.stream().map(Amount::value).reduce(Rational.ZERO, Rational::plus))
                    .reduced();
        });
    }

    /** A whole month is 1, and part of one counts by its days. */
    Rational months(LocalDate from, LocalDate until, BillingPeriod bill) {
        return ofSeason(EVEN, from, until, bill).times(Rational.of(12));
    }

    /** By days, each is 1/365 or 1/366. */
    Rational years(Charging.ProRata proRata, LocalDate from, LocalDate until, BillingPeriod bill) {
        if (proRata == Charging.ProRata.MONTHS) {
            return ofSeason(EVEN, from, until, bill);
        }
        Rational sum = Rational.ZERO;
        for (Period year = Period.containing(Period.Length.YEAR, from);
                year.start().isBefore(until);
                year = year.next()) {
            sum = sum.plus(share(year, from, until, bill));
        }
        return sum;
    }

    private static Rational share(Period period, LocalDate from, LocalDate until, BillingPeriod bill) {
        return Rational.of(daysIn(period, from, until), length(period, bill));
    }

    private static long length(Period period, BillingPeriod bill) {
        Period first = Period.containing(period.length(), bill.from());
        if (!first.start().equals(bill.from()) && bill.isWholeYears()) {
            Period last = Period.containing(period.length(), bill.to());
            if (period.equals(first) || period.equals(last)) {
                return daysIn(first, bill.from(), bill.until()) + daysIn(last, bill.from(), bill.until());
            }
        }
        return daysIn(period, LocalDate.MIN, LocalDate.MAX);
    }

    private static long daysIn(Period period, LocalDate from, LocalDate until) {
        return Math.min(period.next().start().toEpochDay(), until.toEpochDay())
                - Math.max(period.start().toEpochDay(), from.toEpochDay());
    }
}

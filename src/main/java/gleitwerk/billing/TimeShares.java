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
import org.jspecify.annotations.Nullable;

/** How much of a year or month a run of days is. Each span runs from one day up to, but not including, another. */
final class TimeShares {
    private record Key(List<Amount> shares, LocalDate from, LocalDate until) {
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
                    && shares.equals(key.shares);
        }
    }

    private static final List<Amount> EVEN = Collections.nCopies(12, Amount.of(1));

    private final Memo<Key, Rational> known = new Memo<>(20_000);

    /** The share of a year's heat; within a month, each day has the same. */
    Rational ofSeason(List<Amount> shares, LocalDate from, LocalDate until) {
        return known.get(new Key(shares, from, until), () -> {
            Rational sum = Rational.ZERO;
            for (YearMonth month = YearMonth.from(from); month.atDay(1).isBefore(until); month = month.plusMonths(1)) {
                sum = sum.plus(
                        shares.get(month.getMonthValue() - 1).value().times(overlap(Period.of(month), from, until)));
            }
            return sum.dividedBy(shares.stream().map(Amount::value).reduce(Rational.ZERO, Rational::plus))
                    .reduced();
        });
    }

    /** A whole month is 1, and part of one counts by its days. */
    Rational months(LocalDate from, LocalDate until) {
        return ofSeason(EVEN, from, until).times(Rational.of(12));
    }

    /** By days, each is 1/365 or 1/366 of its own calendar year. */
    Rational years(Charging.ProRata proRata, LocalDate from, LocalDate until) {
        if (proRata == Charging.ProRata.MONTHS) {
            return ofSeason(EVEN, from, until);
        }
        Rational sum = Rational.ZERO;
        for (Period year = Period.containing(Period.Length.YEAR, from);
                year.start().isBefore(until);
                year = year.next()) {
            sum = sum.plus(overlap(year, from, until));
        }
        return sum;
    }

    private static Rational overlap(Period period, LocalDate from, LocalDate until) {
        long start = period.start().toEpochDay();
        long end = period.next().start().toEpochDay();
        return Rational.of(Math.min(end, until.toEpochDay()) - Math.max(start, from.toEpochDay()), end - start);
    }
}

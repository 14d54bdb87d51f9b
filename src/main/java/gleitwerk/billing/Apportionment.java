package gleitwerk.billing;

import static gleitwerk.message.Message.say;
import static java.util.Objects.requireNonNull;

import gleitwerk.contract.Contract;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Location;
import gleitwerk.number.Amount;
import gleitwerk.number.Rational;
import gleitwerk.number.Rounding;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.Function;

/** Divides what a customer used among the parts of a period. */
record Apportionment(TimeShares time) {
    /** Shared-out consumption is rounded to the watt-hour, so that the printed parts add up to the whole. */
    private static final int KWH_DECIMALS = 3;

    /** Rounding the running total, rather than each part, is what makes the parts add up. */
    Rational usedBy(LocalDate day, NavigableMap<LocalDate, Amount> known, Contract contract, BillingPeriod bill) {
        Map.Entry<LocalDate, Amount> before = requireNonNull(known.floorEntry(day));
        Map.Entry<LocalDate, Amount> after = requireNonNull(known.ceilingEntry(day));
        Rational between = after.getValue().value().minus(before.getValue().value());
        if (between.signum() == 0) {
            return before.getValue().value();
        }
        Rational share = time.ofSeason(shares(contract), before.getKey(), day, bill)
                .dividedBy(season(contract, before.getKey(), after.getKey(), bill));
        int decimals = Math.max(
                KWH_DECIMALS,
                Math.max(before.getValue().decimals(), after.getValue().decimals()));
        return before.getValue()
                .value()
                .plus(Rounding.to(decimals).apply(between.times(share)).value());
    }

    /** A volume is that of the whole period, and hot water is drawn all year round. */
    static Amount byDays(Amount volume, Consumption period, LocalDate from, LocalDate until) {
        Function<LocalDate, Rational> days =
                day -> Rational.of(Math.toIntExact(ChronoUnit.DAYS.between(period.from(), day)));
        return inBlock(
                days.apply(from),
                days.apply(until),
                volume.value(),
                days.apply(period.to().plusDays(1)));
    }

    /** A block takes the same share of every part as it has of the year. */
    static Amount inBlock(Rational before, Rational after, Rational block, Rational year) {
        Rational share = year.signum() == 0 ? Rational.ZERO : block.dividedBy(year);
        Rounding rounding = Rounding.to(KWH_DECIMALS);
        return Amount.unrounded(rounding.apply(after.times(share))
                .value()
                .minus(rounding.apply(before.times(share)).value()));
    }

    Rational perYear(Contract contract, Consumption consumption) {
        return consumption.kWh().value().dividedBy(season(contract, consumption.period()));
    }

    /** The share of a year's heat that falls into a bill. */
    Rational season(Contract contract, BillingPeriod bill) {
        return season(contract, bill.from(), bill.until(), bill);
    }

    private Rational season(Contract contract, LocalDate from, LocalDate until, BillingPeriod bill) {
        Rational share = time.ofSeason(shares(contract), from, until, bill);
        if (share.signum() == 0) {
            throw Diagnostic.at(Location.of(contract.file()), say("billText.zeroShares", from, until.minusDays(1)))
                    .refusal();
        }
        return share;
    }

    private static List<Amount> shares(Contract contract) {
        return contract.billing().seasonalShares().isEmpty()
                ? Standards.SEASONAL_SHARES
                : contract.billing().seasonalShares();
    }
}

package gleitwerk.documents;

import gleitwerk.contract.Charging;
import gleitwerk.contract.Unit;
import gleitwerk.number.Amount;
import gleitwerk.number.Rational;
import gleitwerk.number.Rounding;
import gleitwerk.presentation.Marks;
import gleitwerk.presentation.Wording;
import java.time.Month;
import java.util.Locale;

/**
 * A gross price that is charged by time, for a month and for a year.
 *
 * @param working how they follow from the gross price
 * @param rounded whether a division has left digits out
 */
record StandingCharge(String title, String working, String perMonth, String perYear, String unit, boolean rounded) {
    private static final int MONTHS = 12;
    private static final int DAYS = 365;

    static StandingCharge of(PaidPrice price, Wording wording) {
        Charging charging = price.charging();
        int months = charging.months().size();
        Rational money = price.inMoney();
        Rational month = money;
        Rational year = money.times(Rational.of(months));
        String working = wording.say("fromMonthly", price.origin(wording), months);
        if (price.unit().basis() == Unit.Basis.YEAR) {
            boolean byDays = charging.proRata() == Charging.ProRata.DAYS;
            int part = byDays
                    ? charging.months().stream().mapToInt(Month::minLength).sum()
                    : months;
            int whole = byDays ? DAYS : MONTHS;
            year = money.times(Rational.of(part, whole));
            month = year.dividedBy(Rational.of(months));
            working = charging.isSeasonal()
                    ? wording.say("fromSeasonal", price.origin(wording), part, whole, months)
                    : wording.say("fromYearly", price.origin(wording));
        }
        int digits = Math.max(2, Amount.unrounded(money).toDecimal().scale());
        String title = price.title(wording);
        return new StandingCharge(
                charging.isSeasonal() ? wording.say("inMonths", title, wording.season(charging.months())) : title,
                working,
                figure(month, digits, price, wording),
                figure(year, digits, price, wording),
                unit(price),
                !month.fits(digits) || !year.fits(digits));
    }

    private static String figure(Rational value, int digits, PaidPrice price, Wording wording) {
        String number = wording.formats().number(Rounding.to(digits).apply(value));
        return Marks.on(value.fits(digits) ? number : "≈\u00a0" + number, price.isAssumed());
    }

    private static String unit(PaidPrice price) {
        String sign = price.unit().currency().sign();
        String per = price.unit().per();
        String quantity = per == null
                ? price.charging().quantity()
                : asWritten(per, price.price().unit());
        return quantity == null ? sign : sign + "/" + quantity;
    }

    /** A word for pieces comes in lower case, and m² in plain digits. */
    private static String asWritten(String per, String unit) {
        int start = unit.toLowerCase(Locale.ROOT).indexOf(per);
        return (start < 0 ? per : unit.substring(start, start + per.length())).replace("m2", "m²");
    }
}

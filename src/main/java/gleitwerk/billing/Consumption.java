package gleitwerk.billing;

import static gleitwerk.message.Message.say;
import static java.util.Objects.requireNonNull;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.number.Amount;
import gleitwerk.period.Dates;
import gleitwerk.pricing.Query;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The heat that a customer used in a period, with any meter readings within it. Immutable. */
public final class Consumption {
    private final BillingPeriod period;
    private final Amount kWh;
    private final NavigableMap<LocalDate, Amount> readings;

    private Consumption(BillingPeriod period, Amount kWh, NavigableMap<LocalDate, Amount> readings) {
        this.period = period;
        this.kWh = kWh;
        this.readings = readings;
    }

    /** Both days are included. */
    public static Consumption of(LocalDate from, LocalDate to, BigDecimal kWh) {
        return of(new BillingPeriod(from, to), kWh);
    }

    public static Consumption of(BillingPeriod period, BigDecimal kWh) {
        if (kWh.signum() < 0) {
            throw Refusal.of(say("billText.negativeConsumption", kWh));
        }
        return new Consumption(period, Amount.of(kWh), Collections.emptyNavigableMap());
    }

    /** From text as users type it; each reading is {@code DATE=KWH}. */
    public static Consumption parse(LocalDate from, LocalDate to, String kWh, List<String> readings) {
        Consumption consumption = of(from, to, Query.quantity(kWh, "kWh"));
        for (String reading : readings) {
            int equals = reading.indexOf('=');
            if (equals < 0) {
                throw Refusal.of(say("billText.notAReading", Diagnostic.quote(reading)));
            }
            consumption = consumption.withReading(
                    Dates.require(reading.substring(0, equals), null),
                    Query.quantity(reading.substring(equals + 1), "kWh"));
        }
        return consumption;
    }

    /** Adds a reading: the consumption from the period's start up to the start of that day. */
    public Consumption withReading(LocalDate day, BigDecimal soFar) {
        if (day.isBefore(from()) || day.isAfter(period.until())) {
            throw Refusal.of(say("billText.readingOutside", day, from(), to()));
        }
        Amount amount = Amount.of(soFar);
        NavigableMap<LocalDate, Amount> known = known();
        if (readings.containsKey(day)) {
            throw Refusal.of(say("billText.twoReadings", day));
        }
        Amount least = requireNonNull(known.floorEntry(day)).getValue();
        Amount most = requireNonNull(known.ceilingEntry(day)).getValue();
        if (amount.value().compareTo(least.value()) < 0 || amount.value().compareTo(most.value()) > 0) {
            throw Diagnostic.of(say("billText.readingOutOfOrder", day, amount, least, most, from()))
                    .refusal();
        }
        NavigableMap<LocalDate, Amount> more = new TreeMap<>(readings);
        more.put(day, amount);
        return new Consumption(period, kWh, more);
    }

    BillingPeriod period() {
        return period;
    }

    public LocalDate from() {
        return period.from();
    }

    public LocalDate to() {
        return period.to();
    }

    public Amount kWh() {
        return kWh;
    }

    /** The consumption up to the start of each day for which it is known, the period's two ends included. */
    NavigableMap<LocalDate, Amount> known() {
        NavigableMap<LocalDate, Amount> known = new TreeMap<>(readings);
        known.put(from(), Amount.of(0));
        known.put(period.until(), kWh);
        return known;
    }
}

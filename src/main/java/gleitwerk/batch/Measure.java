package gleitwerk.batch;

import gleitwerk.number.Amount;
import gleitwerk.number.Units;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A unit of capacity or of consumption.
 *
 * @param name {@code kW} or {@code kWh}, to which it is converted
 * @param places by how many the decimal sign moves for that
 */
record Measure(String name, int places) {
    private static final Pattern UNIT = Pattern.compile("([kmg])w(h?)(?:th)?(?:/a)?");

    static Optional<Measure> of(String unit) {
        Matcher parts = UNIT.matcher(Units.plain(unit));
        return parts.matches()
                ? Optional.of(new Measure("kW" + parts.group(2), 3 * "kmg".indexOf(parts.group(1))))
                : Optional.empty();
    }

    static boolean measures(String name) {
        return name.equals(ListWords.CAPACITY) || name.equals(ListWords.CONSUMPTION);
    }

    /** Such as MWh. */
    String unit() {
        return "kMG".charAt(places / 3) + name.substring(1);
    }

    Amount convert(Amount amount) {
        return places == 0 ? amount : Amount.of(amount.toDecimal().movePointRight(places));
    }
}

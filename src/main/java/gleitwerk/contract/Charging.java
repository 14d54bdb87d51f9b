package gleitwerk.contract;

import java.time.LocalDate;
import java.time.Month;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a price appears on a bill.
 *
 * @param quantity the name that gives the kW or yearly kWh to which it applies; absent if it applies to all of them
 * @param months those in which it is charged
 */
public record Charging(
        boolean billed, ProRata proRata, @Nullable String quantity, Set<Month> months) {
    static final Set<Month> ALL_YEAR = Collections.unmodifiableSet(EnumSet.allOf(Month.class));

    /** How a yearly or monthly price is shared out over part of its period. */
    public enum ProRata {
        DAYS,
        MONTHS;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public boolean isBilledIn(Month month) {
        return billed && months.contains(month);
    }

    /** The days between two others on which the price begins or ceases to be charged. */
    List<LocalDate> turnsOfSeason(LocalDate first, LocalDate last) {
        return !isSeasonal()
                ? List.of()
                : Stream.iterate(
                                first.withDayOfMonth(1).plusMonths(1),
                                day -> !day.isAfter(last),
                                day -> day.plusMonths(1))
                        .filter(day -> isBilledIn(day.getMonth())
                                != isBilledIn(day.getMonth().minus(1)))
                        .toList();
    }

    public boolean isSeasonal() {
        return months.size() < ALL_YEAR.size();
    }
}

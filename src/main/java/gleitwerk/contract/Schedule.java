package gleitwerk.contract;

import gleitwerk.period.Dates;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.List;
import java.util.stream.Stream;

/** The days of each year on which a price is adjusted, in order. */
public record Schedule(List<MonthDay> days) {
    static final Schedule NEW_YEAR = new Schedule(List.of(MonthDay.of(1, 1)));

    /** The last adjustment on or before the day, or the start if there has been none since. */
    public LocalDate lastBy(LocalDate day, LocalDate start) {
        for (int i = days.size() - 1; i >= 0; i--) {
            LocalDate adjustment = days.get(i).atYear(day.getYear());
            if (!adjustment.isAfter(day)) {
                return Dates.later(adjustment, start);
            }
        }
        return Dates.later(days.get(days.size() - 1).atYear(day.getYear() - 1), start);
    }

    public LocalDate firstAfter(LocalDate day) {
        for (MonthDay adjusts : days) {
            if (adjusts.atYear(day.getYear()).isAfter(day)) {
                return adjusts.atYear(day.getYear());
            }
        }
        return days.get(0).atYear(day.getYear() + 1);
    }

    /** The adjustments after one day, up to and including another. */
    public List<LocalDate> between(LocalDate after, LocalDate last) {
        return Stream.iterate(firstAfter(after), day -> !day.isAfter(last), this::firstAfter)
                .toList();
    }
}

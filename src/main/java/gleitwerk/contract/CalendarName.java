package gleitwerk.contract;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** Names that every formula has, unless the contract declares them itself. */
public enum CalendarName {
    /** Whole years from the start to the adjustment. */
    N,
    YEAR,
    MONTH;

    public static Optional<CalendarName> named(String word) {
        return Arrays.stream(values()).filter(name -> name.word().equals(word)).findFirst();
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public int at(LocalDate start, LocalDate adjustment) {
        return switch (this) {
            case N -> Math.toIntExact(ChronoUnit.YEARS.between(start, adjustment));
            case YEAR -> adjustment.getYear();
            case MONTH -> adjustment.getMonthValue();
        };
    }
}

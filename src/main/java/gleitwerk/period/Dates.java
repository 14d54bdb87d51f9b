package gleitwerk.period;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Location;
import gleitwerk.diagnostic.Refusal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the days that users type. */
public final class Dates {
    public static final int FIRST_YEAR = 1900;
    public static final int LAST_YEAR = 2199;

    private static final Pattern ISO = Pattern.compile("(\\d{4})-(\\d{1,2})-(\\d{1,2})");
    private static final Pattern GERMAN = Pattern.compile("(\\d{1,2})\\.(\\d{1,2})\\.(\\d{4})");

    private Dates() {}

    /** Reads {@code 2020-01-31} or {@code 31.01.2020}. */
    public static Optional<LocalDate> parse(String text) {
        Matcher iso = ISO.matcher(text.strip());
        if (iso.matches()) {
            return of(Integer.parseInt(iso.group(1)), Integer.parseInt(iso.group(2)), Integer.parseInt(iso.group(3)));
        }
        Matcher german = GERMAN.matcher(text.strip());
        return german.matches()
                ? of(
                        Integer.parseInt(german.group(3)),
                        Integer.parseInt(german.group(2)),
                        Integer.parseInt(german.group(1)))
                : Optional.empty();
    }

    public static LocalDate require(String text, @Nullable Location location) {
        return parse(text)
                .orElseThrow(() -> Diagnostic.at(
                                location, say("period.notADate", Diagnostic.quote(text), FIRST_YEAR, LAST_YEAR))
                        .refusal());
    }

    public static Optional<LocalDate> of(int year, int month, int day) {
        boolean valid = isYear(year)
                && month >= 1
                && month <= 12
                && YearMonth.of(year, month).isValidDay(day);
        return valid ? Optional.of(LocalDate.of(year, month, day)) : Optional.empty();
    }

    public static boolean isYear(int year) {
        return year >= FIRST_YEAR && year <= LAST_YEAR;
    }

    public static LocalDate today() {
        return LocalDate.now(ZoneId.systemDefault());
    }

    public static LocalDate later(LocalDate one, LocalDate other) {
        return one.isAfter(other) ? one : other;
    }

    public static void requireOrdered(LocalDate from, LocalDate to) {
        if (to.isBefore(from)) {
            throw Refusal.of(say("period.endsBeforeStart", to, from));
        }
    }
}

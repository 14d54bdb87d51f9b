package gleitwerk.period;

import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.IsoFields;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The time that one index value stands for. */
public record Period(Length length, LocalDate start) implements Comparable<Period>, Text {
    private static final Pattern FORM = Pattern.compile("(\\d{4})(?:-(?:[Qq]([1-4])|(\\d\\d)(?:-(\\d\\d))?))?");

    /** From finest to coarsest. */
    public enum Length {
        DAY(0),
        MONTH(1),
        QUARTER(3),
        YEAR(12);

        private final int months;

        Length(int months) {
            this.months = months;
        }
    }

    /** The period of that length in which the day lies. */
    public static Period containing(Length length, LocalDate day) {
        if (length == Length.DAY) {
            return new Period(length, day);
        }
        int month = day.getMonthValue() - (day.getMonthValue() - 1) % length.months;
        return new Period(length, LocalDate.of(day.getYear(), month, 1));
    }

    public static Period of(YearMonth month) {
        return new Period(Length.MONTH, month.atDay(1));
    }

    /** Reads {@code 2019}, {@code 2019-Q1}, {@code 2019-03} or {@code 2019-03-15}. */
    public static Optional<Period> parse(String text) {
        Matcher form = FORM.matcher(text);
        if (!form.matches()) {
            return Optional.empty();
        }
        int year = Integer.parseInt(form.group(1));
        if (form.group(2) != null) {
            return of(Length.QUARTER, year, Integer.parseInt(form.group(2)) * 3, 1);
        }
        if (form.group(3) == null) {
            return of(Length.YEAR, year, 1, 1);
        }
        int month = Integer.parseInt(form.group(3));
        return form.group(4) == null
                ? of(Length.MONTH, year, month, 1)
                : of(Length.DAY, year, month, Integer.parseInt(form.group(4)));
    }

    /** The period containing that day, if the calendar has such a day. */
    public static Optional<Period> of(Length length, int year, int month, int day) {
        return Dates.of(year, month, day).map(date -> containing(length, date));
    }

    public Period next() {
        return new Period(length, length == Length.DAY ? start.plusDays(1) : start.plusMonths(length.months));
    }

    /** The last day. */
    public LocalDate end() {
        return next().start.minusDays(1);
    }

    @Override
    public int compareTo(Period other) {
        int byStart = start.compareTo(other.start);
        return byStart != 0 ? byStart : other.length.compareTo(length);
    }

    @Override
    public String in(Voice voice) {
        return switch (length) {
            case DAY -> voice.date(start);
            case MONTH -> voice.month(YearMonth.from(start));
            case QUARTER ->
                voice.isPlain() ? toString() : "Q" + start.get(IsoFields.QUARTER_OF_YEAR) + " " + start.getYear();
            case YEAR -> toString();
        };
    }

    /** As a series file has it. */
    @Override
    public String toString() {
        return switch (length) {
            case DAY -> start.toString();
            case MONTH -> start.toString().substring(0, "yyyy-mm".length());
            case QUARTER -> start.getYear() + "-Q" + (start.getMonthValue() + 2) / 3;
            case YEAR -> Integer.toString(start.getYear());
        };
    }
}

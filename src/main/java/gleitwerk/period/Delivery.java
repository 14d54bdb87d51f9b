package gleitwerk.period;

import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The time in which a futures contract delivers. It tells the products of one exchange series apart. */
public record Delivery(Length length, YearMonth first) implements Comparable<Delivery>, Text {
    private static final Pattern CALENDAR_YEAR = Pattern.compile("cal[ ./'-]*(\\d{4}|\\d\\d)");
    private static final String SEASONS = "(?<season>summer|sommer|sum|som|winter|win)";
    private static final Pattern YEAR_AND_SEASON = Pattern.compile("(?<year>\\d{4})[ -]" + SEASONS);
    private static final Pattern SEASON_AND_YEAR =
            Pattern.compile(SEASONS + "[ ./'-]*(?<year>\\d{4}|\\d\\d)(?:/(?<end>\\d{4}|\\d\\d))?");
    private static final int APRIL = 4;
    private static final int OCTOBER = 10;

    /** A season is the summer from April to September, or the winter from October to March. */
    public enum Length {
        MONTH(1, 1),
        QUARTER(3, 1),
        SEASON(6, APRIL),
        YEAR(12, 1);

        private final int months;
        private final int firstMonth;

        Length(int months, int firstMonth) {
            this.months = months;
            this.firstMonth = firstMonth;
        }

        /** The delivery period that comes so many after the one in which the day lies. */
        public Delivery after(LocalDate day, int ahead) {
            int elapsed = Math.floorMod(day.getMonthValue() - firstMonth, months);
            return new Delivery(this, YearMonth.from(day).plusMonths((long) ahead * months - elapsed));
        }
    }

    /** Reads the form of {@link #toString}, and the exchanges' names: Q1/25, Cal-25, Winter-24, Jan-25. */
    public static Optional<Delivery> parse(String written) {
        String text = PeriodText.simplify(written);
        Matcher form = CALENDAR_YEAR.matcher(text);
        if (form.matches()) {
            return starting(Length.YEAR, PeriodText.year(form.group(1)), 1);
        }
        if (form.usePattern(YEAR_AND_SEASON).matches()) {
            return season(form);
        }
        if (form.usePattern(SEASON_AND_YEAR).matches()) {
            String end = form.group("end");
            return season(form).filter(season -> end == null || season.last().getYear() == PeriodText.year(end));
        }
        return PeriodText.parse(written).flatMap(Delivery::of);
    }

    private static Optional<Delivery> season(Matcher form) {
        int month = form.group("season").startsWith("w") ? OCTOBER : APRIL;
        return starting(Length.SEASON, PeriodText.year(form.group("year")), month);
    }

    private static Optional<Delivery> starting(Length length, int year, int month) {
        return Dates.of(year, month, 1).map(day -> length.after(day, 0));
    }

    /** A spreadsheet turns the month 2025-01 into its first day. */
    private static Optional<Delivery> of(Period period) {
        Length length = switch (period.length()) {
            case DAY, MONTH -> Length.MONTH;
            case QUARTER -> Length.QUARTER;
            case YEAR -> Length.YEAR;
        };
        return Optional.of(period.start())
                .filter(day -> day.getDayOfMonth() == 1)
                .map(day -> length.after(day, 0));
    }

    public Months months() {
        return new Months(first, last());
    }

    private YearMonth last() {
        return first.plusMonths(length.months - 1L);
    }

    @Override
    public int compareTo(Delivery other) {
        int byLength = length.compareTo(other.length);
        return byLength != 0 ? byLength : first.compareTo(other.first);
    }

    @Override
    public String in(Voice voice) {
        if (voice.isPlain() || length == Length.YEAR) {
            return toString();
        }
        if (length == Length.SEASON) {
            return first.getMonthValue() == APRIL
                    ? voice.say("period.summer", first.getYear())
                    : voice.say("period.winter", first.getYear());
        }
        return Period.containing(length == Length.MONTH ? Period.Length.MONTH : Period.Length.QUARTER, first.atDay(1))
                .in(voice);
    }

    /** As a series file has it: 2025, 2025-Q1, 2025-01, 2025-summer or 2025-winter. */
    @Override
    public String toString() {
        return switch (length) {
            case MONTH -> first.toString();
            case QUARTER ->
                Period.containing(Period.Length.QUARTER, first.atDay(1)).toString();
            case SEASON -> first.getYear() + (first.getMonthValue() == APRIL ? "-summer" : "-winter");
            case YEAR -> Integer.toString(first.getYear());
        };
    }
}

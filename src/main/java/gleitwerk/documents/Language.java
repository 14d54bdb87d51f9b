package gleitwerk.documents;

import gleitwerk.number.Amount;
import gleitwerk.number.DecimalSign;
import gleitwerk.period.Period;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** The languages of documents and of the workbench, with their ways to write numbers and dates. */
public enum Language {
    DE(Locale.GERMANY, DecimalSign.COMMA, '.', "dd.MM.yyyy"),
    EN(Locale.UK, DecimalSign.POINT, ',', "d MMMM yyyy");

    private final Locale locale;
    private final DecimalSign sign;
    private final char grouping;
    private final String datePattern;

    Language(Locale locale, DecimalSign sign, char grouping, String datePattern) {
        this.locale = locale;
        this.sign = sign;
        this.grouping = grouping;
        this.datePattern = datePattern;
    }

    public String code() {
        return locale.getLanguage();
    }

    public String number(Amount amount) {
        StringBuilder text = new StringBuilder(sign.format(amount).replace("-", ""));
        int point = text.indexOf(String.valueOf(sign.symbol()));
        for (int i = (point < 0 ? text.length() : point) - 3; i > 0; i -= 3) {
            text.insert(i, grouping);
        }
        return (amount.value().signum() < 0 ? "−" : "") + text;
    }

    /** As one would type it into a field: without thousands separators, which would read as a decimal sign. */
    public String typed(Amount amount) {
        return sign.format(amount);
    }

    /** With a plus sign too, for a change. */
    public String signed(Amount amount) {
        return (amount.value().signum() > 0 ? "+" : "") + number(amount);
    }

    /** With a space that does not break. */
    public String percent(Amount amount) {
        return number(amount) + "\u00a0%";
    }

    public String date(LocalDate day) {
        return DateTimeFormatter.ofPattern(datePattern, locale).format(day);
    }

    public String month(YearMonth month) {
        return DateTimeFormatter.ofPattern("MMMM yyyy", locale).format(month);
    }

    /** Short, for a table's cell. */
    public String period(Period period) {
        return switch (period.length()) {
            case DAY ->
                DateTimeFormatter.ofPattern(this == DE ? datePattern : "d MMM yyyy", locale)
                        .format(period.start());
            case MONTH -> DateTimeFormatter.ofPattern("MMM yyyy", locale).format(period.start());
            case QUARTER ->
                period.toString().substring("yyyy-".length()) + " "
                        + period.start().getYear();
            case YEAR -> period.toString();
        };
    }
}

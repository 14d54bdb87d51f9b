package gleitwerk.message;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The languages that Gleitwerk speaks. */
public enum Language {
    DE(Locale.GERMANY, ',', "dd.MM.yyyy"),
    EN(Locale.UK, '.', "d MMMM yyyy");

    private final Locale locale;
    private final char decimalSign;
    private final String datePattern;

    Language(Locale locale, char decimalSign, String datePattern) {
        this.locale = locale;
        this.decimalSign = decimalSign;
        this.datePattern = datePattern;
    }

    /** Reads {@code de}, {@code de-AT} or {@code de_DE.UTF-8}. */
    public static Optional<Language> of(String tag) {
        String code = tag.strip().split("[-_.,;]", -1)[0];
        return Arrays.stream(values())
                .filter(language -> language.code().equalsIgnoreCase(code))
                .findFirst();
    }

    public String code() {
        return locale.getLanguage();
    }

    public char decimalSign() {
        return decimalSign;
    }

    public String date(LocalDate day) {
        return format(datePattern, day);
    }

    /** By a pattern of {@link DateTimeFormatter}. */
    public String format(String pattern, TemporalAccessor time) {
        return DateTimeFormatter.ofPattern(pattern, locale).format(time);
    }
}

package gleitwerk.message;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.stream.Collectors;

/** The language of a reader, and the place where they read. */
public record Voice(Language language, Place place) {
    /** That of JSON, {@code expectError} and the facade, and of the command line unless it is asked for German. */
    public static final Voice PLAIN = new Voice(Language.EN, Place.COMMAND_LINE);

    /** A hint names an option on the command line, and a button in the workbench. */
    public enum Place {
        COMMAND_LINE,
        WORKBENCH
    }

    /** Whether days and periods are written as in a file: 2020-01-31, 2020-01. */
    public boolean isPlain() {
        return equals(PLAIN);
    }

    public String date(LocalDate day) {
        return isPlain() ? day.toString() : language.date(day);
    }

    public String month(YearMonth month) {
        return isPlain() ? month.toString() : language.format("MMM yyyy", month);
    }

    /** Without thousands separators, so that a figure in a message can be typed back. */
    public String number(BigDecimal number) {
        return number.toPlainString().replace('.', language.decimalSign());
    }

    /** Anything that can fill a gap. A whole number stays as it is, since it is a year or a line as often as a count. */
    public String show(Object value) {
        if (value instanceof Text text) {
            return text.in(this);
        }
        if (value instanceof Collection<?> values) {
            // In German, a comma between numbers would read as a decimal sign.
            boolean numbers = language == Language.DE
                    && values.stream().map(this::show).anyMatch(shown -> shown.matches(".*\\d,\\d+…?"));
            return values.stream().map(this::show).collect(Collectors.joining(numbers ? "; " : ", "));
        }
        if (value instanceof LocalDate day) {
            return date(day);
        }
        if (value instanceof YearMonth month) {
            return month(month);
        }
        return value instanceof BigDecimal number ? number(number) : value.toString();
    }

    /** A message of the catalog in this voice. */
    public String say(String key, Object... arguments) {
        return Message.say(key, arguments).in(this);
    }
}

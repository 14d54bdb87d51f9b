package gleitwerk.layout;

import gleitwerk.period.Period;
import gleitwerk.period.PeriodText;
import gleitwerk.table.Row;
import java.time.LocalDate;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The day on which a file says that it was published, as in "Stand: 22.11.2024" or "Erschienen am 28. Mai 2025". */
final class Stamps {
    private static final String WORDS = "stand(?: vom)?|datenstand|erschienen(?: am)?|veröffentlicht(?: am)?"
            + "|letzte aktualisierung|aktualisiert am|created|as at|as of|published(?: on)?|last updated?";
    private static final String DAY = "\\d{1,2}\\.\\h?\\d{1,2}\\.\\h?\\d{4}|\\d{4}-\\d\\d-\\d\\d"
            + "|\\d{1,2}\\.? \\p{L}+\\.? \\d{4}|\\p{L}+ \\d{1,2}, \\d{4}|\\d\\d/\\d\\d/\\d{4}";
    private static final Pattern STAMP =
            Pattern.compile("(?iu)(?<!\\p{L})(?:" + WORDS + ")\\h*:?\\h*(" + DAY + ")(?!\\d)");

    private Stamps() {}

    /** Nothing for a date such as 03/04/2024, which can be read two ways. */
    static Optional<LocalDate> in(Row row) {
        return written(row).flatMap(Stamps::day);
    }

    /** The date as it is written. */
    static Optional<String> written(Row row) {
        Matcher stamp = STAMP.matcher(String.join(" ", row.filled()));
        return stamp.find() ? Optional.of(stamp.group(1)) : Optional.empty();
    }

    static boolean startsWithOne(Row row) {
        return STAMP.matcher(String.join(" ", row.filled())).lookingAt();
    }

    /** For a publisher who is known to write the day first. */
    static Optional<LocalDate> dayFirst(String text) {
        return day(text.replace('/', '.'));
    }

    private static Optional<LocalDate> day(String text) {
        return PeriodText.parse(text)
                .filter(period -> period.length() == Period.Length.DAY)
                .map(Period::start);
    }
}

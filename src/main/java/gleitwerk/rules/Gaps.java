package gleitwerk.rules;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.period.Dates;
import gleitwerk.period.MonthlyShares;
import gleitwerk.period.Months;
import java.util.List;

/** Checks what a sentence fills in, by the name that the vocabulary gives the gap. A slip then shows on load. */
final class Gaps {
    private Gaps() {}

    static String normalise(String gap, String text) {
        return switch (gap) {
            case "date" -> Dates.require(text, null).toString();
            case "year" -> whole(text, Dates.FIRST_YEAR, Dates.LAST_YEAR);
            case "month", "lastMonth" -> whole(text, 1, 12);
            case "day" -> whole(text, 1, 28);
            case "count" -> whole(text, 1, 1200);
            case "gap" -> whole(text, 0, 1200);
            case "number" -> Decisions.positive(text).plain();
            case "period" -> {
                Months.require(text, null);
                yield text;
            }
            case "weights" -> {
                MonthlyShares.parse(List.of(text.split(";", -1)), null);
                yield text;
            }
            default -> text;
        };
    }

    private static String whole(String text, int least, int most) {
        int number = text.matches("\\d{1,9}") ? Integer.parseInt(text) : -1;
        if (number < least || number > most) {
            throw Refusal.of(Diagnostic.quote(text) + " is not a whole number from " + least + " to " + most);
        }
        return Integer.toString(number);
    }
}

package gleitwerk.rules;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.message.Language;
import gleitwerk.period.Dates;
import gleitwerk.period.MonthlyShares;
import gleitwerk.period.Months;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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
            case "shareOfPrice" -> percentage(text);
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

    /** What {@link #normalise} gave, as one would type it in that language. */
    static String write(String gap, String value, Language language) {
        return switch (gap) {
            case "date" -> language == Language.DE ? language.date(LocalDate.parse(value)) : value;
            case "number" -> value.replace('.', language.decimalSign());
            case "shareOfPrice" -> value.replace('.', language.decimalSign()) + " %";
            case "weights" ->
                Stream.of(value.split(";", -1))
                        .map(weight ->
                                weight.strip().replaceFirst("^(\\d+)[.,](\\d+)$", "$1" + language.decimalSign() + "$2"))
                        .collect(Collectors.joining("; "));
            default -> value;
        };
    }

    /** A spreadsheet stores 30 % as 0.3, so a bare number that could be a fraction is refused. */
    private static String percentage(String text) {
        String digits = withoutPercentSign(text);
        BigDecimal number = digits.matches("\\d{1,3}([.,]\\d{1,6})?") ? new BigDecimal(digits.replace(',', '.')) : null;
        if (number == null || number.compareTo(BigDecimal.valueOf(100)) > 0) {
            throw Refusal.of(say("sentences.notPercentage", Diagnostic.quote(text)));
        }
        if (digits.equals(text) && number.signum() > 0 && number.compareTo(BigDecimal.ONE) <= 0) {
            throw Refusal.of(say("sentences.fractionOrPercentage", Diagnostic.quote(text)));
        }
        return number.toPlainString();
    }

    static String withoutPercentSign(String text) {
        return text.replaceFirst("\\h*%$", "");
    }

    private static String whole(String text, int least, int most) {
        int number = text.matches("\\d{1,9}") ? Integer.parseInt(text) : -1;
        if (number < least || number > most) {
            throw Refusal.of(say("sentences.notWhole", Diagnostic.quote(text), least, most));
        }
        return Integer.toString(number);
    }
}

package gleitwerk.presentation;

import gleitwerk.message.Language;
import gleitwerk.message.Voice;
import gleitwerk.number.Amount;
import gleitwerk.number.DecimalSign;
import gleitwerk.period.Period;
import java.time.LocalDate;
import java.time.YearMonth;

/** How a page or a document writes numbers and dates in one language. */
public record Formats(Language language) {
    public String code() {
        return language.code();
    }

    private DecimalSign sign() {
        return language == Language.DE ? DecimalSign.COMMA : DecimalSign.POINT;
    }

    public String number(Amount amount) {
        StringBuilder text = new StringBuilder(sign().format(amount).replace("-", ""));
        int point = text.indexOf(String.valueOf(sign().symbol()));
        for (int i = (point < 0 ? text.length() : point) - 3; i > 0; i -= 3) {
            text.insert(i, language == Language.DE ? '.' : ',');
        }
        return (amount.value().signum() < 0 ? "−" : "") + text;
    }

    /** As one would type it into a field: without thousands separators, which would read as a decimal sign. */
    public String typed(Amount amount) {
        return sign().format(amount);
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
        return language.date(day);
    }

    public String month(YearMonth month) {
        return language.format("MMMM yyyy", month);
    }

    /** Short, for a table's cell. */
    public String period(Period period) {
        return period.length() == Period.Length.DAY && language == Language.EN
                ? language.format("d MMM yyyy", period.start())
                : period.in(new Voice(language, Voice.Place.WORKBENCH));
    }
}

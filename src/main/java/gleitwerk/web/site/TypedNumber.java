package gleitwerk.web.site;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.json.JsonEdit;
import gleitwerk.message.Language;
import gleitwerk.message.Text;
import gleitwerk.number.Amount;
import gleitwerk.number.DecimalSign;
import java.util.List;
import java.util.Optional;

/** Reads numbers as a language writes them, and stores them so that they can be read in one way only. */
public record TypedNumber(Language language) {
    private DecimalSign sign() {
        return language == Language.DE ? DecimalSign.COMMA : DecimalSign.POINT;
    }

    /** Such as 1.500 in German: 1500 by the rules, but 1,5 if it comes from an English table. */
    private boolean isAmbiguous(String typed) {
        return DecimalSign.isOneGroup(typed.replaceFirst("^[-+−–]", "")) && typed.indexOf(sign().symbol()) < 0;
    }

    /** A decimal sign at the end is no fault, as every number with decimals passes through that while it is typed. */
    public Optional<Amount> read(String typed) {
        String whole = typed.replaceFirst("^(\\d+)[.,]$", "$1");
        return isAmbiguous(whole) ? Optional.empty() : sign().parse(whole).or(() -> DecimalSign.parseTyped(whole));
    }

    public Amount require(String typed) {
        return read(typed).orElseThrow(() -> fault(typed).refusal());
    }

    /** What an ambiguous number may mean, each as one would type it; empty for all other text. */
    public List<String> meanings(String typed) {
        return isAmbiguous(typed)
                ? List.of(typed.replaceAll("[.,]", ""), typed.replaceAll("[.,]", String.valueOf(sign().symbol())))
                : List.of();
    }

    /** Why it cannot be read. */
    public Diagnostic fault(String typed) {
        return Diagnostic.of(
                isAmbiguous(typed)
                        ? say("site.ambiguous", typed, Text.any(meanings(typed)))
                        : say("site.notANumber", Diagnostic.quote(typed)));
    }

    public String show(Amount amount) {
        return sign().format(amount);
    }

    /** With a comma where a point would look like that of thousands. */
    public static String digits(Amount amount) {
        return DecimalSign.mayHaveThousandsPoint(amount.plain()) ? DecimalSign.COMMA.format(amount) : amount.plain();
    }

    public static String json(Amount amount) {
        return digits(amount).contains(",") ? JsonEdit.quote(digits(amount)) : digits(amount);
    }
}

package gleitwerk.web.editor;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.json.JsonEdit;
import gleitwerk.json.JsonValue;
import gleitwerk.message.Language;
import gleitwerk.number.Amount;
import gleitwerk.period.Dates;
import gleitwerk.period.Months;
import gleitwerk.web.site.TypedNumber;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns what is typed into a field into JSON, and back. Ticks are typed as their values, with spaces between. */
record Spelling(Language language) {
    private static final Pattern MONTH = Pattern.compile("\\b(\\d{1,2})[./](\\d{4})\\b");
    private static final Pattern GERMAN_DAY = Pattern.compile("\\d{1,2}\\.\\d{1,2}\\.");

    TypedNumber numbers() {
        return new TypedNumber(language);
    }

    String toJson(Field.Kind kind, String typed) {
        return switch (kind) {
            case NUMBER -> numbers().read(typed).map(TypedNumber::json).orElse(DraftText.unread(typed));
            case PERCENT ->
                numbers()
                        .read(typed.replace("%", "").strip())
                        .map(Amount::toDecimal)
                        .filter(percent -> percent.signum() >= 0
                                && percent.movePointLeft(2).compareTo(BigDecimal.ONE) < 0)
                        .map(percent -> percent.movePointLeft(2).toPlainString())
                        .orElse(DraftText.unread(typed));
            case MONTHS_LATER ->
                typed.matches("\\d{1,3}") ? JsonEdit.quote("P" + typed + "M") : DraftText.unread(typed);
            case PERIOD -> period(typed);
            case LITERAL -> typed.matches("0|[1-9]\\d?|true|false") ? typed : JsonEdit.quote(typed);
            case TICKS, DAYS -> list(typed.split(" ", -1));
            case PROSE -> typed.contains("\n") ? list(typed.split("\\s*\\n\\s*", -1)) : JsonEdit.quote(typed);
            case TEXT, FORMULA, DATE, CHOICE -> JsonEdit.quote(typed);
        };
    }

    /** Why such a field could not be read. */
    Diagnostic fault(Field.Kind kind, String typed) {
        return switch (kind) {
            case PERCENT -> Diagnostic.of(say("editor.notAPercentage"));
            case MONTHS_LATER -> Diagnostic.of(say("editor.notMonths"));
            case PERIOD -> Diagnostic.of(say("editor.notAPeriod"));
            default -> numbers().fault(typed);
        };
    }

    private static String list(String[] parts) {
        return Arrays.stream(parts).map(JsonEdit::quote).collect(Collectors.joining(", ", "[", "]"));
    }

    private static String period(String typed) {
        String plain = MONTH.matcher(typed)
                .replaceAll(month -> month.group(2) + (month.group(1).length() == 1 ? "-0" : "-") + month.group(1))
                .replaceAll("(Q\\d)[ /](\\d{4})", "$2-$1")
                .replaceAll("\\s*(bis|to|–| - )\\s*", "/");
        return new Faults().get(() -> Months.require(plain, null)).isPresent()
                ? JsonEdit.quote(plain)
                : DraftText.unread(typed);
    }

    /** Nothing for a value that such a field cannot hold, as a rounding with a mode or a value by date. */
    Optional<String> show(Field.Kind kind, JsonValue json) {
        if (json.isObject()) {
            return Optional.empty();
        }
        List<String> parts =
                json.isList() ? json.children().stream().map(JsonValue::text).toList() : List.of(json.text());
        return switch (kind) {
            case PROSE -> Optional.of(String.join("\n\n", parts));
            case TICKS -> Optional.of(String.join(" ", parts));
            case DAYS -> Optional.of(parts.stream().map(Spelling::plainDay).collect(Collectors.joining(" ")));
            default -> json.isList() ? Optional.empty() : showOne(kind, json);
        };
    }

    private Optional<String> showOne(Field.Kind kind, JsonValue json) {
        String text = json.text();
        Supplier<Optional<Amount>> amount = () -> new Faults().get(json::asAmount);
        return switch (kind) {
            case NUMBER -> Optional.of(amount.get().map(numbers()::show).orElse(text));
            case PERCENT ->
                amount.get()
                        .map(rate -> numbers().show(Amount.of(rate.toDecimal().movePointRight(2))));
            case MONTHS_LATER ->
                Optional.of(text).filter(delay -> delay.matches("P\\d+M")).map(delay -> delay.replaceAll("\\D", ""));
            case PERIOD -> Optional.of(text.replace("/", " – ").replaceAll("(\\d{4})-(Q?\\d+)", "$2/$1"));
            case LITERAL -> Optional.of(text.equals("true") ? "" : text);
            case DATE -> Optional.of(Dates.parse(text).map(LocalDate::toString).orElse(text));
            default -> Optional.of(text);
        };
    }

    /** A contract may write 1.4. for 04-01. */
    private static String plainDay(String day) {
        return GERMAN_DAY.matcher(day).matches()
                ? Dates.parse(day + "2019")
                        .map(date -> MonthDay.from(date).toString().substring(2))
                        .orElse(day)
                : day;
    }
}

package gleitwerk.json;

import static gleitwerk.message.Message.say;

import com.fasterxml.jackson.core.JsonToken;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Location;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.diagnostic.Suggestions;
import gleitwerk.message.Language;
import gleitwerk.message.Text;
import gleitwerk.number.Amount;
import gleitwerk.number.DecimalSign;
import gleitwerk.number.Rational;
import gleitwerk.period.Dates;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A value in a JSON file. Each accessor refuses a value of the wrong kind, naming its place.
 *
 * @param key the key that the value, or the list that it is in, stands under
 * @param text a scalar as written, without quotes
 */
public record JsonValue(
        JsonSource source,
        String key,
        int keyStart,
        int start,
        int end,
        JsonToken token,
        String text,
        List<JsonValue> children) {

    private static final Pattern SCIENTIFIC = Pattern.compile("[^eE]+[eE][+-]?\\d{1,2}");

    public Location location() {
        return source.locate(keyStart);
    }

    /** The place of a character of this string, allowing for escapes before it. */
    public Location locateInText(int index) {
        String raw = source.text();
        int offset = start + (isText() ? 1 : 0);
        for (int i = 0; i < index && offset < end - 1; i++) {
            offset += Backslashes.widthAt(raw, offset);
        }
        return source.locate(offset);
    }

    /** Whether the place lies within this value or its key. */
    public boolean spans(Location place) {
        Comparator<Location> order = Comparator.comparingInt(Location::line).thenComparingInt(Location::column);
        return place.file().equals(location().file())
                && order.compare(place, location()) >= 0
                && order.compare(place, source.locate(end)) < 0;
    }

    public Diagnostic fault(Text message) {
        return source.fault(start, end - start, message);
    }

    public Diagnostic keyFault(Text message) {
        return source.fault(keyStart, key.length() + 2, message);
    }

    public Refusal mustBe(Text expected) {
        return fault(
                        key.isEmpty()
                                ? say("json.fileMustBe", expected)
                                : say("json.mustBe", Diagnostic.quote(key), expected))
                .refusal();
    }

    public boolean isObject() {
        return token == JsonToken.START_OBJECT;
    }

    public boolean isList() {
        return token == JsonToken.START_ARRAY;
    }

    public boolean isText() {
        return token == JsonToken.VALUE_STRING;
    }

    public boolean isNull() {
        return token == JsonToken.VALUE_NULL;
    }

    public List<JsonValue> members() {
        if (!isObject()) {
            throw mustBe(say("json.anObject"));
        }
        return children;
    }

    public Optional<JsonValue> member(String name) {
        for (JsonValue member : members()) {
            if (member.key.equals(name)) {
                return Optional.of(member);
            }
        }
        return Optional.empty();
    }

    /** An object with those members, at this value's place. */
    public JsonValue holding(List<JsonValue> members) {
        return new JsonValue(source, key, keyStart, start, end, JsonToken.START_OBJECT, "{", List.copyOf(members));
    }

    /** This value as if it stood under another key. */
    public JsonValue under(String otherKey) {
        return new JsonValue(source, otherKey, keyStart, start, end, token, text, children);
    }

    /** This object with that member, in the position of the one with its key if there is one. */
    public JsonValue with(JsonValue member) {
        return member(member.key).isEmpty()
                ? and(List.of(member))
                : holding(children.stream()
                        .map(old -> old.key.equals(member.key) ? member : old)
                        .toList());
    }

    public JsonValue and(List<JsonValue> more) {
        return holding(Stream.concat(members().stream(), more.stream()).toList());
    }

    public JsonValue without(Predicate<JsonValue> unwanted) {
        return holding(members().stream().filter(unwanted.negate()).toList());
    }

    public List<JsonValue> elements() {
        if (!isList()) {
            throw mustBe(say("json.aList"));
        }
        return children;
    }

    public String asText() {
        if (!isText() || text.isBlank()) {
            throw mustBe(isText() ? say("json.notEmpty") : say("json.aText"));
        }
        return text.strip();
    }

    /** Text for every language, or an object with one for {@code en} and one for {@code de}. */
    public Text asWords() {
        if (!isObject()) {
            return Text.of(isText() ? text.strip() : asText());
        }
        Function<Language, String> words = language -> member(language.code())
                .orElseThrow(() -> mustBe(say("json.words")))
                .asText();
        return Text.inBoth(words.apply(Language.EN), words.apply(Language.DE));
    }

    /** Text, or a number as it is written. */
    public String asTextOrNumber() {
        return token.isNumeric() ? text : asText();
    }

    public boolean asBoolean() {
        if (!token.isBoolean()) {
            throw mustBe(say("json.trueOrFalse"));
        }
        return token == JsonToken.VALUE_TRUE;
    }

    public Amount asAmount() {
        // JSON writers put small numbers as 1e-05; a two-digit exponent is enough for that and cheap to expand.
        boolean scientific = token.isNumeric() && SCIENTIFIC.matcher(text).matches();
        String digits = scientific ? new BigDecimal(text).toPlainString() : text;
        return DecimalSign.parseTyped(digits).orElseThrow(() -> mustBe(say("json.aNumber", DecimalSign.MAX_DIGITS)));
    }

    public int asWhole(int least, int most) {
        return DecimalSign.parseTyped(text)
                .map(Amount::value)
                .filter(value -> value.fits(0)
                        && value.compareTo(Rational.of(least)) >= 0
                        && value.compareTo(Rational.of(most)) <= 0)
                .map(value -> value.toDecimal(0, RoundingMode.UNNECESSARY).intValueExact())
                .orElseThrow(() -> mustBe(say("json.aWholeNumber", least, most)));
    }

    public LocalDate asDate() {
        return Dates.require(asText(), source.locate(start));
    }

    /** The one of the choices that this text names. */
    public <T> T asChoice(List<T> choices, Function<T, String> naming) {
        String given = asText();
        return choices.stream()
                .filter(choice -> naming.apply(choice).equals(given))
                .findFirst()
                .orElseThrow(() -> fault(say("json.unknownChoice", key, Diagnostic.quote(given)))
                        .withHint(Suggestions.hint(
                                given, choices.stream().map(naming).toList()))
                        .refusal());
    }

    /** The members of an object whose keys are dates. */
    public NavigableMap<LocalDate, JsonValue> byDate(Faults faults) {
        NavigableMap<LocalDate, JsonValue> dated = new TreeMap<>();
        for (JsonValue member : members()) {
            faults.attempt(() -> {
                LocalDate date = Dates.require(member.key, member.location());
                if (dated.putIfAbsent(date, member) != null) {
                    throw member.keyFault(say("json.dateTwice", date)).refusal();
                }
            });
        }
        return dated;
    }
}

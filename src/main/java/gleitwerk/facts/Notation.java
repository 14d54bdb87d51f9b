package gleitwerk.facts;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Faults;
import gleitwerk.message.Text;
import gleitwerk.number.Amount;
import gleitwerk.number.Rational;
import gleitwerk.number.Rounding;
import gleitwerk.number.Units;
import gleitwerk.period.Dates;
import gleitwerk.period.Delivery;
import gleitwerk.period.Months;
import gleitwerk.period.Period;
import gleitwerk.series.SeriesId;
import java.math.BigDecimal;
import java.time.MonthDay;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How the value of a {@link Fact} is written. No notation has words of the catalog in it, so those are free to change. */
public enum Notation {
    /** A user's own text. */
    TEXT,
    FORMULA,
    UNIT,
    /** {@code GAS}, {@code GAS_2021} on a base, and {@code GAS@2025-Q1} for a product. */
    SERIES,
    /** Numbers, days, periods and keywords, separated by spaces, as in {@code link 2021 neutral}. */
    WORDS,
    LIST,
    /** A list of which only the proportions count. */
    SHARES,
    /** The decimals, and then keywords: {@code 2 down}. */
    ROUNDING,
    PERCENT;

    private static final Pattern SERIES_ID = Pattern.compile("(.+?)(?:_(\\d{4}))?(?:@([\\w-]+))?");
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");
    private static final Pattern DAY_OF_YEAR = Pattern.compile("\\d\\d-\\d\\d");
    private static final Pattern DELAY = Pattern.compile("P(\\d{1,4}[YMD]){1,3}");

    /** Writes parts in a row. An absent or empty one is left out. */
    public static String write(@Nullable Object... parts) {
        return Arrays.stream(parts)
                .filter(Objects::nonNull)
                .map(Notation::writePart)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
    }

    private static String writePart(Object part) {
        if (part instanceof Collection<?> list) {
            return write(list.toArray());
        }
        if (part instanceof Amount amount) {
            return amount.plain();
        }
        if (part instanceof Rounding rounding) {
            return write(
                    rounding.digits(),
                    rounding.mode() == Rounding.Mode.HALF_UP
                            ? null
                            : rounding.mode().key());
        }
        if (part instanceof SeriesId id) {
            return id.code()
                    + (id.baseYear() == null ? "" : "_" + id.baseYear())
                    + (id.delivery() == null ? "" : "@" + id.delivery());
        }
        if (part instanceof Months months) {
            return months.first().equals(months.last())
                    ? months.first().toString()
                    : months.first() + "/" + months.last();
        }
        // A file saved by Windows has no true minus sign.
        return part instanceof MonthDay
                ? part.toString().substring(2)
                : part.toString().replace('−', '-');
    }

    /** Equal for two values that mean the same, as 7.0 and 7.00 do. */
    Object meaning(String value) {
        return switch (this) {
            case TEXT, SERIES -> value;
            case UNIT -> Units.plain(value);
            case SHARES -> proportions(value);
            default -> value.replaceAll("(\\.\\d*?)0+(?!\\d)", "$1").replaceAll("(?<=\\d)\\.(?!\\d)", "");
        };
    }

    private static Object proportions(String value) {
        List<Rational> shares = NUMBER.matcher(value)
                .results()
                .map(number -> Rational.of(new BigDecimal(number.group())))
                .toList();
        Rational sum = shares.stream().reduce(Rational.ZERO, Rational::plus);
        return sum.signum() == 0
                ? value
                : shares.stream().map(share -> share.dividedBy(sum)).toList();
    }

    Text read(String value) {
        List<String> parts = List.of(value.split(" "));
        List<Text> words = parts.stream().map(Notation::readPart).toList();
        return switch (this) {
            case TEXT -> Text.of(value);
            case FORMULA -> Text.inBoth(value, value.replaceAll("(?<=\\d)\\.(?=\\d)", ","));
            case UNIT -> Units.inWords(value);
            case SERIES -> series(value);
            case WORDS -> Text.join(" ", words);
            case LIST, SHARES -> say("facts.list", words);
            case ROUNDING ->
                Text.join(
                        ", ",
                        Stream.concat(
                                        Stream.of(say("number.decimals", parts.get(0))),
                                        words.stream().skip(1))
                                .toList());
            case PERCENT -> say("priceText.inUnit", words.get(0), "%");
        };
    }

    private static Text series(String value) {
        Matcher id = SERIES_ID.matcher(value);
        return !id.matches()
                ? Text.of(value)
                : new SeriesId(
                        id.group(1),
                        id.group(2) == null ? null : Integer.valueOf(id.group(2)),
                        Optional.ofNullable(id.group(3))
                                .flatMap(Delivery::parse)
                                .orElse(null));
    }

    private static Text readPart(String part) {
        if (NUMBER.matcher(part).matches()) {
            return Text.of(new BigDecimal(part));
        }
        if (DAY_OF_YEAR.matcher(part).matches()) {
            return Dates.parse("2000-" + part)
                    .<Text>map(day -> voice -> voice.language().format(voice.say("facts.dayPattern"), day))
                    .orElse(Text.of(part));
        }
        if (DELAY.matcher(part).matches()) {
            return voice -> voice.isPlain() ? part : delay(part).in(voice);
        }
        return Period.parse(part)
                .<Text>map(period -> period)
                .or(() -> new Faults().get(() -> Months.require(part, null)))
                .orElseGet(() -> FactWords.keyword(part));
    }

    private static Text delay(String written) {
        return Text.all(Pattern.compile("(\\d+)([YMD])")
                .matcher(written)
                .results()
                .map(part -> switch (part.group(2)) {
                    case "Y" -> say("facts.years", part.group(1));
                    case "M" -> say("facts.months", part.group(1));
                    default -> say("facts.days", part.group(1));
                })
                .toList());
    }
}

package gleitwerk.audit;

import static gleitwerk.message.Message.say;
import static java.util.Objects.requireNonNull;

import gleitwerk.message.Text;
import gleitwerk.period.Period;
import gleitwerk.report.FigureText;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads what {@link SettledInputs} and {@link SettledCheck} store in a contract back into words for any reader. The stored
 * form is all that is left of an input that has moved. The plain voice quotes it, so that it can be found in the file.
 */
final class SettledWords {
    /** One way in which something is stored, and how to say it. */
    private record Form(Pattern stored, Function<MatchResult, Text> words) {
        Form(String stored, Function<MatchResult, Text> words) {
            this(Pattern.compile(stored), words);
        }
    }

    private static final String DAY = "(\\d{4}-\\d\\d-\\d\\d)";
    private static final String NUMBER = "(-?\\d+(?:\\.\\d+)?…?)";

    private static final List<Form> SUBJECTS = List.of(
            new Form("(.+) #\\d+", found -> subject(found.group(1))),
            new Form("(.+)@" + DAY, found -> say("settled.atAdjustment", found.group(1), figure(found.group(2)))),
            new Form("(.+) from " + DAY, found -> say("settled.from", found.group(1), figure(found.group(2)))),
            new Form("(.+?) on (.+)", found -> say("settled.onSeries", found.group(1), figure(found.group(2)))),
            new Form("(.+)\\.gross", found -> say("audit.gross", found.group(1))));

    private static final List<Form> FIGURES = List.of(
            new Form(NUMBER, found -> Text.inBoth(found.group(), found.group().replace('.', ','))),
            new Form(NUMBER + " %", found -> FigureText.percent(figure(found.group(1)))),
            new Form("(.+?), (.+)", found -> Text.join(", ", List.of(figure(found.group(1)), figure(found.group(2))))),
            new Form(
                    NUMBER + "; (.+)",
                    found -> Text.join("; ", List.of(figure(found.group(1)), figure(found.group(2))))),
            new Form("weighted by (.+)", found -> say("series.weightedBy", figure(found.group(1)))),
            new Form("(.+) \\(base (\\d+)\\)", found -> say("series.onBase", found.group(1), found.group(2))),
            new Form(
                    "(.+) \\(delivery (.+)\\)",
                    found -> say("series.forDelivery", figure(found.group(1)), figure(found.group(2)))),
            new Form("(\\d{4})-summer", found -> say("period.summer", found.group(1))),
            new Form("(\\d{4})-winter", found -> say("period.winter", found.group(1))),
            new Form(
                    "\\d{4}-[\\dQ-]+",
                    found -> Text.of(Period.parse(found.group())
                            .<Object>map(period -> period)
                            .orElse(found.group()))),
            new Form(
                    "([\\d-]+) to ([\\d-]+)",
                    found -> say("common.span", figure(found.group(1)), figure(found.group(2)))),
            new Form("in force on " + DAY, found -> say("series.inForceOn", figure(found.group(1)))),
            new Form("the last trading day of each month", found -> say("series.lastTradingDay")),
            new Form(
                    "the first trading day on or after day (\\d+) of each month",
                    found -> say("series.firstTradingDay", found.group(1))),
            new Form("(\\d+) decimals?", found -> say("number.decimals", found.group(1))),
            new Form("half-even", found -> say("settled.halfEven")),
            new Form("down", found -> say("settled.down")),
            new Form("up", found -> say("settled.up")),
            new Form("from unrounded", found -> say("facts.fromUnrounded")),
            new Form("restated", found -> say("facts.restated")),
            new Form("linked by (.+)", found -> say("facts.linkedBy", figure(found.group(1)))),
            new Form("linked at (.+)", found -> say("facts.linkedAt", figure(found.group(1)))),
            new Form("base value kept", found -> say("facts.baseKept")),
            new Form("base value (.+)", found -> say("facts.baseSetTo", figure(found.group(1)))),
            new Form("price-neutral", found -> say("facts.neutral")));

    private static final List<Form> PAID = List.of(
            new Form(
                    "(.+) up to " + NUMBER + " (.+)",
                    found -> Text.sentences(
                            paid(found.group(1)), say("priceText.upTo", figure(found.group(2))), found.group(3))),
            new Form(NUMBER + " (.+)", found -> FigureText.inUnit(figure(found.group(1)), found.group(2))));

    private static final String WEIGHT = "weight ";

    private SettledWords() {}

    /** An input, stored as {@code G@2025-01-01}, {@code G0 on SERIES}, {@code CO2 from 2024-01-01} or {@code AP.gross}. */
    static Text subject(String stored) {
        return read(stored, SUBJECTS);
    }

    static Text paid(@Nullable String stored) {
        return stored == null ? say("settled.nothing") : read(stored, PAID);
    }

    /** That one fact about an input is not what it was. Either side may lack it. */
    static Text moved(String subject, String key, @Nullable String now, @Nullable String then) {
        Text fact = unlessPlain(subject + ": " + key, fact(key, subject(subject)));
        if (now == null) {
            return say("settled.factGone", fact, value(key, requireNonNull(then)));
        }
        return then == null
                ? say("settled.factNew", fact, value(key, now))
                : say("settled.factMoved", fact, value(key, now), value(key, then));
    }

    private static Text fact(String key, Text input) {
        return switch (key) {
            case SettledInputs.SERIES -> say("settled.series", input);
            case SettledInputs.WINDOW -> say("settled.window", input);
            case SettledInputs.EARLIER_PRICE -> say("settled.price", input);
            case "formula" -> say("settled.formula", input);
            case "rounding" -> say("settled.rounding", input);
            case "method" -> say("settled.method", input);
            case "weights" -> say("settled.weights", input);
            case "charged" -> say("settled.charged", input);
            case "value" -> say("settled.value", input);
            case "VAT" -> say("settled.vat", input);
            default ->
                key.startsWith(WEIGHT)
                        ? say("settled.weightFor", input, figure(key.substring(WEIGHT.length())))
                        : say("settled.valueFor", input, figure(key));
        };
    }

    private static Text value(String key, String stored) {
        return key.equals("formula") ? Text.of(stored) : figure(stored);
    }

    private static Text figure(String stored) {
        return read(stored, FIGURES);
    }

    /** What has none of these forms is a name or a code. */
    private static Text read(String stored, List<Form> forms) {
        for (Form form : forms) {
            Matcher found = form.stored.matcher(stored);
            if (found.matches()) {
                return unlessPlain(stored, form.words.apply(found));
            }
        }
        return Text.of(stored);
    }

    private static Text unlessPlain(String stored, Text words) {
        return voice -> voice.isPlain() ? stored : words.in(voice);
    }
}

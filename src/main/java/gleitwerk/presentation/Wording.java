package gleitwerk.presentation;

import static java.util.Objects.requireNonNull;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Location;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.file.InputFile;
import gleitwerk.message.Language;
import gleitwerk.message.Message;
import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import gleitwerk.number.Amount;
import gleitwerk.number.Rounding;
import gleitwerk.period.Months;
import gleitwerk.period.Period;
import gleitwerk.series.SeriesId;
import gleitwerk.series.TradingDay;
import gleitwerk.series.Window;
import java.io.IOException;
import java.io.StringReader;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The sentences of one language, with {@code {0}}, {@code {1}} … for what they fill in. */
public final class Wording {
    private static final Pattern GAP = Pattern.compile("\\{(\\d)}");

    private final Language language;
    private final Map<String, String> texts = new HashMap<>();

    /** A later file's sentences replace an earlier one's. */
    public Wording(Language language, List<InputFile> files) {
        this.language = language;
        for (InputFile file : files) {
            Properties read = new Properties();
            try {
                read.load(new StringReader(file.text()));
            } catch (IOException | IllegalArgumentException e) {
                // A broken escape is all that can be wrong with such a file.
                throw Diagnostic.at(Location.of(file.name()), Message.say("templates.brokenEscape"))
                        .refusal();
            }
            read.stringPropertyNames().forEach(key -> texts.put(key, read.getProperty(key)));
        }
    }

    /** For a forecast. Its sentences come last, so that no wording of one's own can make a price sheet of it. */
    public Wording forForecast() {
        Wording forecast = new Wording(
                language, List.of(InputFile.resource("templates/forecast." + language.code() + ".properties")));
        texts.forEach(forecast.texts::putIfAbsent);
        return forecast;
    }

    public Language language() {
        return language;
    }

    public Formats formats() {
        return new Formats(language);
    }

    public Set<String> keys() {
        return Collections.unmodifiableSet(texts.keySet());
    }

    /** Dates and amounts are written in the language's way. */
    public String say(String key, Object... arguments) {
        return GAP.matcher(requireNonNull(texts.get(key), key)).replaceAll(gap -> {
            int index = Integer.parseInt(gap.group(1));
            return Matcher.quoteReplacement(index < arguments.length ? show(arguments[index]) : gap.group());
        });
    }

    private String show(Object argument) {
        if (argument instanceof LocalDate day) {
            return formats().date(day);
        }
        return argument instanceof Amount amount ? formats().number(amount) : argument.toString();
    }

    /** For a template, as {@code {{t.key}}}. */
    public Map<String, String> asMap() {
        return Collections.unmodifiableMap(texts);
    }

    public String unit(String unit) {
        return unit.replace("EUR", "€")
                .replaceFirst("/a$", "/" + say("year"))
                .replaceFirst("/month$", "/" + say("month"));
    }

    public String series(SeriesId id) {
        String series = id.baseYear() == null ? id.code() : say("seriesOnBase", id.code(), id.baseYear());
        return id.delivery() == null
                ? series
                : say("seriesForDelivery", series, months(id.delivery().months()));
    }

    public String months(Months months) {
        if (months.equals(Months.ofYear(months.first().getYear()))) {
            return say("calendarYear", months.first().getYear());
        }
        return months.first().equals(months.last())
                ? formats().month(months.first())
                : say("span", formats().month(months.first()), formats().month(months.last()));
    }

    /** Months of any year, by name. */
    public String season(Collection<Month> months) {
        return months.stream()
                .map(month -> month.getDisplayName(TextStyle.FULL, Locale.forLanguageTag(language.code())))
                .collect(Collectors.joining(", "));
    }

    public String periods(Period first, Period last) {
        return first.equals(last)
                ? formats().period(first)
                : say("span", formats().period(first), formats().period(last));
    }

    public String window(Window window) {
        return window instanceof Window.Average average
                ? average(average)
                : say("inForceOn", ((Window.InForce) window).day());
    }

    private String average(Window.Average window) {
        String text = months(window.months());
        if (window.day() != null) {
            text = window.day() instanceof TradingDay.FirstFrom from
                    ? say("firstTradingDays", text, from.day())
                    : say("lastTradingDays", text);
        }
        return window.weightedBy() == null ? text : say("weightedBy", text, series(window.weightedBy()));
    }

    public String rounding(Rounding rounding) {
        return say(
                "rounded" + rounding.mode().name(),
                rounding.digits() == 1 ? say("oneDecimal") : say("decimals", rounding.digits()));
    }

    /** Why a figure cannot be given: the missing series if that is the cause, else the refusal's own words. */
    public String reason(Refusal refusal) {
        List<String> gaps = refusal.diagnostics().stream()
                .flatMap(fault -> Stream.ofNullable(fault.gap()))
                .map(gap -> series(new SeriesId(gap.series(), gap.baseYear())))
                .distinct()
                .toList();
        return gaps.isEmpty()
                ? say("reasonOther", inOwnLanguage(refusal.diagnostics().get(0).text()))
                : say("reasonMissing", String.join(", ", gaps));
    }

    /** An English document words a reason as JSON does, and a German one as the workbench does. */
    /** For words of the catalog, which no workspace can change. */
    public String inOwnLanguage(Text text) {
        return text.in(language == Language.EN ? Voice.PLAIN : new Voice(language, Voice.Place.WORKBENCH));
    }
}

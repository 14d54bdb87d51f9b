package gleitwerk.period;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads periods as people and spreadsheets write them, in German or English. */
public final class PeriodText {
    private static final Map<String, Integer> MONTHS = monthNames(
            "januar january jan jänner jän",
            "februar february feb febr",
            "märz maerz marz march mar mär mrz",
            "april apr",
            "mai may",
            "juni june jun",
            "juli july jul",
            "august aug",
            "september sep sept",
            "oktober october okt oct",
            "november nov",
            "dezember december dez dec");
    private static final List<String> ROMAN = List.of("i", "ii", "iii", "iv");

    private static final Pattern QUARTER = Pattern.compile(
            "(?:q|quartal|quarter) ?([1-4])|([1-4]|i{1,3}|iv)(?:\\.|st|nd|rd|th)? ?(?:quartal|quarter|vierteljahr|vj\\.?|q\\.?)");
    private static final Pattern YEAR_LAST = Pattern.compile("(.+?)[ ./'-]+(\\d{4}|\\d\\d)");
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[ ./m-]*(.+)");
    private static final Pattern DOTTED = Pattern.compile("(\\d{1,2})\\. ?(\\d{1,2})\\. ?(\\d{4}|\\d\\d)");
    private static final Pattern YEAR_MONTH_DAY = Pattern.compile("(\\d{4})[./-](\\d{1,2})[./-](\\d{1,2})");
    private static final Pattern DAY_NAME = Pattern.compile("(\\d{1,2})[. -]+(\\p{L}+)[. -]+(\\d{4}|\\d\\d)");
    private static final Pattern NAME_DAY = Pattern.compile("(\\p{L}+)\\.? (\\d{1,2}),? (\\d{4})");
    private static final Pattern TIME =
            Pattern.compile("[ t]\\d{1,2}:\\d\\d(:\\d\\d(\\.\\d+)?)?( ?[ap]m|z|[+-]\\d\\d:?\\d\\d)?$");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

    /** Two-digit years up to this one are read as 20xx: no price index in use goes back to 1950. */
    private static final int LAST_SHORT_YEAR = 50;

    private static final int LONGEST = 40;

    private PeriodText() {}

    /** Reads any period but a date such as 01/03/2019, which one cell alone cannot settle. */
    public static Optional<Period> parse(String written) {
        Optional<Period> standard = Period.parse(written);
        if (standard.isPresent() || written.length() > LONGEST) {
            return standard;
        }
        String text = simplify(written);
        return day(text).or(() -> partAndYear(text));
    }

    /** Reads a month's or quarter's name, such as "Mrz" or "1. Quartal", as that part of the year. */
    public static Optional<Period> partOf(int year, String written) {
        String text = simplify(written);
        Matcher quarter = QUARTER.matcher(text);
        if (quarter.matches()) {
            String number = quarter.group(1) != null ? quarter.group(1) : quarter.group(2);
            int which = ROMAN.contains(number) ? ROMAN.indexOf(number) + 1 : Integer.parseInt(number);
            return Period.of(Period.Length.QUARTER, year, which * 3, 1);
        }
        return Period.of(Period.Length.MONTH, year, month(text), 1);
    }

    /** Lower case, single spaces, and no time of day. */
    public static String simplify(String written) {
        String text = java.text.Normalizer.normalize(written, java.text.Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT);
        return TIME.matcher(SPACES.matcher(text).replaceAll(" ").strip()).replaceFirst("");
    }

    public static int year(String digits) {
        int year = Integer.parseInt(digits);
        return digits.length() > 2 ? year : year + (year <= LAST_SHORT_YEAR ? 2000 : 1900);
    }

    private static Optional<Period> day(String text) {
        Matcher form = DOTTED.matcher(text);
        if (form.matches()) {
            return day(form.group(3), Integer.parseInt(form.group(2)), form.group(1));
        }
        if (form.usePattern(YEAR_MONTH_DAY).matches()) {
            return day(form.group(1), Integer.parseInt(form.group(2)), form.group(3));
        }
        if (form.usePattern(DAY_NAME).matches()) {
            return day(form.group(3), month(form.group(2)), form.group(1));
        }
        return form.usePattern(NAME_DAY).matches()
                ? day(form.group(3), month(form.group(1)), form.group(2))
                : Optional.empty();
    }

    private static Optional<Period> day(String year, int month, String day) {
        return Period.of(Period.Length.DAY, year(year), month, Integer.parseInt(day));
    }

    private static Optional<Period> partAndYear(String text) {
        Matcher last = YEAR_LAST.matcher(text);
        // A month's number needs a four-digit year: 3.19 is more likely a value than March 2019.
        Optional<Period> period = last.matches()
                ? part(last.group(2), last.group(1), last.group(2).length() == 4)
                : Optional.empty();
        Matcher first = YEAR_FIRST.matcher(text);
        return period.isEmpty() && first.matches()
                ? part(first.group(1), first.group(2), !text.matches("\\d{4}\\.?\\d"))
                : period;
    }

    private static Optional<Period> part(String year, String part, boolean numbered) {
        return numbered && part.matches("\\d{1,2}")
                ? Period.of(Period.Length.MONTH, year(year), Integer.parseInt(part), 1)
                : partOf(year(year), part);
    }

    private static int month(String name) {
        return MONTHS.getOrDefault(name.endsWith(".") ? name.substring(0, name.length() - 1) : name, 0);
    }

    private static Map<String, Integer> monthNames(String... spellings) {
        Map<String, Integer> months = new HashMap<>();
        for (int i = 0; i < spellings.length; i++) {
            for (String name : spellings[i].split(" ", -1)) {
                months.put(name, i + 1);
            }
        }
        return Map.copyOf(months);
    }
}

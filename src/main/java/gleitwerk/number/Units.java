package gleitwerk.number;

import gleitwerk.message.Text;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The many ways in which a sheet spells the unit of a price. */
public final class Units {
    private static final String END = "(?![\\p{L}\\d_₀-₉])\\.?";
    private static final String MONEY = "(?:€|(?:euro?|cent|ct|chf|franken|fr|rappen|rp)" + END + ")";
    private static final String TIMES = "(?:a|jahr|year|monat|month|mon)";
    private static final String QUANTITIES = "(?:[kmg]wh?(?:th|a)?|[gm]j|m[23²³]|qm)";
    private static final String MEASURES = "(?:" + TIMES + "|" + QUANTITIES + "|t|kg|l|h|tag|stück|zähler|wohnung)";
    private static final String MEASURE = MEASURES + END;
    private static final String DIVISORS = String.join(
            "|",
            "(?:/|&|pro|per|je|und)\\h*" + MEASURE,
            "/\\h*\\(" + MEASURE + "(?:[\\h*·×∙⋅/]+" + MEASURE + "){0,3}\\)",
            "p\\.\\h?a" + END,
            "(?:jährlich|monatlich|netto)" + END);
    private static final String THEN_TIME = "(?<=[w23²³])\\h*(?:[*·×∙⋅]\\h*)?" + TIMES + END;

    /** Money, and what it is paid for: {@code €}, {@code Rp./kWh}, {@code Euro pro kW und Jahr}, {@code €/(kW·a)}. */
    public static final String OF_A_PRICE = "(?iu:" + MONEY + "(?:\\h*(?:" + DIVISORS + ")|" + THEN_TIME + "){0,5})";

    /** What a customer takes, perhaps in a year: {@code kW}, {@code MWh/a}, {@code m³ pro Jahr}. */
    public static final String OF_A_QUANTITY = "(?iu:" + QUANTITIES
            + "(?![\\p{L}\\d])(?:\\h*(?:(?:/|pro|per|je)\\h*(?:a|jahr|year)|p\\.\\h?a)" + END + ")?)";

    private static final Pattern ANY_MONEY = Pattern.compile("(?i)" + MONEY);
    private static final Pattern QUANTITY = Pattern.compile("(?i)" + QUANTITIES);
    private static final Pattern GAP = Pattern.compile("[\\s\\p{Z}/*·×∙⋅&().]+");
    private static final Set<String> FILLERS = Set.of("", "pro", "per", "je", "und", "p", "netto", "th");

    /** Contracts may write these words in either language. */
    private static final Map<String, String> GERMAN = Map.of(
            "a", "Jahr", "year", "Jahr", "month", "Monat", "piece", "Stück", "flat", "Wohnung", "meter", "Zähler");

    private Units() {}

    /** For a reader; in English, as the contract has it. */
    public static Text inWords(String unit) {
        return Text.inBoth(
                unit,
                Arrays.stream(unit.split("/", -1))
                        .map(word -> GERMAN.getOrDefault(word, word))
                        .collect(Collectors.joining("/")));
    }

    /** One spelling for each unit, such as {@code eur/kw/a} for "€ pro Jahr und kW". */
    public static String plain(String written) {
        String text = Normalizer.normalize(written, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        return Arrays.stream(GAP.split(text.replace("€", " eur "), -1))
                .filter(word -> !FILLERS.contains(word))
                .map(Units::plainWord)
                .sorted(Comparator.comparing(word -> word.equals("a") || word.equals("month")))
                .collect(Collectors.joining("/"));
    }

    public static boolean areTheSame(String one, String other) {
        return plain(one).equals(plain(other));
    }

    private static String plainWord(String word) {
        return switch (word) {
            case "euro" -> "eur";
            case "cent" -> "ct";
            case "fr", "franken" -> "chf";
            case "rappen" -> "rp";
            case "jahr", "year", "jährlich" -> "a";
            case "monat", "mon", "monatlich" -> "month";
            case "kwa", "m2a" -> word.substring(0, 2) + "/a";
            case "kwth", "kwhth", "mwhth", "kw_th", "kwh_th", "mwh_th" -> word.replaceFirst("_?th$", "");
            case "cbm" -> "m3";
            case "qm" -> "m2";
            default -> word;
        };
    }

    /** A quick test that spares most texts the search for {@link #OF_A_PRICE}. */
    public static boolean mayNameMoney(String text) {
        return ANY_MONEY.matcher(text).find();
    }

    /** Whether the word is a unit of what a customer takes, as kW and kWh are. */
    public static boolean isQuantity(String word) {
        return QUANTITY.matcher(word).matches();
    }
}

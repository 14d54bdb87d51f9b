package gleitwerk.layout;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** What headings and titles say about the figures under them. */
final class Captions {
    private static final Pattern BASE = Pattern.compile(
            "(?i)(?<!\\d)((?:19|20)\\d\\d)\\h*=\\h*100(?!\\d)|\\bbas(?:is|e)(?:jahr| year)?:?\\h+((?:19|20)\\d\\d)\\b");
    private static final Pattern PERCENT = Pattern.compile("(?iu)%|prozent|per ?cent");
    private static final Pattern CHANGE = Pattern.compile(
            "(?iu)ver(ä|ae)nderung|(?<!\\p{L})(änderung|changes?|ggü|zum vj|gegenüber|vorjahr\\p{L}*|vormonat|yoy|mom|inflation\\p{L}*|CH\\d{4})(?!\\p{L})|teuerung|wachstum");
    private static final Pattern SUMMARY =
            Pattern.compile("(?iu)durchschn|mittel|average|mean|avg|summe|total|gesamt|^ø|^⌀|^sum$|^jahr$|^year$");
    private static final Pattern BOTH_KINDS = Pattern.compile(
            "(?iu)\\b(in[ck]l\\p{L}*\\.?|und|and|mit|with|sowie) (\\p{L}+ ){0,2}(ver(ä|ae)nderung|change)");
    private static final Pattern MONEY = Pattern.compile("(?i)€|\\beur(o)?\\b|\\bct\\b|\\bcent\\b|\\$|\\busd\\b");

    private Captions() {}

    /** There can be two, as in "rebased from 2015=100 to 2020=100". */
    static List<Integer> baseYears(String text) {
        return BASE.matcher(text)
                .results()
                .map(base -> Integer.valueOf(base.group(1) != null ? base.group(1) : base.group(2)))
                .distinct()
                .toList();
    }

    static boolean namesBase(String text) {
        return BASE.matcher(text).find();
    }

    static String withoutBase(String text) {
        return (baseYears(text).size() == 1 ? BASE.matcher(text).replaceAll("") : text)
                .replace("()", "")
                .replaceAll("[\\s\\p{Z}]+", " ")
                .replaceAll("^[ ,]+|[ ,]+$", "");
    }

    /** Whether a column's or measure's heading is that of a rate of change. */
    static boolean isRate(String heading) {
        return isPercentage(heading) || CHANGE.matcher(heading).find();
    }

    /** In "EUR/hl incl. 19 % VAT" the percent is not the unit. */
    private static boolean isPercentage(String text) {
        return PERCENT.matcher(text).find() && !namesMoney(text);
    }

    static boolean namesChange(String heading) {
        return CHANGE.matcher(heading).find() || heading.matches("(?is)(.*\\bin )?\\(?%\\)?|.*\\(%\\)");
    }

    /** A title such as "Price index (incl. rates of change)" stands over both kinds of figure, so it says neither. */
    static boolean isRateTitle(String title) {
        return isPercentage(title)
                || (CHANGE.matcher(title).find()
                        && !(namesIndex(title) && BOTH_KINDS.matcher(title).find()));
    }

    static boolean namesIndex(String text) {
        return text.toLowerCase(Locale.ROOT).matches("(?s).*(index|indizes|indices).*");
    }

    static boolean namesMoney(String text) {
        return MONEY.matcher(text).find();
    }

    /** A row or column that only sums up the others. */
    static boolean isSummary(String text) {
        return SUMMARY.matcher(text).find();
    }

    /** Whether a column beside the periods holds something that is derived from them, or their weight. */
    static boolean isAside(String heading) {
        return isSummary(heading) || isRate(heading) || heading.matches("(?isu).*(wägung|gewicht|weight|‰|jahres-).*");
    }
}

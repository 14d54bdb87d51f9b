package gleitwerk.table;

import gleitwerk.memo.Memo;
import gleitwerk.number.Units;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the format of a workbook's cell says about its number.
 *
 * @param digits how many the format fills up with zeros, which is how a spreadsheet keeps the customer number 00417
 * @param unit a unit of quantity that is shown with the number, or empty
 */
record CellFormat(boolean isDate, int digits, String unit) {
    private static final CellFormat DATE = new CellFormat(true, 0, "");

    /** Quoted and escaped text, colours and locales, and the sign after _ or *, which only stands for its width. */
    private static final Pattern DECORATION = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|(?i)general|standard");

    private static final Pattern DATE_PART = Pattern.compile("(?i)[dy]|mmm");

    /** No date has places for digits, apart from fractions of a second; so {@code #,##0.00 DM} is none. */
    private static final Pattern DIGIT_PLACE = Pattern.compile("[#?]|(?<![sS][.,]0{0,2})0");

    private static final Pattern ZEROS = Pattern.compile("00+");
    private static final Pattern UNIT = Pattern.compile("(?<![\\p{L}/])" + Units.OF_A_QUANTITY);
    private static final Memo<String, CellFormat> BY_CODE = new Memo<>(1000);

    /** The format of Excel with that number, whose code a file need not spell out. */
    static CellFormat of(int id, String code) {
        return (id >= 14 && id <= 17) || id == 22 ? DATE : BY_CODE.get(code, () -> parse(code));
    }

    private static CellFormat parse(String code) {
        String bare = DECORATION.matcher(code).replaceAll("");
        if (DATE_PART.matcher(bare).find() && !DIGIT_PLACE.matcher(bare).find()) {
            return DATE;
        }
        return new CellFormat(
                false, ZEROS.matcher(code).matches() ? code.length() : 0, unitIn(code.replaceAll("[\\\\\"]", "")));
    }

    /** The format of a number, judging by the text that is shown for it. */
    static CellFormat showing(String text) {
        boolean padded = text.startsWith("0") && text.chars().allMatch(Character::isDigit);
        return new CellFormat(false, padded ? text.length() : 0, unitIn(text));
    }

    private static String unitIn(String text) {
        Matcher unit = UNIT.matcher(text);
        return unit.find() ? unit.group() : "";
    }

    String padded(String number) {
        return number.length() < digits && number.chars().allMatch(Character::isDigit)
                ? "0".repeat(digits - number.length()) + number
                : number;
    }
}

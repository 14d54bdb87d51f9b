package gleitwerk.number;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;

/** The two ways to write a number: 1,234.5 and 1.234,5. */
public enum DecimalSign {
    POINT('.', ','),
    COMMA(',', '.');

    public static final int MAX_DIGITS = 40;

    private static final String SPACERS = " \u00a0\u202f\u2009'’";
    private static final Pattern THOUSANDS_POINT = Pattern.compile("[-+−–]?[1-9]\\d{0,2}\\.\\d{3}");

    private final char symbol;
    private final char grouping;

    DecimalSign(char symbol, char grouping) {
        this.symbol = symbol;
        this.grouping = grouping;
    }

    public char symbol() {
        return symbol;
    }

    /** Reads a number typed into a contract, rule or option, where a single point or comma is the decimal sign. */
    public static Optional<Amount> parseTyped(String text) {
        DecimalSign likely = text.lastIndexOf(',') > text.lastIndexOf('.') ? COMMA : POINT;
        return likely.parse(text.strip());
    }

    /** Whether {@link #parseTyped} takes for the decimal sign a point that may separate thousands, as in 50.000. */
    public static boolean mayHaveThousandsPoint(String text) {
        return text.indexOf('.') > 0 && THOUSANDS_POINT.matcher(text.strip()).matches();
    }

    /** The common case, quickly: a short number that reads the same in any table. Nothing for all other text. */
    public static Optional<Amount> parseObvious(String text) {
        long digits = 0;
        int sign = -1;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (isDigit(c)) {
                digits = digits * 10 + (c - '0');
            } else if ((c == '.' || c == ',') && sign < 0 && i > 0) {
                sign = i;
            } else {
                return Optional.empty();
            }
        }
        int decimals = sign < 0 ? 0 : text.length() - sign - 1;
        boolean obvious = !text.isEmpty() && text.length() <= 18 && (sign < 0 || (decimals > 0 && decimals != 3));
        return obvious ? Optional.of(new Amount(Rational.ofDigits(digits, decimals), decimals)) : Optional.empty();
    }

    /** Whether it is such as 27.000 or 8,125: a number with either sign, and a different one with each. */
    public static boolean isOneGroup(String text) {
        int sign = text.length() - 4;
        if (sign < 1 || sign > 3 || text.charAt(0) == '0' || (text.charAt(sign) != '.' && text.charAt(sign) != ',')) {
            return false;
        }
        for (int i = 0; i < text.length(); i++) {
            if (i != sign && !isDigit(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    /** Reads a number written with this sign, with or without thousands separators in their right places. */
    public Optional<Amount> parse(String text) {
        int exponent = Math.max(text.indexOf('E'), text.indexOf('e'));
        return exponent < 0
                ? parsePlain(text)
                : parseScientific(text.substring(0, exponent), text.substring(exponent + 1));
    }

    /** 1,5E+06 is no number here: a spreadsheet that writes it has dropped digits. */
    private Optional<Amount> parseScientific(String mantissa, String exponent) {
        return exponent.matches("[+-]\\d\\d") && mantissa.indexOf(grouping) < 0
                ? parsePlain(mantissa)
                        .map(amount -> amount.toDecimal().scaleByPowerOfTen(Integer.parseInt(exponent)))
                        .filter(number -> number.scale() >= 0)
                        .map(Amount::of)
                : Optional.empty();
    }

    private Optional<Amount> parsePlain(String text) {
        boolean negative = text.startsWith("-") || text.startsWith("−") || text.startsWith("–");
        int start = negative || text.startsWith("+") ? 1 : 0;
        int sign = text.indexOf(symbol);
        int wholeEnd = sign < 0 ? text.length() : sign;
        if (sign == text.length() - 1 || text.length() > 2 * MAX_DIGITS || !isWholePart(text, start, wholeEnd)) {
            return Optional.empty();
        }
        char[] digits = new char[text.length()];
        int count = 0;
        for (int i = start; i < text.length(); i++) {
            if (isDigit(text.charAt(i))) {
                digits[count++] = text.charAt(i);
            } else if (i > wholeEnd) {
                return Optional.empty();
            }
        }
        if (count == 0 || count > MAX_DIGITS) {
            return Optional.empty();
        }
        BigDecimal size = new BigDecimal(digits, 0, count).scaleByPowerOfTen(sign < 0 ? 0 : sign + 1 - text.length());
        return Optional.of(Amount.of(negative ? size.negate() : size));
    }

    private boolean isWholePart(String text, int start, int end) {
        int run = 0;
        boolean grouped = false;
        for (int i = start; i < end; i++) {
            char c = text.charAt(i);
            if (isDigit(c)) {
                run++;
                continue;
            }
            boolean placed = grouped ? run == 3 : run >= 1 && run <= 3 && text.charAt(start) != '0';
            if (!placed || (c != grouping && SPACERS.indexOf(c) < 0)) {
                return false;
            }
            grouped = true;
            run = 0;
        }
        return !grouped || run == 3;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    /** Writes the amount without thousands separators. */
    public String format(Amount amount) {
        return amount.decimals() == Amount.UNROUNDED
                ? amount.plain().replace('.', symbol)
                : amount.value().format(amount.decimals(), symbol);
    }
}

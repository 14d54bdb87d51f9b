package gleitwerk.table;

import static gleitwerk.message.Message.say;

import gleitwerk.memo.Lazy;
import gleitwerk.message.Text;
import gleitwerk.number.Amount;
import gleitwerk.number.DecimalSign;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of one table. One such as 27.000, which can be read two ways, is settled by the others. */
public final class NumberCells {
    private final Supplier<Set<DecimalSign>> signsInUse;
    private final char separator;
    private final @Nullable DecimalSign stated;
    private final Text remedy;

    private NumberCells(
            Supplier<Set<DecimalSign>> signsInUse, char separator, @Nullable DecimalSign stated, Text remedy) {
        this.signsInUse = Lazy.of(signsInUse);
        this.separator = separator;
        this.stated = stated;
        this.remedy = remedy;
    }

    /**
     * For a file that a user hands over.
     *
     * @param stated the sign that the user named, if any
     * @param signsInUse asked at most once, and only if a number is ambiguous
     */
    public static NumberCells of(Sheet sheet, @Nullable DecimalSign stated, Supplier<Set<DecimalSign>> signsInUse) {
        return new NumberCells(signsInUse, sheet.separator(), stated, say("table.settleNumbers"));
    }

    /** For a series file, whose format has a decimal point unless the file shows otherwise. */
    public static NumberCells ofSeriesFile(Sheet sheet, Set<DecimalSign> signsInUse) {
        return new NumberCells(() -> signsInUse, sheet.separator(), null, say("table.oneDecimalSign"));
    }

    /** The decimal sign that a cell proves, as 104,3 does and 27.000 does not. */
    public static Optional<DecimalSign> signShownBy(Row row, int column) {
        String text = row.cell(column);
        if (row.numeric().get(column)
                || (text.indexOf(',') < 0 && text.indexOf('.') < 0)
                || DecimalSign.isOneGroup(text)) {
            return Optional.empty();
        }
        boolean point = DecimalSign.POINT.parse(text).isPresent();
        return point == DecimalSign.COMMA.parse(text).isPresent()
                ? Optional.empty()
                : Optional.of(point ? DecimalSign.POINT : DecimalSign.COMMA);
    }

    public static boolean isNumber(String text) {
        return DecimalSign.POINT.parse(text).isPresent()
                || DecimalSign.COMMA.parse(text).isPresent();
    }

    public Amount read(Row row, int column) {
        String text = row.cell(column);
        DecimalSign known = row.numeric().get(column) ? DecimalSign.POINT : stated;
        if (known != null) {
            return known.parse(text)
                    .orElseThrow(() -> row.fault(column, notWrittenWith(known)).refusal());
        }
        Optional<Amount> obvious = DecimalSign.parseObvious(text);
        return obvious.isPresent() ? obvious.get() : settle(row, column, text);
    }

    private Amount settle(Row row, int column, String text) {
        Optional<Amount> point = DecimalSign.POINT.parse(text);
        Optional<Amount> comma = DecimalSign.COMMA.parse(text);
        if (point.isEmpty() || comma.isEmpty() || point.equals(comma)) {
            return point.or(() -> comma)
                    .orElseThrow(
                            () -> row.fault(column, say("table.notANumber")).refusal());
        }
        Set<DecimalSign> signs = signsInUse.get();
        if (signs.size() == 1) {
            return (signs.contains(DecimalSign.POINT) ? point : comma).get();
        }
        // Files are separated by semicolons where the comma is taken, and by commas only where it is not.
        if (signs.isEmpty() && ((separator == ';' && text.contains(",")) || (separator == ',' && text.contains(".")))) {
            return (separator == ',' ? point : comma).get();
        }
        throw row.fault(column, say("table.ambiguous", point.get(), comma.get()))
                .withHint(remedy)
                .refusal();
    }

    private static Text notWrittenWith(DecimalSign sign) {
        return sign == DecimalSign.POINT ? say("table.notWithPoint") : say("table.notWithComma");
    }
}

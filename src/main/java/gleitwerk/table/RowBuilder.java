package gleitwerk.table;

import gleitwerk.number.DecimalSign;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes a row of a workbook's cells, alike for every kind of workbook: numbers become plain decimals, and dates ISO text. */
final class RowBuilder {
    /** A spreadsheet shows 15 digits; what it stores beyond them, as in 104.30000000000001, is binary noise. */
    private static final MathContext SHOWN = new MathContext(15);

    private final List<String> cells = new ArrayList<>();
    private final BitSet numeric = new BitSet();
    private final Map<Integer, String> units = new HashMap<>();

    void skipTo(int column) {
        cells.addAll(Collections.nCopies(column - cells.size(), ""));
    }

    void text(String text) {
        cells.add(text);
    }

    void date(LocalDate day) {
        cells.add(day.toString());
    }

    void number(BigDecimal number, CellFormat format) {
        numeric.set(cells.size());
        if (!format.unit().isEmpty()) {
            units.put(cells.size(), format.unit());
        }
        cells.add(format.padded(plain(number)));
    }

    private static String plain(BigDecimal number) {
        if (Math.abs((long) number.scale()) > DecimalSign.MAX_DIGITS) {
            return number.toString();
        }
        boolean noisy = number.scale() > 0 && number.precision() > SHOWN.getPrecision();
        return (noisy ? number.round(SHOWN).stripTrailingZeros() : number).toPlainString();
    }

    Row build(String sheet, int line) {
        return new Row(sheet, line, cells, numeric, units.isEmpty() ? Map.of() : units, 0);
    }
}

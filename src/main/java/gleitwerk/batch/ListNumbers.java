package gleitwerk.batch;

import static gleitwerk.message.Message.say;

import gleitwerk.number.Amount;
import gleitwerk.number.DecimalSign;
import gleitwerk.table.NumberCells;
import gleitwerk.table.Row;
import gleitwerk.table.Sheet;
import java.math.BigDecimal;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The numbers of one list. Those of kW and kWh get a second look, since 27.000 there is seldom 27. */
final class ListNumbers {
    private final NumberCells cells;
    private final boolean signIsStated;
    private final char separator;
    private final Supplier<Set<DecimalSign>> signsInUse;
    private final RowWarnings warnings;

    ListNumbers(
            Sheet sheet, @Nullable DecimalSign stated, Supplier<Set<DecimalSign>> signsInUse, RowWarnings warnings) {
        this.cells = NumberCells.of(sheet, stated, signsInUse);
        this.signIsStated = stated != null;
        this.separator = sheet.separator();
        this.signsInUse = signsInUse;
        this.warnings = warnings;
    }

    Amount read(Row row, int column) {
        return cells.read(row, column);
    }

    /** {@code hadUnit} tells that the cell had the unit after the number, and so was written for people. */
    Amount quantity(Row row, int column, Measure measure, boolean hadUnit) {
        String text = row.cell(column);
        if (signIsStated || !DecimalSign.isOneGroup(text) || row.numeric().get(column)) {
            return cells.read(row, column);
        }
        boolean kWh = measure.equals(new Measure(ListWords.CONSUMPTION, 0));
        boolean point = text.contains(".");
        if (hadUnit && kWh && point && separator == ';' && signsInUse.get().isEmpty()) {
            return doubted(row, column, DecimalSign.COMMA.parse(text).orElseThrow(), true);
        }
        Amount amount = cells.read(row, column);
        return amount.decimals() > 0 && (kWh || point) ? doubted(row, column, amount, false) : amount;
    }

    private Amount doubted(Row row, int column, Amount amount, boolean asThousands) {
        BigDecimal taken = amount.toDecimal().stripTrailingZeros();
        warnings.add(
                row,
                (asThousands ? "thousands" : "decimals") + column,
                () -> row.fault(
                                column,
                                asThousands ? say("batch.mayBeDecimal", taken) : say("batch.mayBeThousands", taken))
                        .withHint(say("batch.settleSign")));
        return amount;
    }
}

package gleitwerk.documents;

import static gleitwerk.message.Message.say;
import static java.util.Objects.requireNonNull;

import gleitwerk.contract.Table;
import gleitwerk.contract.Tier;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.formula.Formula;
import gleitwerk.number.Amount;
import gleitwerk.number.Rational;
import gleitwerk.presentation.Marks;
import gleitwerk.presentation.Wording;
import gleitwerk.pricing.Step;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/**
 * Writes a table as a range of cells and looks it up there, since spreadsheets limit how deep a formula may nest.
 * The limits are in column A, the amounts in B, and what each band adds in C.
 */
final class TableRows {
    private static final int ROWS_ABOVE_TIERS = 2;

    private final RowWriter rows;
    private final Step.Computed step;
    private final Worksheet sheet;
    private final Wording wording;
    private final Table table;
    private final List<Table.Tier> tiers;
    private final int top;

    /** {@code table} is that of the step's definition. */
    TableRows(RowWriter rows, Wording wording, Table table, Step.Computed step) {
        this.rows = rows;
        this.sheet = rows.sheet();
        this.wording = wording;
        this.table = table;
        this.step = step;
        this.tiers = table.tiers();
        this.top = rows.row();
    }

    /** {@code inCells} gives a formula as the spreadsheet reads it, and {@code inWords} as a person does. */
    void write(Function<Formula, String> inCells, Function<Formula, String> inWords) {
        sheet.value(top, 0, wording.say(table.progressive() ? "tableBands" : "tableRows"));
        sheet.style(top, 0).wrapText(true).set();
        boolean open = Marks.isAssumed(table.by(), step);
        rows.cell(top, 1, inCells.apply(table.by()), valueOf(table.by()), open);
        remark(top, inWords.apply(table.by()));
        columnHeading(0, "xlsxUpTo");
        columnHeading(1, "xlsxTierAmount");
        if (table.progressive()) {
            columnHeading(2, "xlsxBandShare");
        }
        for (int i = 0; i < tiers.size(); i++) {
            Table.Tier tier = tiers.get(i);
            limit(i);
            boolean assumed = Marks.isAssumed(tier.amount(), step);
            rows.cell(rowOf(i), 1, inCells.apply(tier.amount()), valueOf(tier.amount()), assumed);
            String amount = inWords.apply(tier.amount());
            remark(rowOf(i), tier.perUnit() ? wording.say("xlsxEachUnit", amount) : amount);
            if (table.progressive()) {
                rows.cell(rowOf(i), 2, share(i), valueOfShare(i), open || assumed);
            }
        }
        rows.skipTo(rowOf(tiers.size()));
    }

    /** Absent for a row that was not reached, and names what the calculation did not need. */
    private @Nullable Rational valueOf(Formula formula) {
        return new Faults()
                .get(() -> formula.evaluate(reference -> Optional.ofNullable(
                                step.operands().get(reference.key()))
                        .map(operand -> operand.amount().value())
                        .orElseThrow(() -> Refusal.of(say("documents.notReached", reference.key())))))
                .orElse(null);
    }

    private @Nullable Rational valueOfShare(int band) {
        Table.Tier tier = tiers.get(band);
        Rational quantity = requireNonNull(step.lookedUp()).value();
        Amount above = band == 0 ? null : tiers.get(band - 1).upTo();
        if (above != null && quantity.compareTo(above.value()) <= 0) {
            return Rational.ZERO;
        }
        Rational amount = valueOf(tier.amount());
        return amount == null || !tier.perUnit()
                ? amount
                : amount.times(new Tier(step.name(), "", above, tier.upTo()).partOf(quantity));
    }

    /** The table's value, which is #N/A above its last limit. */
    String lookup() {
        int last = tiers.size() - 1;
        String value = table.progressive() ? "SUM(" + range("C", last) + ")" : rowThatHolds(last);
        return tiers.get(last).upTo() == null ? value : "IF(" + exceeds(cell("A", last)) + ",NA()," + value + ")";
    }

    private String rowThatHolds(int last) {
        return last == 0
                ? cell("B", 0)
                : "INDEX(" + range("B", last) + ",1+SUMPRODUCT((" + exceeds(range("A", last - 1)) + ")*1))";
    }

    private String share(int band) {
        Table.Tier tier = tiers.get(band);
        String reached = tier.upTo() == null ? quantity() : "MIN(" + quantity() + "," + cell("A", band) + ")";
        String units = band == 0 ? reached : "(" + reached + "-" + cell("A", band - 1) + ")";
        String share = cell("B", band) + (tier.perUnit() ? "*" + units : "");
        return band == 0 ? share : "IF(" + exceeds(cell("A", band - 1)) + "," + share + ",0)";
    }

    private void limit(int tier) {
        Amount upTo = tiers.get(tier).upTo();
        if (upTo == null) {
            sheet.value(rowOf(tier), 0, wording.say("tierAbove"));
            sheet.style(rowOf(tier), 0).horizontalAlignment("right").set();
        } else {
            sheet.value(rowOf(tier), 0, upTo.toDecimal());
            sheet.style(rowOf(tier), 0).fontColor(RowWriter.INPUT_COLOUR).set();
        }
    }

    private void columnHeading(int column, String key) {
        sheet.value(top + 1, column, wording.say(key));
        sheet.style(top + 1, column).bold().horizontalAlignment("right").set();
    }

    private void remark(int row, String text) {
        sheet.value(row, 3, text);
        sheet.style(row, 3).fontColor("666666").set();
    }

    private String exceeds(String limits) {
        return CellFormula.clean(quantity()) + ">" + limits;
    }

    private String quantity() {
        return "B" + (top + 1);
    }

    private String range(String column, int lastTier) {
        return cell(column, 0) + ":" + cell(column, lastTier);
    }

    private String cell(String column, int tier) {
        return column + (rowOf(tier) + 1);
    }

    private int rowOf(int tier) {
        return top + ROWS_ABOVE_TIERS + tier;
    }
}

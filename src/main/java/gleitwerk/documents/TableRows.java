package gleitwerk.documents;

import gleitwerk.contract.Table;
import gleitwerk.formula.Formula;
import gleitwerk.number.Amount;
import java.util.List;
import java.util.function.Function;
import org.dhatim.fastexcel.Worksheet;

/**
 * Writes a table as a range of cells and looks it up there, since spreadsheets limit how deep a formula may nest.
 * The limits are in column A, the amounts in B, and what each band adds in C.
 */
final class TableRows {
    private static final int ROWS_ABOVE_TIERS = 2;

    private final Worksheet sheet;
    private final Wording wording;
    private final Table table;
    private final List<Table.Tier> tiers;
    private final int top;

    /** The table takes the rows from {@code top}, counted from 0, to just before {@link #end}. */
    TableRows(Worksheet sheet, Wording wording, Table table, int top) {
        this.sheet = sheet;
        this.wording = wording;
        this.table = table;
        this.tiers = table.tiers();
        this.top = top;
    }

    int end() {
        return rowOf(tiers.size());
    }

    /** {@code inCells} gives a formula as the spreadsheet reads it, and {@code inWords} as a person does. */
    void write(Function<Formula, String> inCells, Function<Formula, String> inWords) {
        sheet.value(top, 0, wording.say(table.progressive() ? "tableBands" : "tableRows"));
        sheet.style(top, 0).wrapText(true).set();
        CellFormula.put(sheet, top, 1, inCells.apply(table.by()));
        remark(top, inWords.apply(table.by()));
        columnHeading(0, "xlsxUpTo");
        columnHeading(1, "xlsxTierAmount");
        if (table.progressive()) {
            columnHeading(2, "xlsxBandShare");
        }
        for (int i = 0; i < tiers.size(); i++) {
            Table.Tier tier = tiers.get(i);
            limit(i);
            CellFormula.put(sheet, rowOf(i), 1, inCells.apply(tier.amount()));
            String amount = inWords.apply(tier.amount());
            remark(rowOf(i), tier.perUnit() ? wording.say("xlsxEachUnit", amount) : amount);
            if (table.progressive()) {
                CellFormula.put(sheet, rowOf(i), 2, share(i));
            }
        }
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
            sheet.style(rowOf(tier), 0).fontColor(StepRows.INPUT_COLOUR).set();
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

package gleitwerk.documents;

import gleitwerk.number.Amount;
import gleitwerk.number.Rational;
import gleitwerk.presentation.Marks;
import gleitwerk.presentation.Wording;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Fills the sheet of formulas from the top: a label in column A, the figure in B, a weight or share in C, a remark in D. */
final class RowWriter {
    static final int REMARK_WIDTH = 80;
    static final String INPUT_COLOUR = "0B57D0";
    static final String ASSUMED_FILL = "FFF4E0";

    private static final int LINE_HEIGHT = 15;

    private final Worksheet sheet;
    private final StoredResults results;
    private final Wording wording;
    private int row;

    RowWriter(Worksheet sheet, StoredResults results, Wording wording) {
        this.sheet = sheet;
        this.results = results;
        this.wording = wording;
    }

    Worksheet sheet() {
        return sheet;
    }

    /** The next one to be written, counted from 0. */
    int row() {
        return row;
    }

    void skipTo(int next) {
        row = next;
    }

    /** The mark is in the number's format, so the cell stays a number and shows it wherever it is copied to. */
    static StyleSetter styled(StyleSetter cell, Amount amount, boolean assumed) {
        int decimals = amount.decimals() == Amount.UNROUNDED ? 6 : amount.decimals();
        String format = decimals == 0 ? "0" : "0." + "0".repeat(decimals);
        return assumed ? cell.format(format + "\\" + Marks.ASSUMED).fillColor(ASSUMED_FILL) : cell.format(format);
    }

    void heading(String text) {
        sheet.value(++row, 0, text);
        sheet.range(row, 0, row, 3)
                .style()
                .bold()
                .fontColor(AuditWorkbook.ACCENT)
                .fillColor("E8F0F4")
                .set();
        row++;
    }

    void note(String text) {
        if (!text.isEmpty()) {
            sheet.value(row, 0, text);
            sheet.style(row++, 0).fontColor("666666").set();
        }
    }

    /** Returns the figure's address, as {@link #formula} does. */
    String input(String label, Amount amount, boolean assumed, String remark) {
        sheet.value(row, 1, amount.toDecimal());
        styled(sheet.style(row, 1), Amount.of(amount.toDecimal()), assumed)
                .fontColor(INPUT_COLOUR)
                .set();
        return finishRow(label, assumed, remark);
    }

    String formula(String label, String formula, Amount result, boolean assumed, String remark) {
        results.put(sheet, row, 1, formula, result.value());
        styled(sheet.style(row, 1), result, assumed).set();
        return finishRow(label, assumed, remark);
    }

    /** A formula in any cell, with no label. */
    void cell(int inRow, int column, String formula, @Nullable Rational result, boolean assumed) {
        results.put(sheet, inRow, column, formula, result);
        if (assumed) {
            sheet.style(inRow, column)
                    .format("General\\" + Marks.ASSUMED)
                    .fillColor(ASSUMED_FILL)
                    .set();
        }
    }

    /** The label says it too, for readers that ignore formats, and so that no importer takes it for a period. */
    private String finishRow(String label, boolean assumed, String remark) {
        sheet.value(row, 0, assumed ? wording.say("assumedLabel", label) : label);
        sheet.value(row, 3, remark);
        sheet.style(row, 3).fontColor("666666").wrapText(true).set();
        if (remark.length() > REMARK_WIDTH) {
            sheet.rowHeight(row, Math.min(400, LINE_HEIGHT * (1 + remark.length() / REMARK_WIDTH)));
        }
        return "B" + ++row;
    }
}

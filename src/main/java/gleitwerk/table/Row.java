package gleitwerk.table;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Location;
import gleitwerk.message.Text;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A row of a table.
 *
 * @param numeric the cells that a workbook stores as numbers; their text has a decimal point and is never ambiguous
 * @param units by column, the unit that a number's format shows after it, as {@code 0 "MWh"} does
 * @param firstColumn where its first cell stands in the sheet, counted from 0; more than that if it is cut out of a wider row
 */
public record Row(
        String file, int line, List<String> cells, BitSet numeric, Map<Integer, String> units, int firstColumn) {
    /** The text of a formula that was never calculated, which must not pass for an empty cell. */
    public static final String UNCALCULATED = "=(formula without a saved result)";

    static final BitSet NO_NUMBERS = new BitSet();

    public Row(String file, int line, List<String> cells, BitSet numeric) {
        this(file, line, cells, numeric, Map.of(), 0);
    }

    /** A row of which only one cell is known. */
    public static Row ofOneCell(String file, int line, int column, String text, boolean isNumber) {
        BitSet numeric = isNumber ? new BitSet() : NO_NUMBERS;
        if (isNumber) {
            numeric.set(column);
        }
        // Every other cell reads as the same text, which costs no memory.
        return new Row(file, line, Collections.nCopies(column + 1, text), numeric);
    }

    /** This row with only that cell, for keeping many rows at little cost. */
    public Row only(int column) {
        return only(column, cell(column));
    }

    /** The same, with another text in it. */
    public Row only(int column, String text) {
        Row one = ofOneCell(file, line, column, text, numeric.get(column));
        return withCells(one.cells, one.numeric);
    }

    /** Other cells in the same place. */
    public Row withCells(List<String> others, BitSet numbers) {
        return new Row(file, line, others, numbers, Map.of(), firstColumn);
    }

    /** The cells from one column up to another. They count from 0 again, but keep their names. */
    public Row slice(int from, int to) {
        return new Row(file, line, cells.subList(from, to), numeric.get(from, to), Map.of(), firstColumn + from);
    }

    /** The cell without surrounding space; empty beyond the row's ends. */
    public String cell(int column) {
        if (column < 0 || column >= cells.size()) {
            return "";
        }
        String text = cells.get(column);
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || (c >= '\u00a0' && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
    }

    /** The number of cells up to the last one that is filled. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cell(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    public List<String> filled() {
        return IntStream.range(0, cells.size())
                .mapToObj(this::cell)
                .filter(text -> !text.isEmpty())
                .toList();
    }

    public Location location() {
        return Location.of(file, line);
    }

    /** A fault that names the cell as a spreadsheet does and quotes it. {@code what} goes on from there, as in "is not a day". */
    public Diagnostic fault(int column, Text what) {
        if (cell(column).equals(UNCALCULATED)) {
            return Diagnostic.at(location(), say("cell.uncalculated", cellName(column)));
        }
        Diagnostic own = Diagnostic.at(location(), what);
        return own.saying(say("cell.fault", Diagnostic.quote(cell(column)), cellName(column), what));
    }

    private String cellName(int column) {
        return columnName(firstColumn + column) + line;
    }

    public static String columnName(int column) {
        return (column < 26 ? "" : columnName(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}

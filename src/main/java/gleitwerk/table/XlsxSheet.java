package gleitwerk.table;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Location;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.number.DecimalSign;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** A worksheet, streamed. Numbers become plain decimals, and dates ISO text. */
record XlsxSheet(String name, Path file, int index) implements Sheet {
    /** A spreadsheet shows 15 digits; what it stores beyond them, as in 104.30000000000001, is binary noise. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final Pattern DECORATION = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.|(?i)general|standard");
    private static final Pattern DATE_PART = Pattern.compile("(?i)[dy]|mmm");
    private static final Pattern ZEROS = Pattern.compile("00+");

    static List<Sheet> all(String name, Path file) {
        try (ReadableWorkbook book = open(file)) {
            var visible = book.getSheets()
                    .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .toList();
            return visible.stream()
                    .<Sheet>map(sheet -> new XlsxSheet(
                            visible.size() == 1 ? name : name + "/" + sheet.getName(), file, sheet.getIndex()))
                    .toList();
        } catch (IOException | RuntimeException e) {
            throw damaged(name, e);
        }
    }

    private static ReadableWorkbook open(Path file) throws IOException {
        return new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true));
    }

    private static Refusal damaged(String name, Exception cause) {
        return Diagnostic.at(Location.of(name), "the workbook cannot be read: " + cause.getMessage())
                .withHint("Save it again as xlsx or CSV.")
                .refusal();
    }

    @Override
    public char separator() {
        return ';';
    }

    @Override
    public Stream<Row> rows() {
        try {
            ReadableWorkbook book = open(file);
            Iterator<Row> rows = book.getSheet(index)
                    .orElseThrow()
                    .openStream()
                    .map(this::row)
                    .filter(row -> row.width() > 0)
                    .iterator();
            return RowStreams.of(rows, book, (line, problem) -> damaged(name, problem));
        } catch (IOException | RuntimeException e) {
            throw damaged(name, e);
        }
    }

    private Row row(org.dhatim.fastexcel.reader.Row stored) {
        List<String> cells = new ArrayList<>();
        BitSet numeric = new BitSet();
        for (Cell cell : stored) {
            if (cell != null && cell.getValue() instanceof BigDecimal number) {
                numeric.set(cells.size(), !isDate(cell));
                cells.add(isDate(cell) ? cell.asDate().toLocalDate().toString() : number(number, cell));
            } else {
                cells.add(cell == null ? "" : text(cell));
            }
        }
        return new Row(name, stored.getRowNum(), cells, numeric);
    }

    private static String text(Cell cell) {
        // A formula that was never calculated must not pass for an empty cell.
        if (cell.getType() == CellType.FORMULA && cell.getRawValue() == null) {
            return "=" + cell.getFormula();
        }
        return cell.getType() == CellType.ERROR ? Objects.toString(cell.getRawValue(), "#ERROR") : cell.getText();
    }

    private static String number(BigDecimal number, Cell cell) {
        if (Math.abs((long) number.scale()) > DecimalSign.MAX_DIGITS) {
            return number.toString();
        }
        String plain = (number.scale() > 0 && number.precision() > SHOWN.getPrecision()
                        ? number.round(SHOWN).stripTrailingZeros()
                        : number)
                .toPlainString();
        String format = Objects.toString(cell.getDataFormatString(), "");
        // The format 000000 is how a spreadsheet keeps the leading zeros of a customer number.
        return ZEROS.matcher(format).matches() && plain.matches("\\d+")
                ? "0".repeat(Math.max(0, format.length() - plain.length())) + plain
                : plain;
    }

    private static boolean isDate(Cell cell) {
        Integer id = cell.getDataFormatId();
        String format = cell.getDataFormatString();
        return (id != null && ((id >= 14 && id <= 17) || id == 22))
                || (format != null
                        && DATE_PART
                                .matcher(DECORATION.matcher(format).replaceAll(""))
                                .find());
    }
}

package gleitwerk.documents;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import gleitwerk.number.Rational;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Writes a workbook's formulas with their results, for readers that do not calculate. fastexcel has no way to store one. */
final class StoredResults {
    private static final int DECIMALS = 20;
    private static final Pattern FORMULA_CELL = Pattern.compile("<c r=\"([A-Z]+\\d+)\"([^>]*)>(<f>[^<]*</f>)</c>");

    /** {@code type} is the file format's: n for a number, str for text, e for an error. */
    private record Result(String type, String value) {}

    /** By a sheet's file, and then by the cell's address. */
    private final Map<String, Map<String, Result>> results = new HashMap<>();

    private final List<Worksheet> sheets;

    /** All of the workbook's, in their order. */
    StoredResults(List<Worksheet> sheets) {
        this.sheets = sheets;
    }

    /** Without a result the cell is #N/A, as is a formula that names a branch not taken. */
    void put(Worksheet sheet, int row, int column, String formula, @Nullable Rational result) {
        write(
                sheet,
                row,
                column,
                formula,
                result == null
                        ? new Result("e", "#N/A")
                        : new Result(
                                "n",
                                result.toDecimal(DECIMALS, RoundingMode.HALF_UP)
                                        .stripTrailingZeros()
                                        .toPlainString()));
    }

    void putText(Worksheet sheet, int row, int column, String formula, String result) {
        write(sheet, row, column, formula, new Result("str", escape(result)));
    }

    private void write(Worksheet sheet, int row, int column, String formula, Result result) {
        sheet.formula(row, column, escape(formula));
        String file = "xl/worksheets/sheet" + (sheets.indexOf(sheet) + 1) + ".xml";
        results.computeIfAbsent(file, unused -> new HashMap<>())
                .put(Character.toString('A' + column) + (row + 1), result);
    }

    /** fastexcel 0.20 writes a formula into the XML as it is, where a "less than" would break the file. */
    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;");
    }

    byte[] addTo(byte[] workbook) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile in = ZipFile.builder().setByteArray(workbook).get();
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipArchiveEntry entry : Collections.list(in.getEntries())) {
                String xml = new String(in.getInputStream(entry).readAllBytes(), UTF_8);
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(completed(entry.getName(), xml).getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private String completed(String file, String xml) {
        if (file.equals("xl/workbook.xml")) {
            // The column "agrees" proves something only if the spreadsheet calculates for itself.
            return xml.replace("</workbook>", "<calcPr fullCalcOnLoad=\"1\"/></workbook>");
        }
        Map<String, Result> cells = results.getOrDefault(file, Map.of());
        return FORMULA_CELL.matcher(xml).replaceAll(cell -> {
            Result result = requireNonNull(cells.get(cell.group(1)));
            return "<c r=\"$1\"$2 t=\"" + result.type + "\">$3<v>" + Matcher.quoteReplacement(result.value)
                    + "</v></c>";
        });
    }
}

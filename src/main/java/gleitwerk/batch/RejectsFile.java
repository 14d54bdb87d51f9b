package gleitwerk.batch;

import gleitwerk.diagnostic.Location;
import gleitwerk.number.Amount;
import gleitwerk.table.Row;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the rejected rows with their lines and causes, as a list that can be mended and read again. */
final class RejectsFile {
    private final CsvResults csv;
    private final boolean severalSheets;
    private final BatchOptions options;
    private @Nullable Location lastHeader;

    RejectsFile(CsvResults csv, boolean severalSheets, BatchOptions options) {
        this.csv = csv;
        this.severalSheets = severalSheets;
        this.options = options;
    }

    /** The rejects of each sheet stand under that sheet's headings. */
    void write(List<Reject> rejects, Row headings) throws IOException {
        if (rejects.isEmpty()) {
            return;
        }
        ResultWriter.Portion portion = csv.portion();
        if (!headings.location().equals(lastHeader)) {
            lastHeader = headings.location();
            portion.add(line(options.voice().say("batch.line"), options.voice().say("batch.cause"), headings));
        }
        for (Reject reject : rejects) {
            Row row = reject.row();
            portion.add(line(severalSheets ? row.location() : row.line(), reject.cause(), row));
        }
        portion.write();
    }

    private List<Object> line(Object place, String cause, Row row) {
        List<Object> line = new ArrayList<>(List.of(place, cause));
        for (int column = 0; column < row.cells().size(); column++) {
            line.add(cell(row, column));
        }
        return line;
    }

    /** A German spreadsheet would take a workbook's 1.125 for 1125, and 288 without its format's MWh would pass for kWh. */
    private Object cell(Row row, int column) {
        if (options.inGerman() && row.cell(column).equals(Row.UNCALCULATED)) {
            return options.voice().say("batch.uncalculated");
        }
        if (!(RowPricer.copied(row, column) instanceof Amount number)) {
            return row.cells().get(column);
        }
        String unit = row.units().getOrDefault(column, "");
        if (Measure.of(unit).isPresent()) {
            return csv.sign().format(number) + " " + unit;
        }
        return options.inGerman() ? number : row.cells().get(column);
    }
}

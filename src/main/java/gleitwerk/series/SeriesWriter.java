package gleitwerk.series;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import gleitwerk.file.AtomicFile;
import java.io.OutputStreamWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Writes a series file: sorted, one version a line, so that a change is a small diff. */
public final class SeriesWriter {
    private static final int LONGEST_NAME = 80;

    private SeriesWriter() {}

    /** A name without separators or leading dots, whatever the code. Two series may share it, as a file can hold both. */
    public static String fileName(SeriesId id) {
        String safe = id.code().replaceAll("[^A-Za-z0-9-]", "_");
        String stem = safe.substring(0, Math.min(safe.length(), LONGEST_NAME))
                + (id.baseYear() == null ? "" : "_" + id.baseYear());
        // Windows keeps these names for devices.
        return (stem.matches("(?i)con|prn|aux|nul|(com|lpt)\\d") ? stem + "_" : stem) + ".csv";
    }

    public static void write(SeriesFile file, Path target) {
        AtomicFile.write(target, out -> {
            CsvWriter csv = CsvWriter.builder()
                    .fieldSeparator(';')
                    .lineDelimiter(LineDelimiter.LF)
                    .build(new OutputStreamWriter(out, UTF_8));
            file.notes().forEach(note -> csv.writeComment(note.startsWith("#") ? note.substring(1) : " " + note));
            List<PackedRows.Packed> rows =
                    PackedRows.copyOf(file.observations()).inOrder();
            boolean products = rows.stream().anyMatch(row -> row.series().delivery() != null);
            csv.writeRecord(products ? SeriesFile.ALL_COLUMNS : SeriesFile.COLUMNS);
            rows.forEach(row -> csv.writeRecord(cells(row.unpack(), products)));
            csv.flush();
        });
    }

    public static List<String> cells(Observation value) {
        return cells(value, value.series().delivery() != null);
    }

    private static List<String> cells(Observation value, boolean withDelivery) {
        List<String> all = List.of(
                value.series().code(),
                Objects.toString(value.series().baseYear(), ""),
                value.period().toString(),
                value.value() == null ? "..." : value.value().plain(),
                value.status().flag(),
                Objects.toString(value.published(), ""),
                Objects.toString(value.series().delivery(), ""));
        return withDelivery ? all : all.subList(0, SeriesFile.COLUMNS.size());
    }
}

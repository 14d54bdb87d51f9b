package gleitwerk.layout;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.series.Observation;
import gleitwerk.series.SeriesFile;
import gleitwerk.table.Row;
import gleitwerk.table.Sheet;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;

/** A way in which a table arranges series. Each is recognised by its structure. */
interface Layout {
    int MAX_ROWS = 2_000_000;

    /** Hands over every figure that is not a rate of change, and gives the file's own date if it has one. */
    Optional<LocalDate> scan(BiConsumer<Offer, Figure> sink);

    static Layout of(Sheet sheet, ImportOptions options) {
        for (Row row : sheet.firstRows(50)) {
            if (SeriesFile.isHeader(row)
                    && row.filled().stream()
                            .allMatch(cell -> SeriesFile.COLUMNS.contains(cell.toLowerCase(Locale.ROOT)))) {
                return sink -> ownFormat(sheet, options, sink);
            }
            if (FlatLayout.isHeader(row)) {
                return new FlatLayout(sheet, row);
            }
        }
        return new GridLayout(sheet, options);
    }

    private static Optional<LocalDate> ownFormat(Sheet sheet, ImportOptions options, BiConsumer<Offer, Figure> sink) {
        for (Observation value : SeriesFile.read(sheet, options.decimal()).observations()) {
            Row cell = Row.ofOneCell(
                    sheet.name(),
                    value.location().line(),
                    0,
                    value.value() == null ? "" : value.value().plain(),
                    true);

            sink.accept(
                    new Offer(
                            List.of(value.series().code()),
                            List.of(),
                            value.series().baseYear(),
                            "",
                            true),
                    new Figure(cell, 0, value::period, value.status(), value.published()));
        }
        return Optional.empty();
    }

    static Refusal tooLarge(Row row, String limit) {
        return Diagnostic.at(row.location(), "more than the limit of " + limit)
                .withHint("Download fewer series or years, as a flat CSV.")
                .refusal();
    }
}

package gleitwerk.layout;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.message.Text;
import gleitwerk.period.Delivery;
import gleitwerk.series.Observation;
import gleitwerk.series.SeriesFile;
import gleitwerk.table.Row;
import gleitwerk.table.Sheet;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A way in which a table arranges series. Each is recognised by its structure. */
interface Layout {
    int MAX_ROWS = 2_000_000;

    /** Receives all that a layout finds, so that no number goes unaccounted for. */
    interface Sink {
        /** Whether columns that differ only in their product are one series, rather than one each. */
        boolean joinsProducts();

        /** A value that is not a rate of change. */
        void figure(Offer offer, Figure figure);

        /** The first of a run of figures whose headings or captions call them rates of change. */
        void rate(Figure first);

        /** A day on which the file says that it was published. */
        void stamp(LocalDate day, Row row);

        /** A number that belongs to no series, and is not a sum, a rate or a note either. */
        void stray(Row row, int column);

        /** A row whose cells cannot be told apart, so that it may belong to any series that it does not rule out. */
        void damaged(Row row, Diagnostic fault);

        /** Why a part of the sheet gives no series. */
        void passedOver(Diagnostic fault);
    }

    void scan(Sink sink);

    /** {@code text} says whether it is a text file, where a row shows how many cells it has. */
    static Layout of(Sheet sheet, boolean text, ImportOptions options) {
        for (Row row : sheet.firstRows(50)) {
            if (SeriesFile.isHeader(row)
                    && row.filled().stream()
                            .allMatch(cell -> SeriesFile.ALL_COLUMNS.contains(cell.toLowerCase(Locale.ROOT)))) {
                return sink -> ownFormat(sheet, options, sink);
            }
            Optional<RecordLayout.Reader> reader = GenesisRecords.under(row)
                    .or(() -> SdmxRecords.under(row))
                    .or(() -> EurostatRecords.under(row))
                    .or(() -> AustrianRecords.under(row));
            if (reader.isPresent()) {
                return new RecordLayout(sheet, text, row, reader.get());
            }
        }
        return new GridLayout(sheet, text, options);
    }

    private static void ownFormat(Sheet sheet, ImportOptions options, Sink sink) {
        for (Observation value : SeriesFile.read(sheet, options.decimal()).observations()) {
            Row cell = Row.ofOneCell(
                    sheet.name(),
                    value.location().line(),
                    0,
                    value.value() == null ? "" : value.value().plain(),
                    true);
            List<Integer> bases = Stream.ofNullable(value.series().baseYear()).toList();
            Delivery delivery = value.series().delivery();
            Product product = delivery == null ? null : new Product.Named(delivery);
            sink.figure(
                    new Offer(List.of(value.series().code()), List.of(), bases, "", true),
                    new Figure(cell, 0, value::period, value.status(), value.published(), null, product));
        }
    }

    static Refusal tooLarge(Row row, Text limit) {
        return Diagnostic.at(row.location(), say("layout.pastLimit", limit)).refusal();
    }
}

package gleitwerk.layout;

import static gleitwerk.message.Message.say;

import gleitwerk.series.Status;
import gleitwerk.table.Row;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Eurostat's TSV: a row for each series, its dimensions in the first cell, and a value's flags behind it. */
record EurostatRecords(Row header, List<String> dimensions) implements RecordLayout.Reader {
    private static final Pattern CORNER = Pattern.compile("(?i)(.+)\\\\time(_period)?");
    private static final Pattern FLAGGED = Pattern.compile("(\\S+) +([a-z]*)(@\\w+)?");

    static Optional<RecordLayout.Reader> under(Row header) {
        Matcher corner = CORNER.matcher(header.cell(0));
        return corner.matches()
                ? Optional.of(new EurostatRecords(header, parts(corner.group(1).toLowerCase(Locale.ROOT))))
                : Optional.empty();
    }

    private static List<String> parts(String cell) {
        return List.of(cell.split(",", -1));
    }

    @Override
    public void read(Row row, Layout.Sink sink) {
        List<String> key = parts(row.cell(0));
        if (key.size() != dimensions.size()) {
            sink.damaged(row, row.fault(0, say("layout.keyParts", dimensions.size())));
            return;
        }
        Sdmx.offer(dimensions, key)
                .ifPresent(offer ->
                        IntStream.range(1, row.width()).forEach(column -> sink.figure(offer, figure(row, column))));
    }

    private Figure figure(Row row, int column) {
        Matcher flagged = FLAGGED.matcher(row.cell(column));
        boolean hasFlags = flagged.matches();
        return Figure.of(
                Sdmx.cell(row, column, hasFlags ? flagged.group(1) : row.cell(column)),
                column,
                () -> Sdmx.period(header, column),
                hasFlags ? Sdmx.status(flagged.group(2)) : Status.UNSTATED);
    }
}

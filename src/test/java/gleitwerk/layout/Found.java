package gleitwerk.layout;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.file.Scratch;
import gleitwerk.message.Voice;
import gleitwerk.rules.RuleCache;
import gleitwerk.series.Observation;
import gleitwerk.series.SeriesStore;
import gleitwerk.workspace.Workspace;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** What a {@link Finder} makes of a file. */
record Found(List<Observation> observations, String warnings, String notes) {
    private static final SeriesStore STORE = new Workspace(Path.of("config"), RuleCache.ofUser()).store();

    static ImportOptions picking(String... series) {
        return new ImportOptions(List.of(series), false, null, null, null, null, null, null, true);
    }

    static ImportOptions named(@Nullable String base, String... series) {
        return new ImportOptions(List.of(series), false, "X", base, null, null, null, null, true);
    }

    static Found in(String text, ImportOptions options) {
        return in(text.getBytes(StandardCharsets.UTF_8), options);
    }

    static Found in(byte[] content, ImportOptions options) {
        List<String> notes = new ArrayList<>();
        Finder finder = new Finder(STORE, Set::of, options, LocalDate.EPOCH, note -> notes.add(note.in(Voice.PLAIN)));
        try (Scratch scratch = new Scratch()) {
            Path file = scratch.hold(new ByteArrayInputStream(content));
            List<Observation> values = finder.read(List.of(new Finder.Download("in", file)));
            return new Found(
                    values,
                    finder.warnings().stream().map(Diagnostic::toString).collect(Collectors.joining("\n")),
                    String.join("\n", notes));
        }
    }

    /** A workbook from pairs of a sheet's name and its rows, with ; between the cells. */
    static byte[] workbook(String... namesAndRows) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Test", "1.0")) {
            for (int i = 0; i < namesAndRows.length; i += 2) {
                Worksheet sheet = book.newWorksheet(namesAndRows[i]);
                List<String> rows = namesAndRows[i + 1].lines().toList();
                for (int row = 0; row < rows.size(); row++) {
                    String[] cells = rows.get(row).split(";", -1);
                    for (int column = 0; column < cells.length; column++) {
                        sheet.value(row, column, cells[column]);
                    }
                }
            }
        }
        return bytes.toByteArray();
    }

    /** Each as "code base period value", followed by its flag if it has one. */
    List<String> values() {
        return observations.stream()
                .map(value -> String.join(
                                " ",
                                value.series().code(),
                                String.valueOf(value.series().baseYear()),
                                value.period().toString(),
                                value.amount().plain(),
                                value.status().flag())
                        .strip())
                .toList();
    }

    String published() {
        return String.valueOf(observations.get(0).published());
    }
}

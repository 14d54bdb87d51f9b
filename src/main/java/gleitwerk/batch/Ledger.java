package gleitwerk.batch;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Location;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.table.Row;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What became of the rows of a run. It writes the rejects, and keeps the first few of everything for the user. */
final class Ledger {
    private static final int SHOWN = 5;

    record Reject(Row row, String cause) {
        static Reject of(Row row, Refusal refusal) {
            String cause = refusal.diagnostics().stream()
                    .map(fault -> fault.message() + (fault.hint() == null ? "" : ". " + fault.hint()))
                    .collect(Collectors.joining(" | "));
            return new Reject(row, cause.replace('\n', ' '));
        }
    }

    private final ResultWriter rejectsFile;
    private final boolean severalSheets;
    private final LongConsumer progress;
    private final List<String> notes = new ArrayList<>();
    private final Repeats repeats = new Repeats();
    private @Nullable Location lastHeader;
    private long rows;
    private long rejected;
    private long totals;

    Ledger(ResultWriter rejectsFile, boolean severalSheets, LongConsumer progress) {
        this.rejectsFile = rejectsFile;
        this.severalSheets = severalSheets;
        this.progress = progress;
    }

    void note(String note) {
        notes.add(note);
    }

    void passOverTotal(Row row) {
        if (++totals <= SHOWN) {
            note(row.location() + ": passed over as a total: " + Diagnostic.quote(String.join(" ", row.filled())));
        }
    }

    /** The rejects of each sheet stand under that sheet's headings. */
    void reject(List<Reject> rejects, Row headings) throws IOException {
        if (rejects.isEmpty()) {
            return;
        }
        ResultWriter.Portion portion = rejectsFile.portion();
        if (!headings.location().equals(lastHeader)) {
            lastHeader = headings.location();
            portion.add(line("line", "cause", headings));
        }
        for (Reject reject : rejects) {
            portion.add(line(severalSheets ? reject.row.location() : reject.row.line(), reject.cause, reject.row));
            if (++rejected <= SHOWN) {
                note(reject.row.location() + ": " + reject.cause);
            }
        }
        portion.write();
    }

    private static List<Object> line(Object place, String cause, Row row) {
        return Stream.concat(Stream.of(place, cause), row.cells().stream()).toList();
    }

    /** Closes a portion, with a place in {@code fingerprints} for each of its rows. */
    void done(long[] fingerprints) {
        repeats.add(fingerprints);
        rows += fingerprints.length;
        progress.accept(rows);
    }

    long priced() {
        return rows - rejected - totals;
    }

    long rejected() {
        return rejected;
    }

    Repeats repeats() {
        return repeats;
    }

    List<String> notes() {
        List<String> all = new ArrayList<>(notes);
        if (totals > SHOWN) {
            all.add(totals + " rows in all were passed over as totals");
        }
        return all;
    }
}

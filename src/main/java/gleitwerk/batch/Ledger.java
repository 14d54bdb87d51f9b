package gleitwerk.batch;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.message.Text;
import gleitwerk.table.Row;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;

/** What became of the rows of a run. It has the rejects written, and keeps the first few of everything for the user. */
final class Ledger {
    static final int SHOWN = 5;

    private final RejectsFile rejectsFile;
    private final LongConsumer progress;
    private final List<Text> notes = new ArrayList<>();
    private final List<List<Object>> firstRows = new ArrayList<>();
    private final RejectCause.Sorter causes = new RejectCause.Sorter();
    private final Repeats repeats = new Repeats();
    private long rows;
    private long rejected;
    private long totals;

    Ledger(RejectsFile rejectsFile, List<String> headings, LongConsumer progress) {
        this.rejectsFile = rejectsFile;
        this.progress = progress;
        firstRows.add(List.copyOf(headings));
    }

    void note(Text note) {
        notes.add(note);
    }

    void noteResults(List<List<Object>> results) {
        results.stream().limit(SHOWN + 1L - firstRows.size()).forEach(firstRows::add);
    }

    void passOverTotal(Row row) {
        if (++totals <= SHOWN) {
            note(say("batch.total", new Place(row.location()), Diagnostic.quote(String.join(" ", row.filled()))));
        }
    }

    void reject(List<Reject> rejects, Row headings) throws IOException {
        rejectsFile.write(rejects, headings);
        for (Reject reject : rejects) {
            causes.add(reject);
            if (++rejected <= SHOWN) {
                note(reject.note());
            }
        }
    }

    /** Closes a portion, with a place in {@code fingerprints} for each of its rows. */
    void done(long[] fingerprints) {
        repeats.add(fingerprints);
        rows += fingerprints.length;
        progress.accept(rows);
    }

    Batch.Outcome outcome(Path rejects, CustomerFile file) {
        List<Text> remarks = new ArrayList<>(notes);
        if (totals > SHOWN) {
            remarks.add(say("batch.totals", totals));
        }
        List<Diagnostic> warnings = new ArrayList<>(file.warnings());
        file.lists().forEach(list -> warnings.addAll(list.warnings.all()));
        warnings.addAll(repeats.warnings(file.lists()));
        return new Batch.Outcome(
                rows - rejected - totals,
                rejected,
                rejects,
                List.copyOf(remarks),
                List.copyOf(warnings),
                causes.mostFrequentFirst(),
                List.copyOf(firstRows));
    }
}

package gleitwerk.batch;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Location;
import gleitwerk.message.Text;
import gleitwerk.table.Row;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The warnings of a whole list: each once, with the rows that it concerns. It is safe for many threads. */
final class RowWarnings {
    private record Kind(@Nullable String name, @Nullable Location place) {}

    private record Tally(Diagnostic warning, Location first, long rows) {
        Tally plus(Tally other) {
            Tally earlier = other.first.line() < first.line() ? other : this;
            return new Tally(earlier.warning, earlier.first, rows + other.rows);
        }
    }

    private final Map<Kind, Tally> tallies = new ConcurrentHashMap<>();

    void add(Row row, List<Diagnostic> warnings) {
        if (warnings.isEmpty()) {
            return;
        }
        for (Diagnostic warning : warnings) {
            tallies.merge(
                    new Kind(warning.name(), warning.location()), new Tally(warning, row.location(), 1), Tally::plus);
        }
    }

    /** For a warning that each row words differently. Of each {@code kind}, that of the earliest row is shown. */
    void add(Row row, String kind, Supplier<Diagnostic> warning) {
        tallies.compute(new Kind(kind, null), (key, tally) -> {
            Tally one = new Tally(
                    tally == null || row.line() < tally.first.line() ? warning.get() : tally.warning,
                    row.location(),
                    1);
            return tally == null ? one : tally.plus(one);
        });
    }

    List<Diagnostic> all() {
        return tallies.values().stream()
                .sorted(Comparator.comparing((Tally tally) -> tally.first.line())
                        .thenComparing(tally -> tally.warning.toString()))
                .map(RowWarnings::withRows)
                .toList();
    }

    private static Diagnostic withRows(Tally tally) {
        if (tally.rows == 1 && tally.first.equals(tally.warning.location())) {
            return tally.warning;
        }
        Place first = new Place(tally.first);
        Text rows =
                tally.rows == 1 ? say("batch.concernsOne", first) : say("batch.concernsMore", first, tally.rows - 1);
        return tally.warning.withHint(Text.lines(tally.warning.hintText(), rows));
    }
}

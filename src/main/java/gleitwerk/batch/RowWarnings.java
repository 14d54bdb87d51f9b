package gleitwerk.batch;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Location;
import gleitwerk.table.Row;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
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
        for (Diagnostic warning : warnings) {
            tallies.merge(
                    new Kind(warning.name(), warning.location()), new Tally(warning, row.location(), 1), Tally::plus);
        }
    }

    List<Diagnostic> all() {
        return tallies.values().stream()
                .sorted(Comparator.comparing((Tally tally) -> tally.first.line())
                        .thenComparing(tally -> tally.warning.toString()))
                .map(RowWarnings::withRows)
                .toList();
    }

    private static Diagnostic withRows(Tally tally) {
        String rows = "This concerns " + tally.first
                + (tally.rows == 1
                        ? "."
                        : " and " + (tally.rows - 1) + (tally.rows == 2 ? " more row." : " more rows."));
        return tally.warning.withHint(tally.warning.hint() == null ? rows : tally.warning.hint() + "\n" + rows);
    }
}

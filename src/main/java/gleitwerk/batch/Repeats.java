package gleitwerk.batch;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Location;
import gleitwerk.message.Text;
import gleitwerk.table.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds rows that agree in every column that is used. It keeps eight bytes of each row, and reads the list again only
 * to name rows that it has found.
 */
final class Repeats {
    /** 80 MB of fingerprints. */
    private static final int MAX_ROWS = 10_000_000;

    private static final int ROWS_FOR_ONE_PASS = 1 << 19;
    private static final int SHOWN = 5;
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    /** Stands for a row that takes no part, and for a free place in the table. */
    private static final long NONE = 0;

    private final List<long[]> portions = new ArrayList<>();
    private final Set<Long> examples = new HashSet<>();
    private long rows;
    private long repeats;

    /** The same whatever the order of the columns, so that sheets can be compared. Never zero. */
    static long fingerprint(Row row, Columns columns) {
        long sum = 0;
        for (Column column : columns.used().values()) {
            String cell = row.cell(column.position());
            long hash = column.name().hashCode() * MIXER;
            for (int i = 0; i < cell.length(); i++) {
                hash = Long.rotateLeft((hash ^ cell.charAt(i)) * MIXER, 29);
            }
            sum += cell.isEmpty() ? 0 : scramble(hash);
        }
        return sum == NONE ? 1 : sum;
    }

    /** Without this, a higher last digit in one cell could make up for a lower one in another. */
    private static long scramble(long hash) {
        long once = (hash ^ (hash >>> 32)) * MIXER;
        long twice = (once ^ (once >>> 29)) * MIXER;
        return twice ^ (twice >>> 32);
    }

    /** Takes the fingerprints of a portion, with zero for each row that gave no result. */
    void add(long[] fingerprints) {
        if (rows < MAX_ROWS) {
            portions.add(fingerprints);
        }
        rows += fingerprints.length;
    }

    List<Diagnostic> warnings(List<CustomerList> lists) {
        long compared = portions.stream().mapToLong(portion -> portion.length).sum();
        int passes = Integer.highestOneBit((int) (2 * (compared / ROWS_FOR_ONE_PASS) + 1));
        long[] table = new long[4 * Integer.highestOneBit((int) (compared / passes + 1))];
        for (int pass = 0; pass < passes; pass++) {
            compare(table, pass, passes);
        }
        List<Diagnostic> warnings = new ArrayList<>();
        if (repeats > 0) {
            warnings.add(
                    Diagnostic.of(say("batch.repeats", repeats)).withHint(Text.join("\n", describeExamples(lists))));
        }
        if (compared < rows) {
            warnings.add(Diagnostic.of(say("batch.repeatsCutShort", compared)));
        }
        return warnings;
    }

    /** Each pass takes one share of the fingerprints, which keeps the hash table small. */
    private void compare(long[] table, int pass, int passes) {
        Arrays.fill(table, NONE);
        for (long[] portion : portions) {
            for (long fingerprint : portion) {
                if (fingerprint != NONE && ((fingerprint >>> 56) & (passes - 1)) == pass) {
                    enter(fingerprint, table);
                }
            }
        }
    }

    private void enter(long fingerprint, long[] table) {
        int mask = table.length - 1;
        int place = (int) (fingerprint >>> 32) & mask;
        while (table[place] != NONE && table[place] != fingerprint) {
            place = (place + 1) & mask;
        }
        if (table[place] == fingerprint && ++repeats <= SHOWN) {
            examples.add(fingerprint);
        }
        table[place] = fingerprint;
    }

    private List<Text> describeExamples(List<CustomerList> lists) {
        Map<Long, Location> firsts = new HashMap<>();
        List<Text> lines = new ArrayList<>();
        for (CustomerList list : lists) {
            try (Stream<Row> all = list.rows()) {
                all.takeWhile(row -> !examples.isEmpty()).forEach(row -> {
                    long fingerprint = fingerprint(row, list.columns);
                    Location first =
                            examples.contains(fingerprint) ? firsts.putIfAbsent(fingerprint, row.location()) : null;
                    if (first != null) {
                        examples.remove(fingerprint);
                        lines.add(say(
                                "batch.repeat",
                                new Place(row.location()),
                                Diagnostic.quote(list.customerOf(row)),
                                new Place(first)));
                    }
                });
            }
        }
        return lines;
    }
}

package gleitwerk.batch;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Location;
import gleitwerk.message.Message;
import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The rows that were rejected for one kind of fault, whatever cell or figure each of them names.
 *
 * @param examples the first few
 */
public record RejectCause(long rows, List<Example> examples) {
    /** One of the rows. */
    public record Example(Location place, String customer, List<Diagnostic> faults) {}

    /** Sorts rejects by cause in bounded memory. Once it has many causes, further ones are left out. */
    static final class Sorter {
        private static final int MOST_CAUSES = 30;
        private static final int MOST_EXAMPLES = 3;

        private final Map<List<Object>, RejectCause> byKind = new LinkedHashMap<>();

        void add(Reject reject) {
            Diagnostic first = reject.faults().get(0);
            // A fault that lies in a contract is another one in each contract.
            boolean inTheRow = first.location() == null
                    || first.location().file().equals(reject.row().file());
            List<Object> kind = List.of(shape(first.text()), inTheRow ? "" : String.valueOf(first.location()));
            if (byKind.size() < MOST_CAUSES || byKind.containsKey(kind)) {
                Example example = new Example(reject.row().location(), reject.customer(), reject.faults());
                byKind.merge(kind, new RejectCause(1, List.of(example)), Sorter::joined);
            }
        }

        /** The catalog's entries that it is made of, without what fills their gaps. */
        private static Object shape(Text text) {
            if (!(text instanceof Message message)) {
                return text.in(Voice.PLAIN);
            }
            List<Object> shape = new ArrayList<>(List.of(message.key()));
            for (Object argument : message.arguments()) {
                if (argument instanceof Message part) {
                    shape.add(shape(part));
                }
            }
            return shape;
        }

        private static RejectCause joined(RejectCause known, RejectCause next) {
            return new RejectCause(
                    known.rows + next.rows,
                    known.examples.size() == MOST_EXAMPLES
                            ? known.examples
                            : Stream.concat(known.examples.stream(), next.examples.stream())
                                    .toList());
        }

        List<RejectCause> mostFrequentFirst() {
            return byKind.values().stream()
                    .sorted(Comparator.comparingLong(RejectCause::rows).reversed())
                    .toList();
        }
    }
}

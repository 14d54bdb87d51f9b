package gleitwerk.batch;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.table.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Stops a run at an unknown heading that may be meant as a known one: passing it over would price without its figures. */
final class NearMisses {
    private static final int LONG_WORD = 8;
    private static final int LONG_ENOUGH_FOR_COMPOUNDS = 6;

    private final ContractNames contracts;
    private final Predicate<String> isSettled;

    /** {@code isSettled} tells the names that need no further column. */
    NearMisses(ContractNames contracts, Predicate<String> isSettled) {
        this.contracts = contracts;
        this.isSettled = isSettled;
    }

    void check(Row headings, int position) {
        Heading heading = Heading.of(headings.cell(position));
        if (ListWords.isOther(heading)) {
            return;
        }
        String typed = heading.text().replaceAll("\\s+", " ");
        Diagnostic unknown = headings.fault(position, say("batch.unknownColumn"));
        Optional<String> meant = meant(heading);
        if (meant.isPresent()) {
            throw unknown.withHint(say("batch.useOrKeep", meant.get(), typed, ListWords.title(meant.get())))
                    .refusal();
        }
        if (!contracts.unreadable().isEmpty()) {
            List<Diagnostic> faults = new ArrayList<>(contracts.unreadable());
            faults.add(unknown.withHint(say("batch.mayBeInUnreadable", typed)));
            throw new Refusal(faults);
        }
    }

    private Optional<String> meant(Heading heading) {
        Map<String, String> nameByKey = new LinkedHashMap<>();
        contracts.byWord().forEach((word, name) -> nameByKey.putIfAbsent(Heading.key(word), name));
        ListWords.NAMES.forEach(name -> ListWords.headingsFor(name).forEach(key -> nameByKey.put(key, name)));
        nameByKey.remove("");
        String key = heading.words().isEmpty() ? Heading.key(heading.text()) : heading.key();
        Optional<String> misspelt = nameByKey.entrySet().stream()
                .filter(known -> isSlip(key, known.getKey(), known.getValue()))
                .min(Comparator.comparingInt(known -> edits(key, known.getKey())))
                .map(Map.Entry::getValue);
        Stream<String> mentioned = nameByKey.entrySet().stream()
                .filter(known -> mentions(heading, known.getKey()))
                .map(Map.Entry::getValue);
        Stream<String> measured = Measure.of(heading.unit()).map(Measure::name).stream();
        return misspelt.or(() ->
                Stream.concat(measured, mentioned).filter(isSettled.negate()).findFirst());
    }

    /** A slip in the name itself always counts; one in another word for it only while its column is missing. */
    private boolean isSlip(String written, String known, String name) {
        int shorter = Math.min(written.length(), known.length());
        int allowed = shorter >= LONG_WORD ? 2 : Math.min(1, shorter - 1);
        return edits(written, known) <= allowed && (known.equals(Heading.key(name)) || !isSettled.test(name));
    }

    /** Text copied from a PDF confuses O with 0 and I with 1, so those count as no difference. */
    private static int edits(String one, String other) {
        return new DamerauLevenshteinDistance()
                .apply(
                        one.replace('o', '0').replace('i', '1'),
                        other.replace('o', '0').replace('i', '1'));
    }

    /** As "AP0 neu" and "Mindestanschlussleistung" do. */
    private static boolean mentions(Heading heading, String known) {
        return known.length() >= LONG_ENOUGH_FOR_COMPOUNDS
                ? heading.key().contains(known)
                : known.length() > 1 && heading.words().contains(known);
    }
}

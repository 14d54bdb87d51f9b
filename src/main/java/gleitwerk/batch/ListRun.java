package gleitwerk.batch;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.message.Voice;
import gleitwerk.table.Row;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Takes the rows of one sheet through all cores, and writes their results and rejects in the list's order. */
final class ListRun {
    private static final int PORTION = 1024;
    private static final int MAX_FOOTER_ROWS = 20;

    /** Narrow on purpose: "Anna Schmidt" is a customer whose contract is missing. */
    private static final Pattern FOOTER = Pattern.compile(
            "(?iu)[#*_©-].*|(stand|quelle|source|erstellt|created|generated|export\\p{L}*|printed|gedruckt|seite|page|ende?|total|summe|hinweis|notes?)\\b[^;\\t\\n]*|\\d+ (rows?|records?|zeilen|datensätze)\\b.*");

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Worked(
            ResultWriter.Portion results,
            List<List<Object>> firstResults,
            List<Reject> rejects,
            List<Row> totals,
            long[] fingerprints) {}

    private final CustomerList list;
    private final RowPricer pricer;
    private final Ledger ledger;
    private final Voice voice;

    ListRun(CustomerList list, RowPricer pricer, Ledger ledger, Voice voice) {
        this.list = list;
        this.pricer = pricer;
        this.ledger = ledger;
        this.voice = voice;
    }

    void writeTo(ResultWriter results) throws IOException {
        int header = list.columns.headings().line();
        list.sheet.firstRows(header).stream()
                .filter(row -> row.line() < header && row.filled().size() > 1)
                .forEach(row -> ledger.note(say("batch.aboveHeader", new Place(row.location()))));
        list.columns.notes().forEach(ledger::note);
        try (Pipeline<Worked> pipeline = new Pipeline<>(this::record);
                Stream<Row> stream = list.rows()) {
            Iterator<Row> input = stream.iterator();
            while (input.hasNext()) {
                List<Row> portion = take(input);
                pipeline.submit(() -> work(portion, results.portion()));
            }
            pipeline.drain();
        }
    }

    /** Such lines are a footer only at the very end; anywhere else they are bad rows. */
    private List<Row> take(Iterator<Row> input) {
        List<Row> portion = new ArrayList<>(PORTION);
        int prose = 0;
        while (input.hasNext() && (portion.size() < PORTION || (prose > 0 && prose <= MAX_FOOTER_ROWS))) {
            Row row = input.next();
            portion.add(row);
            prose = row.width() == 1 && FOOTER.matcher(row.cell(0)).matches() ? prose + 1 : 0;
        }
        if (!input.hasNext() && prose <= MAX_FOOTER_ROWS) {
            List<Row> footer = portion.subList(portion.size() - prose, portion.size());
            footer.forEach(
                    row -> ledger.note(say("batch.footer", new Place(row.location()), Diagnostic.quote(row.cell(0)))));
            footer.clear();
        }
        return portion;
    }

    /** Prices contract by contract, which keeps each one's figures in the processor's cache, and writes in the list's order. */
    private Worked work(List<Row> portion, ResultWriter.Portion results) {
        Worked worked =
                new Worked(results, new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new long[portion.size()]);
        Map<String, List<Integer>> byContract = new HashMap<>();
        for (int i = 0; i < portion.size(); i++) {
            Row row = portion.get(i);
            if (list.isTotal(row)) {
                worked.totals.add(row);
            } else {
                byContract
                        .computeIfAbsent(list.contractOf(row), id -> new ArrayList<>())
                        .add(i);
            }
        }
        List<List<List<Object>>> priced = new ArrayList<>(Collections.nCopies(portion.size(), List.of()));
        for (List<Integer> positions : byContract.values()) {
            for (int i : positions) {
                try {
                    priced.set(i, pricer.price(portion.get(i)));
                    worked.fingerprints[i] = Repeats.fingerprint(portion.get(i), list.columns);
                } catch (Refusal refusal) {
                    worked.rejects.add(Reject.of(portion.get(i), list.customerOf(portion.get(i)), refusal, voice));
                }
            }
        }
        priced.forEach(rowsOfResults -> rowsOfResults.forEach(results::add));
        priced.stream().flatMap(List::stream).limit(Ledger.SHOWN).forEach(worked.firstResults::add);
        worked.rejects.sort(Comparator.comparingInt(reject -> reject.row().line()));
        return worked;
    }

    private void record(Worked worked) throws IOException {
        worked.results.write();
        ledger.noteResults(worked.firstResults);
        worked.totals.forEach(ledger::passOverTotal);
        ledger.reject(worked.rejects, list.columns.headings());
        ledger.done(worked.fingerprints);
    }
}

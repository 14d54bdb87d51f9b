package gleitwerk.batch;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import gleitwerk.table.Row;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A row that gave no result.
 *
 * @param cause its faults with their hints, on one line
 */
record Reject(Row row, String customer, List<Diagnostic> faults, String cause) {
    static Reject of(Row row, String customer, Refusal refusal, Voice voice) {
        return new Reject(row, customer, refusal.diagnostics(), inOneLine(refusal.diagnostics(), voice));
    }

    Text note() {
        List<Diagnostic> all = faults;
        Text line = voice -> inOneLine(all, voice);
        return say("batch.rejectedRow", row.location(), line);
    }

    private static String inOneLine(List<Diagnostic> faults, Voice voice) {
        return faults.stream()
                .map(fault -> fault.text().in(voice)
                        + fault.hint(voice).map(hint -> ". " + hint).orElse(""))
                .collect(Collectors.joining(" | "))
                .replace('\n', ' ');
    }
}

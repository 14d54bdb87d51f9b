package gleitwerk.audit;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import java.util.List;

/**
 * What {@code check} found.
 *
 * @param faults in files that cannot be used
 * @param warnings those that no contract accepts; they fail only a strict gate
 */
public record CheckReport(int contracts, List<Result> results, List<Diagnostic> faults, List<Diagnostic> warnings) {

    /**
     * The outcome of one check of one contract.
     *
     * @param failures empty if it passed
     */
    public record Result(String contract, Text title, List<Diagnostic> failures) {
        /** The title in English. */
        public String name() {
            return title.in(Voice.PLAIN);
        }

        public boolean passed() {
            return failures.isEmpty();
        }
    }

    /** Whether every file can be used and every check passed. */
    public boolean passed() {
        return faults.isEmpty() && failed() == 0;
    }

    public long failed() {
        return results.stream().filter(result -> !result.passed()).count();
    }

    public String summary() {
        return tally().in(Voice.PLAIN);
    }

    /** The {@link #summary} in any language. */
    public Text tally() {
        return say(
                "audit.tally",
                contracts,
                results.size(),
                results.size() - failed(),
                failed(),
                faults.size(),
                warnings.size());
    }
}

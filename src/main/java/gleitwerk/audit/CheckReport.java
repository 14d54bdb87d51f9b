package gleitwerk.audit;

import gleitwerk.diagnostic.Diagnostic;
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
    public record Result(String contract, String name, List<Diagnostic> failures) {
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
        return count(contracts, "contract") + ", " + count(results.size(), "check") + ": " + (results.size() - failed())
                + " passed, " + failed() + " failed, " + count(faults.size(), "fault") + ", "
                + count(warnings.size(), "warning");
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}

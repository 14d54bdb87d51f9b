package gleitwerk.rules;

import gleitwerk.diagnostic.Diagnostic;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * What one rule would decide.
 *
 * @param rank 0 for a general rule; higher if it names a contract, and highest for the variant itself
 */
record Proposal<T>(T decision, Rule rule, int rank) {
    /** Whether the rule names the contract, or one that it is based on. */
    boolean specific() {
        return rank > 0;
    }

    /** The one proposal that counts, if there is any. {@code subject} completes "… both decide". */
    static <T> Optional<Proposal<T>> winner(List<Proposal<T>> proposals, Supplier<String> subject) {
        int highest = proposals.stream().mapToInt(Proposal::rank).max().orElse(0);
        List<Proposal<T>> best = proposals.stream()
                .filter(proposal -> proposal.rank == highest)
                .distinct()
                .toList();
        if (best.size() <= 1) {
            return best.stream().findFirst();
        }
        List<Rule> rules = best.stream()
                .map(Proposal::rule)
                .distinct()
                .sorted(Comparator.comparing(rule -> rule.location().toString()))
                .toList();
        if (rules.size() == 1) {
            throw Diagnostic.at(
                            rules.get(0).location(),
                            "the rule " + Diagnostic.quote(rules.get(0).name()) + " decides " + subject.get()
                                    + " twice")
                    .refusal();
        }
        String listed = rules.stream().map(rule -> "\n    " + rule).collect(Collectors.joining());
        throw Diagnostic.at(rules.get(0).location(), "conflicting rules decide " + subject.get() + ":" + listed)
                .withHint(
                        highest > 0
                                ? "Narrow their conditions until only one applies."
                                : "Narrow their conditions, or name the contract in the one that is to win.")
                .refusal();
    }
}

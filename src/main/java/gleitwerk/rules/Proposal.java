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
 * @param specific whether the rule names the contract
 */
record Proposal<T>(T decision, Rule rule, boolean specific) {

    /** The one proposal that counts, if there is any. {@code subject} completes "… both decide". */
    static <T> Optional<Proposal<T>> winner(List<Proposal<T>> proposals, Supplier<String> subject) {
        boolean anySpecific = proposals.stream().anyMatch(Proposal::specific);
        List<Proposal<T>> best = proposals.stream()
                .filter(proposal -> proposal.specific == anySpecific)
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
                        anySpecific
                                ? "Narrow their conditions until only one applies."
                                : "Narrow their conditions, or name the contract in the one that is to win.")
                .refusal();
    }
}

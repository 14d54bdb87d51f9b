package gleitwerk.rules;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.message.Text;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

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

    /** The one proposal that counts, if there is any. {@code subject} is what they decide. */
    static <T> Optional<Proposal<T>> winner(List<Proposal<T>> proposals, Supplier<Text> subject) {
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
                            say("planning.twice", rules.get(0).quoted(), subject.get()))
                    .refusal();
        }
        throw Diagnostic.at(rules.get(0).location(), say("planning.conflict", subject.get(), listed(rules)))
                .withHint(highest > 0 ? say("planning.narrow") : say("planning.narrowOrName"))
                .refusal();
    }

    /** Each on a line of its own, below a message. */
    static Text listed(List<? extends Text> lines) {
        return Text.join("", List.of("\n    ", Text.join("\n    ", lines)));
    }
}

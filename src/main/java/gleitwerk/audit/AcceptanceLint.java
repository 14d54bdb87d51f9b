package gleitwerk.audit;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.Contract;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Doubt;
import gleitwerk.diagnostic.Location;
import gleitwerk.diagnostic.Suggestions;
import gleitwerk.message.Text;
import gleitwerk.rules.Rule;
import gleitwerk.rules.RuleBook;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Finds names under {@code accepted} that no warning has, and that therefore silence nothing. */
final class AcceptanceLint {
    private AcceptanceLint() {}

    static List<Diagnostic> of(Contract contract, RuleBook rules) {
        Set<String> names = new TreeSet<>();
        Arrays.stream(Doubt.values()).map(Doubt::key).forEach(names::add);
        // What a rule in plain DRL decides cannot be seen from outside.
        rules.rules().stream()
                .filter(rule -> rule.onlyWarns() || rule.sentences().isEmpty())
                .map(Rule::warningName)
                .forEach(names::add);
        return contract.accepted().keySet().stream()
                .filter(name -> !names.contains(name))
                .map(name -> Diagnostic.at(
                                Location.of(contract.file()), say("audit.unknownAcceptance", Diagnostic.quote(name)))
                        .withHint(hint(name, names))
                        .as(Doubt.UNKNOWN_ACCEPTANCE))
                .toList();
    }

    private static Text hint(String name, Set<String> names) {
        List<String> near = Suggestions.nearest(name, names);
        return near.isEmpty() ? say("audit.whereTheNameIs") : Suggestions.didYouMean(near);
    }
}

package gleitwerk.engine;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.ContractReader;
import gleitwerk.contract.Departure;
import gleitwerk.contract.Index;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Doubt;
import gleitwerk.rules.Change;
import gleitwerk.rules.Plan;
import gleitwerk.rules.Rebasing;
import gleitwerk.rules.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Warns where a rule that was written for a parent overrides what a variant itself states about an index. */
final class ParentRules {
    private ParentRules() {}

    static List<Diagnostic> doubts(Index index, Plan plan) {
        List<Diagnostic> doubts = new ArrayList<>();
        for (Departure departure : index.departures()) {
            overriding(departure, index, plan)
                    .filter(rule -> isForAncestor(rule, departure) && !isMeantFor(rule, departure))
                    .findFirst()
                    .ifPresent(rule -> doubts.add(Diagnostic.at(
                                    departure.location(),
                                    say(
                                            "reading.parentRule",
                                            departure.keyWord(),
                                            index.name(),
                                            rule,
                                            rule.conditions("contract")
                                                    .findFirst()
                                                    .orElseThrow(),
                                            ContractReader.idOf(
                                                    departure.location().file())))
                            .as(Doubt.PARENT_RULE)));
        }
        return doubts;
    }

    private static Stream<Rule> overriding(Departure departure, Index index, Plan plan) {
        Stream<Change> changes = plan.changes().stream();
        return switch (departure.key()) {
            case "window" -> plan.windowRules().stream().limit(1);
            case "series", "baseYear" -> rulesOf(changes.limit(1).filter(ParentRules::presumesSeries));
            default -> rulesOf(changes.filter(change -> dropsBase(change, index)));
        };
    }

    private static Stream<Rule> rulesOf(Stream<Change> changes) {
        return changes.flatMap(change -> change.rules().stream());
    }

    /** A move to the series' own next base, with the figures taken from both, suits any series. */
    private static boolean presumesSeries(Change change) {
        return !change.to().code().equals(change.from().code())
                || change.rebasing() instanceof Rebasing.Factor
                || change.rebasing() instanceof Rebasing.SetTo;
    }

    /** A price-neutral change carries the base into the price, and a restated one is read over the variant's period. */
    private static boolean dropsBase(Change change, Index index) {
        boolean ownPeriod = index.departures().stream()
                .anyMatch(departure -> departure.key().equals("basePeriod"));
        return change.replacesBase()
                && !change.neutral()
                && !(ownPeriod && change.rebasing() instanceof Rebasing.Restate);
    }

    private static boolean isForAncestor(Rule rule, Departure departure) {
        List<String> named = rule.conditions("contract").toList();
        return !named.isEmpty() && departure.ancestors().containsAll(named);
    }

    /** Whether a condition asks for the very thing that the variant states. */
    private static boolean isMeantFor(Rule rule, Departure departure) {
        String stated = departure.text().strip();
        return switch (departure.key()) {
            case "window" -> rule.conditions("window").anyMatch(stated::equals);
            case "series" -> rule.conditions("series").anyMatch(stated::equals);
            case "baseYear" -> rule.conditions("year").anyMatch(stated::equals);
            default -> false;
        };
    }
}

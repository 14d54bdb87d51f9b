package gleitwerk.engine;

import gleitwerk.contract.Contract;
import gleitwerk.contract.Index;
import gleitwerk.diagnostic.Faults;
import gleitwerk.memo.Memo;
import gleitwerk.rules.Plan;
import gleitwerk.rules.Planner;
import gleitwerk.rules.Rule;
import gleitwerk.rules.RuleBook;
import gleitwerk.series.SeriesId;
import gleitwerk.series.SeriesStore;
import gleitwerk.series.Window;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The plans for one index at any adjustment. Contracts that the rules cannot tell apart share one, and so do the days of a
 * month, so that thousands of contracts and start days come down to a few questions. It is safe for many threads.
 */
final class PlanBook {
    private static final int KEPT = 5_000;

    /** All that the rules can see of a contract and its index. */
    record Subject(
            List<String> lineage, String rebasing, String index, SeriesId series, String window, boolean hasBase) {
        static Subject of(Contract contract, Index index, RuleBook rules) {
            return new Subject(
                    rules.essenceOf(contract.lineage()),
                    contract.rebasing(),
                    index.name(),
                    index.series(),
                    index.window(),
                    index.hasBase());
        }
    }

    private record Days(LocalDate adjustment, LocalDate calculation) {}

    private record Planned(Plan plan, Set<Rule> fired) {}

    private final RuleBook rules;
    private final SeriesStore store;
    private final Memo<Days, Optional<Planned>> plans = new Memo<>(KEPT);

    PlanBook(RuleBook rules, SeriesStore store) {
        this.rules = rules;
        this.store = store;
    }

    /** Every rule that fires is added to {@code fired}. */
    Plan plan(Contract contract, Index index, LocalDate adjustment, LocalDate calculation, Set<Rule> fired) {
        LocalDate typical = rules.typicalOf(adjustment);
        Days days = new Days(typical, calculation.equals(adjustment) ? typical : rules.typicalOf(calculation));
        Planned known = plans.get(days, () -> new Faults().get(() -> ask(contract, index, days)))
                .orElse(null);
        // A refusal names the contract and the day, and a value in force is that of the very day.
        if (known == null || (known.plan.window() instanceof Window.InForce && !adjustment.equals(typical))) {
            return new Planner(rules, store, contract, index, adjustment, fired).plan(calculation);
        }
        if (!fired.containsAll(known.fired)) {
            fired.addAll(known.fired);
        }
        return known.plan;
    }

    private Planned ask(Contract contract, Index index, Days days) {
        Set<Rule> fired = new HashSet<>();
        Plan plan = new Planner(rules, store, contract, index, days.adjustment, fired).plan(days.calculation);
        return new Planned(plan, Set.copyOf(fired));
    }
}

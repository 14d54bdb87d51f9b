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
import java.util.function.UnaryOperator;

/** The series and rules that all contracts of a workspace are priced with, and all that is worked out only once. */
public final class Engine {
    private static final int PLANS_KEPT = 40_000;

    /** One takes about 3 KB, so they fill at most about a third of the heap. */
    private static final int KINDS_KEPT =
            (int) Math.min(400_000, Runtime.getRuntime().maxMemory() / 8192);

    /** All that the rules can see of a question, so that contracts and start days share their plans. */
    private record Asked(
            String contract,
            String rebasing,
            String index,
            SeriesId series,
            String window,
            boolean hasBase,
            LocalDate adjustment,
            LocalDate calculation) {}

    private record Planned(Plan plan, List<Rule> fired) {}

    private final SeriesStore store;
    private final RuleBook rules;
    private final Memo<Asked, Optional<Planned>> plans = new Memo<>(PLANS_KEPT);
    private final Memo<Entrance.Key, Entrance> entrances = new Memo<>(KINDS_KEPT / 8);
    private final Memo<Common.Kind, Common> kinds = new Memo<>(KINDS_KEPT);

    public Engine(SeriesStore store, RuleBook rules) {
        this.store = store;
        this.rules = rules;
    }

    public SeriesStore store() {
        return store;
    }

    RuleBook rules() {
        return rules;
    }

    public Tariff tariff(Contract contract) {
        return new Tariff(this, contract, UnaryOperator.identity());
    }

    Common common(Common.Kind kind) {
        return kinds.get(kind, () -> new Common(kind));
    }

    Entrance entrance(Entrance.Key key) {
        return entrances.get(key, () -> new Entrance(key));
    }

    /** Every rule that fires is added to {@code fired}. */
    Plan plan(Contract contract, Index index, LocalDate adjustment, LocalDate calculation, Set<Rule> fired) {
        Asked asked = new Asked(
                rules.essenceOf(contract.id()),
                contract.rebasing(),
                index.name(),
                index.series(),
                index.window(),
                index.hasBase(),
                rules.typicalOf(adjustment),
                rules.typicalOf(calculation));
        Planned typical = plans.get(asked, () -> new Faults().get(() -> typical(contract, index, asked)))
                .orElse(null);
        // A refusal names the contract and the day, and a value in force is that of the very day.
        if (typical == null
                || (typical.plan.window() instanceof Window.InForce && !adjustment.equals(asked.adjustment))) {
            return new Planner(rules, store, contract, index, adjustment, fired).plan(calculation);
        }
        if (!fired.containsAll(typical.fired)) {
            fired.addAll(typical.fired);
        }
        return typical.plan;
    }

    private Planned typical(Contract contract, Index index, Asked asked) {
        Set<Rule> fired = new HashSet<>();
        Plan plan = new Planner(rules, store, contract, index, asked.adjustment, fired).plan(asked.calculation);
        return new Planned(plan, List.copyOf(fired));
    }
}

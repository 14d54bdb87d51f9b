package gleitwerk.engine;

import gleitwerk.contract.Contract;
import gleitwerk.contract.Index;
import gleitwerk.memo.Memo;
import gleitwerk.rules.Plan;
import gleitwerk.rules.Planner;
import gleitwerk.rules.Rule;
import gleitwerk.rules.RuleBook;
import gleitwerk.series.SeriesStore;
import java.time.LocalDate;
import java.util.Set;
import java.util.function.UnaryOperator;

/** The series and rules that all contracts of a workspace are priced with. Each question goes to the rules once. */
public final class Engine {
    private static final int PLANS_KEPT = 40_000;

    /** A tariff is compared by identity, so an edited contract never gets the plans of its earlier self. */
    private record Asked(Tariff tariff, String index, LocalDate since, LocalDate adjustment, LocalDate calculation) {}

    private final SeriesStore store;
    private final RuleBook rules;
    private final Memo<Asked, Plan> plans = new Memo<>(PLANS_KEPT);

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

    Plan plan(Tariff tariff, Index index, LocalDate adjustment, LocalDate calculation, Set<Rule> fired) {
        return plans.get(
                new Asked(tariff, index.name(), index.since(), adjustment, calculation),
                () -> tariff.amend(
                        new Planner(rules, store, tariff.contract(), index, adjustment, fired).plan(calculation)));
    }
}

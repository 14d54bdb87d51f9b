package gleitwerk.engine;

import gleitwerk.contract.Contract;
import gleitwerk.contract.Index;
import gleitwerk.memo.Memo;
import gleitwerk.rules.RuleBook;
import gleitwerk.series.SeriesStore;
import java.util.function.UnaryOperator;

/** The series and rules that all contracts of a workspace are priced with, and all that is worked out only once. */
public final class Engine {

    private final SeriesStore store;
    private final RuleBook rules;
    private final Memo<PlanBook.Subject, PlanBook> plans = Memo.unbounded();
    private final Portfolio portfolio = new Portfolio();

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
        return new Tariff(this, contract, UnaryOperator.identity(), null, null);
    }

    Portfolio portfolio() {
        return portfolio;
    }

    PlanBook plans(Contract contract, Index index) {
        return plans.get(PlanBook.Subject.of(contract, index, rules), () -> new PlanBook(rules, store));
    }
}

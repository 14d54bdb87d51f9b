package gleitwerk.engine;

import gleitwerk.contract.Contract;
import gleitwerk.contract.Index;
import gleitwerk.memo.Memo;
import gleitwerk.rules.RuleBook;
import gleitwerk.series.SeriesStore;
import java.util.function.UnaryOperator;

/** The series and rules that all contracts of a workspace are priced with, and all that is worked out only once. */
public final class Engine {

    /** One takes about 3 KB, so they fill at most about a third of the heap. */
    private static final int KINDS_KEPT =
            (int) Math.min(400_000, Runtime.getRuntime().maxMemory() / 8192);

    private final SeriesStore store;
    private final RuleBook rules;
    private final Memo<PlanBook.Subject, PlanBook> plans = Memo.unbounded();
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

    PlanBook plans(Contract contract, Index index) {
        return plans.get(PlanBook.Subject.of(contract, index, rules), () -> new PlanBook(rules, store));
    }
}

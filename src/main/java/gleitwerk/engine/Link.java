package gleitwerk.engine;

import java.util.Arrays;
import java.util.function.Supplier;

/** The way to another moment. It remembers where it led, which spares a list the search at each link of each chain. */
final class Link {
    /** One for each tenure, and one for the contract's own start. */
    private static final int MOST = Tenure.values().length;

    private final boolean fixed;
    private volatile Common[] known = new Common[0];

    /** {@code fixed} says that it leads to the same day for every customer who takes it. */
    Link(boolean fixed) {
        this.fixed = fixed;
    }

    Scope follow(Derivation derivation, Supplier<Moment> search) {
        Common[] seen = known;
        for (Common common : seen) {
            Moment moment = common.momentFor(derivation.timeline());
            if (moment != null) {
                return derivation.scope(moment, common);
            }
        }
        Scope scope = derivation.scope(search.get());
        if (fixed && seen.length < MOST && scope.common().momentFor(derivation.timeline()) != null) {
            Common[] more = Arrays.copyOf(seen, seen.length + 1);
            more[seen.length] = scope.common();
            known = more;
        }
        return scope;
    }
}

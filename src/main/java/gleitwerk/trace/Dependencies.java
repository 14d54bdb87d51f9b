package gleitwerk.trace;

import gleitwerk.contract.Contract;
import gleitwerk.facts.Facts;
import gleitwerk.series.SeriesStore;
import java.util.Map;
import java.util.function.Predicate;

/**
 * All that one customer's price, or bill, rests on for one day.
 *
 * @param figures the engine's work, by what each is for
 * @param conditions what is applied to those figures afterwards: unit, VAT, and the way of billing
 * @param remarks settings that act only through the others, and help to say why those have changed
 */
public record Dependencies(
        Map<String, Trace> figures, Facts conditions, Facts remarks, Contract contract, SeriesStore store) {
    /** In words. */
    public Facts describe() {
        return describe(trace -> false);
    }

    /** The same without the traces that are left out. */
    public Facts describe(Predicate<Trace> leftOut) {
        return TraceFacts.of(Trace.behind(figures.values(), leftOut), contract, store)
                .addAll(conditions)
                .addAll(remarks);
    }
}

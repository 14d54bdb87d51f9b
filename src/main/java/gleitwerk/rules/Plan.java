package gleitwerk.rules;

import gleitwerk.period.Delivery;
import gleitwerk.series.SeriesId;
import gleitwerk.series.Window;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How to read one index for one adjustment.
 *
 * @param origin the series that the contract names
 * @param changes the way from there to the series to read, in order
 * @param product which of an exchange's products to read; absent for any other series
 */
public record Plan(
        Window window,
        List<Rule> windowRules,
        SeriesId origin,
        List<Change> changes,
        @Nullable Delivery product) {

    public Plan(Window window, List<Rule> windowRules, SeriesId origin, List<Change> changes) {
        this(window, windowRules, origin, changes, null);
    }

    public SeriesId series() {
        return changes.isEmpty() ? origin : changes.get(changes.size() - 1).to();
    }

    /** The series, narrowed to the product if there is one. */
    public SeriesId seriesRead() {
        return series().forDelivery(product);
    }

    public Plan withChanges(List<Change> others) {
        return new Plan(window, windowRules, origin, List.copyOf(others), product);
    }

    /** Every rule behind the plan. */
    public List<Rule> rules() {
        return Stream.concat(windowRules.stream(), changes.stream().flatMap(change -> change.rules().stream()))
                .distinct()
                .toList();
    }
}

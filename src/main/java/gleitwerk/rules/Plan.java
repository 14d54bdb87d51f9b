package gleitwerk.rules;

import gleitwerk.series.SeriesId;
import gleitwerk.series.Window;
import java.util.List;
import java.util.stream.Stream;

/**
 * How to read one index for one adjustment.
 *
 * @param origin the series that the contract names
 * @param changes the way from there to the series to read, in order
 */
public record Plan(Window window, List<Rule> windowRules, SeriesId origin, List<Change> changes) {

    public SeriesId series() {
        return changes.isEmpty() ? origin : changes.get(changes.size() - 1).to();
    }

    public Plan withChanges(List<Change> others) {
        return new Plan(window, windowRules, origin, List.copyOf(others));
    }

    /** Every rule behind the plan. */
    public List<Rule> rules() {
        return Stream.concat(windowRules.stream(), changes.stream().flatMap(change -> change.rules().stream()))
                .distinct()
                .toList();
    }
}

package gleitwerk.contract;

import gleitwerk.diagnostic.Location;
import gleitwerk.message.Text;
import java.util.List;

/**
 * A key of an index in which a variant differs from the contracts that it is based on.
 *
 * @param key {@code series}, {@code baseYear}, {@code window}, {@code basePeriod}, or {@code base} however that is stated
 * @param ancestors the contracts that the variant is based on, directly or not
 */
public record Departure(String key, String text, Location location, List<String> ancestors) {
    /** The key as a message names it. */
    public Text keyWord() {
        return FormWords.of(key);
    }
}

package gleitwerk.diff;

import gleitwerk.billing.Consumption;
import gleitwerk.number.Amount;
import gleitwerk.pricing.Query;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A customer, and the question by which a difference shows for them.
 *
 * @param start absent if it is the contract's
 * @param figures their own, by name
 * @param day that is priced, or the first of the bill
 * @param consumption absent for a price
 */
public record Witness(
        @Nullable LocalDate start,
        Map<String, Amount> figures,
        LocalDate day,
        @Nullable Consumption consumption) {

    static Witness ofContract(LocalDate day) {
        return new Witness(null, Map.of(), day, null);
    }

    Query query() {
        Query query = Query.on(day).setAll(figures);
        return start == null ? query : query.startingOn(start);
    }

    /** What to pass to {@code --set}. */
    public Map<String, String> overrides() {
        Map<String, String> overrides = new LinkedHashMap<>();
        Optional.ofNullable(start).ifPresent(first -> overrides.put("start", first.toString()));
        figures.forEach((name, amount) -> overrides.put(name, amount.plain()));
        return overrides;
    }
}

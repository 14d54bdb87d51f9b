package gleitwerk.billing;

import gleitwerk.contract.Contract;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.number.Amount;
import gleitwerk.pricing.Query;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What sets one customer apart from their contract.
 *
 * @param start absent if supply began at the contract's start
 * @param names of the overrides, as {@link Contract#requireKey} gives them
 * @param values one for each name
 */
public record Customer(@Nullable LocalDate start, List<String> names, List<Amount> values) {

    static Customer of(Query query, Contract contract) {
        return new Customer(
                query.supplyStart().orElse(null),
                query.given().keySet().stream()
                        .map(name -> contract.requireKey(name, query.day()))
                        .toList(),
                List.copyOf(query.given().values()));
    }

    Customer with(String name, Amount value) {
        return new Customer(
                start,
                Stream.concat(names.stream(), Stream.of(name)).toList(),
                Stream.concat(values.stream(), Stream.of(value)).toList());
    }

    Query on(LocalDate day) {
        Map<String, Amount> given = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            if (given.put(names.get(i), values.get(i)) != null) {
                throw Refusal.of(names.get(i) + " is given twice");
            }
        }
        Query query = Query.on(day).setAll(given);
        return start == null ? query : query.startingOn(start);
    }
}

package gleitwerk.engine;

import gleitwerk.contract.Contract;
import gleitwerk.diagnostic.Faults;
import gleitwerk.number.Amount;
import gleitwerk.pricing.Query;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What sets one customer apart from their contract, as it was given. {@link Terms} works out what it means.
 *
 * @param start absent if supply began at the contract's start
 * @param names of the overrides, as {@link Contract#requireKey} gives them
 * @param values one for each name
 * @param supplied the one among the names that a bill has added
 */
public record Customer(
        @Nullable LocalDate start,
        List<String> names,
        List<Amount> values,
        @Nullable String supplied) {
    static final Customer USUAL = new Customer(null, List.of(), List.of());

    public Customer(@Nullable LocalDate start, List<String> names, List<Amount> values) {
        this(start, names, values, null);
    }

    public static Customer of(Query query, Contract contract) {
        Faults faults = new Faults();
        List<String> names = query.given().keySet().stream()
                .flatMap(written -> faults.get(() -> contract.requireKey(written, query.day())).stream())
                .toList();
        faults.refuseIfAny();
        return new Customer(
                query.supplyStart().orElse(null),
                names,
                List.copyOf(query.given().values()));
    }

    /** The same customer with a quantity that their bill has worked out. */
    public Customer supplying(String name, Amount quantity) {
        List<String> moreNames = new ArrayList<>(names);
        List<Amount> moreValues = new ArrayList<>(values);
        moreNames.add(name);
        moreValues.add(quantity);
        return new Customer(start, moreNames, moreValues, name);
    }
}

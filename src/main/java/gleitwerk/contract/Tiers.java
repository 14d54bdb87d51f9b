package gleitwerk.contract;

import static java.util.Objects.requireNonNull;

import gleitwerk.formula.Expr;
import gleitwerk.formula.Formula;
import java.util.List;
import java.util.function.Function;

/**
 * The tiers of a price. Each is a price of its own, so chains, charged prices and index changes need nothing special.
 *
 * @param by the quantity that is looked up
 * @param progressive whether a bill charges every band up to the quantity, rather than the one row that holds it
 * @param prices named {@code GP[1]}, {@code GP[2]} and so on
 */
public record Tiers(Formula by, boolean progressive, List<Price> prices) {
    /** The table that gives, for a quantity, the figure of its tier that has that name. */
    Table lookup(Function<Price, String> naming) {
        return new Table(
                by,
                false,
                prices.stream()
                        .map(price -> new Table.Tier(
                                requireNonNull(price.tier()).upTo(),
                                Formula.of(new Expr.Reference(
                                        naming.apply(price), false, by.root().span())),
                                false))
                        .toList());
    }
}

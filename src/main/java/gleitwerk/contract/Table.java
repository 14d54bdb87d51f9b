package gleitwerk.contract;

import static java.util.Objects.requireNonNull;

import gleitwerk.formula.Builtin;
import gleitwerk.formula.Expr;
import gleitwerk.formula.Formula;
import gleitwerk.formula.Operator;
import gleitwerk.number.Amount;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A tier or meter table. It is evaluated as the formula that it stands for, so the engine needs nothing special.
 *
 * @param by the quantity that is looked up
 * @param progressive whether every band up to the quantity counts, rather than the one row that holds it
 */
public record Table(Formula by, boolean progressive, List<Tier> tiers) {

    /**
     * A row or band.
     *
     * @param upTo its upper limit, included; absent in a last one that is open
     * @param perUnit whether the amount counts for each unit within the band
     */
    public record Tier(@Nullable Amount upTo, Formula amount, boolean perUnit) {}

    Formula asFormula() {
        Expr beyond =
                new Expr.Call(Builtin.NO_ROW, List.of(quantity()), by.root().span());
        if (progressive) {
            return Formula.of(within(tiers.get(tiers.size() - 1), sumOfBands(), beyond));
        }
        Expr choice = beyond;
        for (int i = tiers.size() - 1; i >= 0; i--) {
            choice = within(tiers.get(i), tiers.get(i).amount.root(), choice);
        }
        return Formula.of(choice);
    }

    private Expr sumOfBands() {
        Expr sum = band(tiers.get(0), number(Amount.of(0)));
        for (int i = 1; i < tiers.size(); i++) {
            Expr lower = number(requireNonNull(tiers.get(i - 1).upTo));
            sum = Expr.Operation.of(
                    Operator.PLUS, sum, within(tiers.get(i - 1), number(Amount.of(0)), band(tiers.get(i), lower)));
        }
        return sum;
    }

    private Expr band(Tier tier, Expr lower) {
        Expr amount = grouped(tier.amount.root());
        if (!tier.perUnit) {
            return amount;
        }
        Expr reached = tier.upTo == null
                ? quantity()
                : new Expr.Call(Builtin.MIN, List.of(quantity(), number(tier.upTo)), lower.span());
        return Expr.Operation.of(Operator.TIMES, amount, grouped(Expr.Operation.of(Operator.MINUS, reached, lower)));
    }

    private Expr within(Tier tier, Expr then, Expr otherwise) {
        return tier.upTo == null
                ? then
                : new Expr.Call(
                        Builtin.IF,
                        List.of(Expr.Operation.of(Operator.AT_MOST, quantity(), number(tier.upTo)), then, otherwise),
                        then.span());
    }

    private Expr quantity() {
        return grouped(by.root());
    }

    private Expr number(Amount amount) {
        return new Expr.Literal(amount, by.root().span());
    }

    private static Expr grouped(Expr expr) {
        return expr instanceof Expr.Operation ? new Expr.Brackets(expr, false, expr.span()) : expr;
    }
}

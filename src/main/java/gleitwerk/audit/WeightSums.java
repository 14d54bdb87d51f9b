package gleitwerk.audit;

import static gleitwerk.message.Message.say;
import static java.util.Objects.requireNonNull;

import gleitwerk.contract.Calculated;
import gleitwerk.contract.Clause;
import gleitwerk.contract.Definition;
import gleitwerk.contract.Index;
import gleitwerk.contract.Term;
import gleitwerk.contract.Value;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Doubt;
import gleitwerk.formula.Builtin;
import gleitwerk.formula.Expr;
import gleitwerk.formula.Operator;
import gleitwerk.number.Amount;
import gleitwerk.number.Rational;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Finds sums of weighted index ratios that are not 1 when every index stands at its base value. It needs no base price,
 * so it also sees a typed one, and a branch that a floor or threshold hides.
 */
final class WeightSums {
    /** The value of a part of a formula with every index at 1, and whether it holds a ratio of an index. */
    private record Share(Rational value, boolean index, boolean reference) {
        Share with(Rational result, Share other) {
            return new Share(result, index || other.index, reference || other.reference);
        }
    }

    private final Clause clause;
    private final Map<String, Optional<Share>> terms = new HashMap<>();
    private final List<Diagnostic> warnings = new ArrayList<>();

    WeightSums(Clause clause) {
        this.clause = clause;
    }

    List<Diagnostic> inspect(Calculated formula) {
        if (formula.table() == null) {
            share(formula.formula().root(), false);
        }
        return warnings;
    }

    /** Nothing for a part that is no pure weighting, such as one with a price or a difference in it. */
    private Optional<Share> share(Expr expr, boolean withinSum) {
        if (expr instanceof Expr.Literal literal) {
            return Optional.of(new Share(literal.amount().value(), false, false));
        }
        if (expr instanceof Expr.Reference reference) {
            return named(reference);
        }
        if (expr instanceof Expr.Operation quotient && isMean(quotient)) {
            return Optional.empty();
        }
        boolean sum = expr instanceof Expr.Operation operation
                && (operation.operator() == Operator.PLUS || operation.operator() == Operator.MINUS);
        List<Optional<Share>> parts =
                expr.operands().stream().map(operand -> share(operand, sum)).toList();
        if (parts.stream().anyMatch(Optional::isEmpty)) {
            return Optional.empty();
        }
        Optional<Share> share = combine(
                expr, parts.get(0).orElseThrow(), parts.get(parts.size() - 1).orElseThrow());
        if (sum
                && !withinSum
                && share.filter(whole -> whole.index && whole.reference && !whole.value.equals(Rational.ONE))
                        .isPresent()) {
            warnings.add(expr.span()
                    .fault(say("audit.weights", Amount.unrounded(share.orElseThrow().value)))
                    .as(Doubt.WEIGHTS));
            return Optional.empty();
        }
        return share;
    }

    /** In {@code (A/A0 + B/B0)/2} the weights stand outside the brackets. */
    private boolean isMean(Expr.Operation quotient) {
        Expr last = quotient.left() instanceof Expr.Operation product && product.operator() == Operator.TIMES
                ? product.right()
                : quotient.left();
        return quotient.operator() == Operator.DIVIDED
                && quotient.right() instanceof Expr.Literal count
                && last instanceof Expr.Brackets brackets
                && share(brackets.inner(), true)
                        .filter(sum ->
                                sum.index && sum.value.equals(count.amount().value()))
                        .isPresent();
    }

    private static Optional<Share> combine(Expr expr, Share first, Share last) {
        if (expr instanceof Expr.Operation operation) {
            return Optional.ofNullable(
                    switch (operation.operator()) {
                        case PLUS -> first.with(first.value.plus(last.value), last);
                        case TIMES -> first.with(first.value.times(last.value), last);
                        case DIVIDED ->
                            last.value.signum() == 0 ? null : first.with(first.value.dividedBy(last.value), last);
                        default -> null;
                    });
        }
        if (expr instanceof Expr.Percent) {
            return Optional.of(first.with(first.value.dividedBy(Rational.HUNDRED), last));
        }
        boolean transparent = expr instanceof Expr.Brackets
                || (expr instanceof Expr.Call call
                        && (call.function() == Builtin.ROUND || call.function() == Builtin.TRUNC));
        return transparent ? Optional.of(first) : Optional.empty();
    }

    private Optional<Share> named(Expr.Reference reference) {
        String name = reference.name();
        Definition definition = clause.find(name).orElse(null);
        if (definition instanceof Index) {
            return Optional.of(new Share(Rational.ONE, !reference.previous(), reference.previous()));
        }
        if (name.endsWith("0")
                && clause.find(name.substring(0, name.length() - 1)).orElse(null) instanceof Index) {
            return Optional.of(new Share(Rational.ONE, false, true));
        }
        if (definition instanceof Term term && !reference.previous()) {
            if (!terms.containsKey(name)) {
                terms.put(name, share(term.formula().root(), false));
            }
            return requireNonNull(terms.get(name));
        }
        // A constant up to 1 may be a weight with a name; a larger one is money.
        return Optional.ofNullable(
                        definition instanceof Value value ? value.amounts().get(LocalDate.MIN) : null)
                .filter(amount -> amount.value().compareTo(Rational.ONE) <= 0)
                .map(amount -> new Share(amount.value(), false, false));
    }
}

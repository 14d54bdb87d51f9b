package gleitwerk.plausibility;

import gleitwerk.contract.Term;
import gleitwerk.formula.Builtin;
import gleitwerk.formula.Expr;
import gleitwerk.formula.Formula;
import gleitwerk.formula.Operator;
import gleitwerk.number.Rational;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;

/**
 * Splits a formula, at the {@link BaseValues}, into a multiple of the base price and the rest. It does so for the formula
 * as written, and for each way of leaving out what a sound clause may have beside its weights: a quantity, unit
 * conversion or rebate, an added term, and a floor, cap or threshold.
 */
final class BaseShares {
    /** The ways multiply with each thing that can be left out. Real clauses have a few dozen. */
    private static final int MOST_STEPS = 20_000;

    private static final Set<Rational> CONVERSIONS =
            Set.of(Rational.of(1, 10), Rational.of(1, 100), Rational.of(1, 1000));

    /** The figure {@code factor × base price + rest}. */
    record Share(Rational factor, Rational rest) {
        private static Share plain(Rational value) {
            return new Share(Rational.ZERO, value);
        }

        private Share times(Rational number) {
            return new Share(factor.times(number), rest.times(number));
        }

        private Share plus(Share other) {
            return new Share(factor.plus(other.factor), rest.plus(other.rest));
        }

        private Share times(Share other) {
            return factor.signum() == 0 ? other.times(rest) : times(other.number());
        }

        private Rational number() {
            if (factor.signum() != 0) {
                throw new ArithmeticException("not linear in the base price");
            }
            return rest;
        }
    }

    private final BaseValues values;
    private final Map<String, Set<Share>> terms = new HashMap<>();
    private int steps;

    private BaseShares(BaseValues values) {
        this.values = values;
    }

    /**
     * The formula as written comes first.
     *
     * @throws ArithmeticException if it cannot be split, or has too many ways
     */
    static List<Share> of(Formula formula, BaseValues values) {
        return List.copyOf(new BaseShares(values).split(formula.root()));
    }

    private Set<Share> split(Expr expr) {
        if (values.isBasePrice(expr)) {
            return Set.of(new Share(Rational.ONE, Rational.ZERO));
        }
        Term term = values.term(expr).orElse(null);
        if (term != null && !values.isConstant(expr)) {
            return term(term);
        }
        if (isWrapper(expr)) {
            return split(expr.operands().get(0));
        }
        if (isProduct(expr)) {
            return product(expr, holdsWeighting(expr));
        }
        if (expr instanceof Expr.Operation sum && isSum(sum)) {
            return sum(sum);
        }
        if (expr instanceof Expr.Call call && isChoice(call) && !values.isConstant(call)) {
            return choice(call);
        }
        if (values.holdsBasePrice(expr)) {
            throw new ArithmeticException("not linear in the base price");
        }
        return Set.of(Share.plain(values.of(expr)));
    }

    private Set<Share> term(Term term) {
        Set<Share> shares = terms.get(term.name());
        if (shares == null) {
            shares = split(term.formula().root());
            terms.put(term.name(), shares);
        }
        return shares;
    }

    private Set<Share> sum(Expr.Operation sum) {
        Rational sign = Rational.of(sum.operator() == Operator.PLUS ? 1 : -1);
        return combine(
                summand(sum.left(), sum.right()),
                summand(sum.right(), sum.left()),
                (left, right) -> left.plus(right.times(sign)));
    }

    private Set<Share> summand(Expr expr, Expr other) {
        boolean added = values.holdsBasePrice(other) && !values.holdsBasePrice(expr);
        return added ? orElse(split(expr), Rational.ZERO) : split(expr);
    }

    private Set<Share> product(Expr expr, boolean besideWeighting) {
        if (expr instanceof Expr.Operation product && isProduct(product)) {
            return combine(
                    product(product.left(), besideWeighting),
                    product(product.right(), besideWeighting),
                    product.operator() == Operator.TIMES
                            ? Share::times
                            : (left, right) -> left.times(Rational.ONE.dividedBy(right.number())));
        }
        // The 0,9 of "0,9 × G/G0" is a weight; that of "0,9 × (0,5 + 0,5 G/G0)" can be a rebate.
        boolean optional = values.isConstant(expr) && (besideWeighting || !isTypedWeight(expr));
        return optional ? orElse(split(expr), Rational.ONE) : split(expr);
    }

    /** Any branch may be the one that holds the clause proper. The one that is taken comes first. */
    private Set<Share> choice(Expr.Call call) {
        Rational taken = values.of(call);
        List<Expr> branches = call.operands().stream()
                .skip(call.function() == Builtin.IF ? 1 : 0)
                .filter(branch -> !(branch instanceof Expr.Call end && end.function() == Builtin.NO_ROW))
                .sorted(Comparator.comparing(branch -> !values.of(branch).equals(taken)))
                .toList();
        Set<Share> shares = new LinkedHashSet<>();
        for (Expr branch : branches) {
            shares.addAll(split(branch));
        }
        return shares;
    }

    private Set<Share> combine(Set<Share> lefts, Set<Share> rights, BinaryOperator<Share> operator) {
        Set<Share> shares = new LinkedHashSet<>();
        for (Share left : lefts) {
            steps += rights.size();
            if (steps > MOST_STEPS) {
                throw new ArithmeticException("too many ways");
            }
            rights.forEach(right -> shares.add(operator.apply(left, right)));
        }
        return shares;
    }

    private static Set<Share> orElse(Set<Share> written, Rational leftOut) {
        Set<Share> shares = new LinkedHashSet<>(written);
        shares.add(Share.plain(leftOut));
        return shares;
    }

    private boolean isTypedWeight(Expr constant) {
        Expr number = constant instanceof Expr.Percent percent ? percent.operand() : constant;
        Rational value = values.of(constant);
        return number instanceof Expr.Literal && value.compareTo(Rational.ONE) < 0 && !CONVERSIONS.contains(value);
    }

    private boolean holdsWeighting(Expr expr) {
        if (isProduct(expr) || isWrapper(expr)) {
            return holdsWeighting(expr.operands().get(0))
                    || (isProduct(expr) && holdsWeighting(expr.operands().get(1)));
        }
        Expr written = values.term(expr).map(term -> term.formula().root()).orElse(expr);
        while (isWrapper(written)) {
            written = written.operands().get(0);
        }
        return isSum(written) && !values.isConstant(written);
    }

    static boolean isSum(Expr expr) {
        return expr instanceof Expr.Operation operation
                && (operation.operator() == Operator.PLUS || operation.operator() == Operator.MINUS);
    }

    static boolean isProduct(Expr expr) {
        return expr instanceof Expr.Operation operation
                && (operation.operator() == Operator.TIMES || operation.operator() == Operator.DIVIDED);
    }

    private static boolean isChoice(Expr.Call call) {
        return call.function() == Builtin.IF || call.function() == Builtin.MIN || call.function() == Builtin.MAX;
    }

    /** Brackets, and a rounding, which changes too little to matter here. */
    static boolean isWrapper(Expr expr) {
        return expr instanceof Expr.Brackets
                || (expr instanceof Expr.Call call
                        && EnumSet.of(Builtin.ROUND, Builtin.TRUNC, Builtin.CEIL, Builtin.FLOOR)
                                .contains(call.function()));
    }
}

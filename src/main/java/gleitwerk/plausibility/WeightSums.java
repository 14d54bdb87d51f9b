package gleitwerk.plausibility;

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
import gleitwerk.diagnostic.Faults;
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
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Finds sums of weighted index ratios that are not 1 at the {@link BaseValues}. It needs no base price, so it also sees a
 * typed one, and a branch that a floor or threshold hides.
 */
public final class WeightSums {
    /** What a part of a weighting has in it, beside numbers. */
    private enum Part {
        READING,
        /** A base value or previous reading. */
        REFERENCE
    }

    private final Clause clause;
    private final BaseValues values;
    private final BaseValues otherValues;
    private final Map<String, Optional<Set<Part>>> terms = new HashMap<>();
    private final List<Diagnostic> warnings = new ArrayList<>();

    private WeightSums(Clause clause, Calculated formula) {
        this.clause = clause;
        this.values = new BaseValues(clause, formula, BaseValues.STAND_IN);
        this.otherValues = new BaseValues(clause, formula, BaseValues.OTHER_STAND_IN);
    }

    public static List<Diagnostic> of(Clause clause, Calculated formula) {
        WeightSums sums = new WeightSums(clause, formula);
        if (formula.table() == null) {
            sums.parts(formula.formula().root(), false);
        }
        return sums.warnings;
    }

    /** Nothing for what is no sound weighting, such as a part with a price or a difference in it. */
    private Optional<Set<Part>> parts(Expr expr, boolean withinSum) {
        if (expr instanceof Expr.Reference reference) {
            return named(reference);
        }
        if (expr instanceof Expr.Operation quotient && isMean(quotient)) {
            return Optional.empty();
        }
        boolean sum = BaseShares.isSum(expr);
        List<Optional<Set<Part>>> operands =
                expr.operands().stream().map(operand -> parts(operand, sum)).toList();
        if (operands.stream().anyMatch(Optional::isEmpty) || !canBeInAWeighting(expr)) {
            return Optional.empty();
        }
        Set<Part> parts = operands.stream()
                .flatMap(operand -> operand.orElseThrow().stream())
                .collect(Collectors.toSet());
        Optional<Rational> wrong = sum && !withinSum && parts.size() == Part.values().length
                ? atBase(expr).filter(total -> !total.equals(Rational.ONE))
                : Optional.empty();
        wrong.ifPresent(total -> warnings.add(expr.span()
                .fault(say("plausibility.weights", Amount.unrounded(total)))
                .as(Doubt.WEIGHTS)));
        return wrong.isPresent() ? Optional.empty() : Optional.of(parts);
    }

    private static boolean canBeInAWeighting(Expr expr) {
        return expr instanceof Expr.Operation operation
                ? operation.operator() == Operator.PLUS || BaseShares.isProduct(expr)
                : expr instanceof Expr.Literal || expr instanceof Expr.Percent || BaseShares.isWrapper(expr);
    }

    /** In {@code (A/A0 + B/B0)/2} the weights stand outside the brackets. */
    private boolean isMean(Expr.Operation quotient) {
        Expr last = quotient.left() instanceof Expr.Operation product && product.operator() == Operator.TIMES
                ? product.right()
                : quotient.left();
        return quotient.operator() == Operator.DIVIDED
                && quotient.right() instanceof Expr.Literal count
                && last instanceof Expr.Brackets brackets
                && parts(brackets.inner(), true)
                        .filter(parts -> parts.contains(Part.READING))
                        .isPresent()
                && atBase(brackets).equals(Optional.of(count.amount().value()));
    }

    /** Nothing if it would depend on a base value that the clause does not state. */
    private Optional<Rational> atBase(Expr expr) {
        Optional<Rational> value = new Faults().get(() -> values.of(expr));
        return value.equals(new Faults().get(() -> otherValues.of(expr))) ? value : Optional.empty();
    }

    private Optional<Set<Part>> named(Expr.Reference reference) {
        String name = reference.name();
        Definition definition = clause.find(name).orElse(null);
        if (definition instanceof Index) {
            return Optional.of(Set.of(reference.previous() ? Part.REFERENCE : Part.READING));
        }
        if (clause.baseOwner(name).orElse(null) instanceof Index) {
            return Optional.of(Set.of(Part.REFERENCE));
        }
        if (definition instanceof Term term && !reference.previous()) {
            if (!terms.containsKey(name)) {
                terms.put(name, parts(term.formula().root(), false));
            }
            return requireNonNull(terms.get(name));
        }
        // A constant up to 1 may be a weight with a name; a larger one is money.
        return Optional.ofNullable(
                        definition instanceof Value value ? value.amounts().get(LocalDate.MIN) : null)
                .filter(amount -> amount.value().compareTo(Rational.ONE) <= 0)
                .map(amount -> Set.of());
    }
}

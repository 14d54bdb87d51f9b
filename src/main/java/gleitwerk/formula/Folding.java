package gleitwerk.formula;

import gleitwerk.diagnostic.Refusal;
import gleitwerk.number.Amount;
import gleitwerk.number.Rational;
import java.util.Map;

/** Works out in advance every part of a formula whose names are all known. */
public final class Folding implements Expr.Visitor<Expr> {
    private final Map<String, Rational> known;

    private Folding(Map<String, Rational> known) {
        this.known = known;
    }

    /** {@code known} is keyed by {@link Expr.Reference#key}. */
    public static Expr fold(Expr expr, Map<String, Rational> known) {
        return expr.accept(new Folding(known));
    }

    @Override
    public Expr literal(Expr.Literal literal) {
        return literal;
    }

    @Override
    public Expr reference(Expr.Reference reference) {
        Rational value = known.get(reference.key());
        return value == null ? reference : new Expr.Literal(Amount.unrounded(value), reference.span());
    }

    @Override
    public Expr brackets(Expr.Brackets brackets) {
        return brackets.inner().accept(this);
    }

    @Override
    public Expr negation(Expr.Negation negation) {
        return settled(new Expr.Negation(negation.operand().accept(this), negation.span()));
    }

    @Override
    public Expr percent(Expr.Percent percent) {
        return settled(new Expr.Percent(percent.operand().accept(this), percent.span()));
    }

    @Override
    public Expr operation(Expr.Operation operation) {
        return settled(new Expr.Operation(
                operation.operator(),
                operation.left().accept(this),
                operation.right().accept(this),
                operation.span()));
    }

    @Override
    public Expr call(Expr.Call call) {
        return settled(new Expr.Call(
                call.function(),
                call.operands().stream().map(operand -> operand.accept(this)).toList(),
                call.span()));
    }

    /** A part that fails stays as it is: it may lie in a branch that is never taken. */
    private static Expr settled(Expr expr) {
        for (Expr operand : expr.operands()) {
            if (!(operand instanceof Expr.Literal)) {
                return expr;
            }
        }
        try {
            return new Expr.Literal(
                    Amount.unrounded(
                            Evaluator.evaluate(expr, reference -> Rational.ZERO).reduced()),
                    expr.span());
        } catch (Refusal refusal) {
            return expr;
        }
    }
}

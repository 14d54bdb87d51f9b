package gleitwerk.formula;

import static gleitwerk.message.Message.say;

import gleitwerk.number.Amount;
import gleitwerk.number.NoResult;
import gleitwerk.number.Rational;
import java.util.function.Function;

/** Works out a formula's exact value. */
public final class Evaluator implements Expr.Visitor<Rational> {
    private final Function<Expr.Reference, Rational> inputs;

    private Evaluator(Function<Expr.Reference, Rational> inputs) {
        this.inputs = inputs;
    }

    public static Rational evaluate(Expr expr, Function<Expr.Reference, Rational> inputs) {
        return expr.accept(new Evaluator(inputs));
    }

    @Override
    public Rational literal(Expr.Literal literal) {
        return literal.amount().value();
    }

    @Override
    public Rational reference(Expr.Reference reference) {
        return inputs.apply(reference);
    }

    @Override
    public Rational brackets(Expr.Brackets brackets) {
        return brackets.inner().accept(this);
    }

    @Override
    public Rational negation(Expr.Negation negation) {
        return negation.operand().accept(this).negate();
    }

    @Override
    public Rational percent(Expr.Percent percent) {
        return apply(Operator.DIVIDED, percent.operand().accept(this), Rational.HUNDRED, percent.span());
    }

    @Override
    public Rational operation(Expr.Operation operation) {
        return apply(
                operation.operator(),
                operation.left().accept(this),
                operation.right().accept(this),
                operation.right().span());
    }

    private static Rational apply(Operator operator, Rational left, Rational right, Span blamed) {
        try {
            return operator.apply(left, right);
        } catch (NoResult e) {
            throw blamed.fault(e).refusal();
        }
    }

    @Override
    public Rational call(Expr.Call call) {
        try {
            return call.function().apply(call.operands(), argument -> argument(call, argument));
        } catch (NoResult e) {
            throw call.span().fault(e).refusal();
        }
    }

    private Rational argument(Expr.Call call, Expr argument) {
        Rational value = argument.accept(this);
        if (value.signum() < 0
                && call.function().isAmbiguousBelowZero(call.span())
                && argument.equals(call.operands().get(0))) {
            throw call.span()
                    .fault(say("formula.roundsBelowZero", Amount.unrounded(value)))
                    .refusal();
        }
        return value;
    }
}

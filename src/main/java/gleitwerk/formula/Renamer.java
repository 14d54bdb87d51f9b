package gleitwerk.formula;

import java.util.function.UnaryOperator;

/** Copies a tree with other names in it. */
record Renamer(UnaryOperator<String> naming) implements Expr.Visitor<Expr> {
    @Override
    public Expr literal(Expr.Literal literal) {
        return literal;
    }

    @Override
    public Expr reference(Expr.Reference reference) {
        return new Expr.Reference(naming.apply(reference.name()), reference.previous(), reference.span());
    }

    @Override
    public Expr brackets(Expr.Brackets brackets) {
        return new Expr.Brackets(brackets.inner().accept(this), brackets.square(), brackets.span());
    }

    @Override
    public Expr negation(Expr.Negation negation) {
        return new Expr.Negation(negation.operand().accept(this), negation.span());
    }

    @Override
    public Expr percent(Expr.Percent percent) {
        return new Expr.Percent(percent.operand().accept(this), percent.span());
    }

    @Override
    public Expr operation(Expr.Operation operation) {
        return new Expr.Operation(
                operation.operator(),
                operation.left().accept(this),
                operation.right().accept(this),
                operation.span());
    }

    @Override
    public Expr call(Expr.Call call) {
        return new Expr.Call(
                call.function(),
                call.operands().stream().map(operand -> operand.accept(this)).toList(),
                call.span());
    }
}

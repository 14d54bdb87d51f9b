package gleitwerk.formula;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Doubt;
import gleitwerk.number.Units;
import java.util.List;

/** Goes through a parsed formula for what is sound algebra, but hardly what the sheet says. */
final class Proofreader {
    private final Names names;
    private final Remarks remarks;

    private Proofreader(Names names, Remarks remarks) {
        this.names = names;
        this.remarks = remarks;
    }

    static void read(Expr root, Names names, Remarks remarks) {
        Proofreader reader = new Proofreader(names, remarks);
        reader.checkWhole(root);
        reader.visit(root, false);
    }

    /** A term may be a condition, but none that asks whether a quotient comes to exactly 1,2. */
    private void checkWhole(Expr root) {
        if (root instanceof Expr.Brackets brackets) {
            checkWhole(brackets.inner());
        } else if (root instanceof Expr.Operation whole && whole.operator().isComparison()) {
            boolean price = names.kindOf(root.span().source().owner()) == Names.Kind.PRICE;
            if (price || (whole.operator() == Operator.EQUAL && isFractional(whole))) {
                remarks.doubt(whole.span().fault(say("formula.resultCompares")).as(Doubt.DOUBTFUL_NOTATION));
            }
        }
    }

    private static boolean isFractional(Expr expr) {
        if (expr instanceof Expr.Literal literal) {
            return literal.amount().decimals() > 0;
        }
        return (expr instanceof Expr.Operation operation && operation.operator() == Operator.DIVIDED)
                || (!(expr instanceof Expr.Call) && expr.operands().stream().anyMatch(Proofreader::isFractional));
    }

    /** @param quantity whether the expression is measured like kW or kWh */
    private void visit(Expr expr, boolean quantity) {
        if (expr instanceof Expr.Literal literal) {
            remarks.number(written(literal), literal.span()::fault, quantity);
        } else if (expr instanceof Expr.Reference reference && quantity) {
            remarks.quantity(reference.name());
        } else if (Product.is(expr)) {
            visit(new Product(expr));
        } else {
            List<Expr> operands = expr.operands();
            boolean limits = setsSideBySide(expr) && operands.stream().anyMatch(Proofreader::isQuantity);
            for (Expr operand : operands) {
                if (limits) {
                    checkUnitAsFactor(operand, operands);
                }
                visit(operand, limits);
            }
        }
    }

    private void visit(Product product) {
        product.check(names, remarks);
        product.factors().forEach(factor -> visit(factor, false));
        // Nobody divides by a 1.000 that means 1.
        product.divisors()
                .forEach(divisor -> visit(
                        divisor,
                        divisor instanceof Expr.Literal literal
                                && written(literal).endsWith(".000")));
    }

    /** In {@code kW − 15 kW} the second kW is a unit. */
    private void checkUnitAsFactor(Expr operand, List<Expr> beside) {
        if (operand instanceof Expr.Operation product
                && product.left() instanceof Expr.Literal number
                && product.right() instanceof Expr.Reference unit
                && product.span().text().matches("[\\d.,'’]+\\h*\\w+")
                && beside.stream()
                        .anyMatch(other -> other instanceof Expr.Reference same
                                && same.name().equals(unit.name()))) {
            remarks.doubt(product.span()
                    .fault(say("formula.timesUnit", written(number), unit.name()))
                    .as(Doubt.DOUBTFUL_NOTATION));
        }
    }

    private static boolean setsSideBySide(Expr expr) {
        return expr instanceof Expr.Operation operation
                ? operation.operator().isComparison() || operation.operator() == Operator.MINUS
                : expr instanceof Expr.Call call && (call.function() == Builtin.MIN || call.function() == Builtin.MAX);
    }

    private static boolean isQuantity(Expr expr) {
        return expr instanceof Expr.Reference reference && Units.isQuantity(reference.name());
    }

    private static String written(Expr.Literal literal) {
        return literal.span().text().replace("{", "").replace("}", "");
    }
}

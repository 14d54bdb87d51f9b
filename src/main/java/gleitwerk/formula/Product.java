package gleitwerk.formula;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Doubt;
import java.util.ArrayList;
import java.util.List;

/** A run of multiplications and divisions, searched for the fraction bars and subscripts that pasting loses. */
final class Product {
    private final List<Expr> factors = new ArrayList<>();
    private final List<Expr> divisors = new ArrayList<>();

    Product(Expr expr) {
        add(expr, true);
    }

    static boolean is(Expr expr) {
        return expr instanceof Expr.Operation operation
                && (operation.operator() == Operator.TIMES || operation.operator() == Operator.DIVIDED);
    }

    private void add(Expr expr, boolean above) {
        if (expr instanceof Expr.Operation operation && is(operation)) {
            add(operation.left(), above);
            add(operation.right(), above == (operation.operator() == Operator.TIMES));
        } else if (expr instanceof Expr.Brackets || expr instanceof Expr.Negation) {
            add(expr.operands().get(0), above);
        } else {
            (above ? factors : divisors).add(expr);
        }
    }

    List<Expr> factors() {
        return factors;
    }

    List<Expr> divisors() {
        return divisors;
    }

    void check(Names names, Remarks remarks) {
        for (Expr.Reference base : references(factors)) {
            for (Expr factor : factors) {
                if (changed(factor) instanceof Expr.Reference value
                        && isBaseOf(base, value)
                        && !dividesBy(value.name())) {
                    timesOwnBase(value, base, names, remarks);
                }
            }
        }
        for (Expr.Reference below : references(divisors)) {
            boolean cancels = factors.stream().anyMatch(above -> isKey(above, below.key()))
                    && factors.stream().noneMatch(above -> isPartner(above, below));
            if (cancels && names.kindOf(below.name().replaceFirst("0$", "")) == Names.Kind.INDEX) {
                remarks.doubt(below.span()
                        .fault(say("formula.dividedByItself", below.key()))
                        .as(Doubt.DOUBTFUL_NOTATION));
            }
        }
    }

    /** {@code P0 * P/100} can be a base price that shares its letter with an index, so it is only doubted. */
    private void timesOwnBase(Expr.Reference value, Expr.Reference base, Names names, Remarks remarks) {
        boolean index = names.kindOf(value.name()) == Names.Kind.INDEX;
        boolean unsigned = standsRightBefore(value.span(), base.span());
        Diagnostic fault = value.span()
                .through(base.span())
                .fault(
                        base.previous()
                                ? say("formula.timesPrevious", value.name(), base.key())
                                : say("formula.timesOwnBase", value.name(), base.key()))
                .withHint(say("formula.writeFraction", value.name(), base.key()));
        if (index && (unsigned || divisors.stream().allMatch(this::hasItsNumerator))) {
            throw fault.refusal();
        }
        if (index || unsigned) {
            remarks.doubt(fault.as(Doubt.DOUBTFUL_NOTATION));
        }
    }

    private static boolean standsRightBefore(Span first, Span second) {
        return first.end() <= second.start()
                && first.source().text().substring(first.end(), second.start()).matches("[\\s\\p{Z}\\p{Cf}]*");
    }

    private boolean hasItsNumerator(Expr divisor) {
        return factors.stream().anyMatch(factor -> isBaseOf(divisor, factor));
    }

    private boolean dividesBy(String name) {
        return divisors.stream()
                .flatMap(divisor -> Formula.of(divisor).references().stream())
                .anyMatch(below -> below.name().equals(name) || isBaseName(below.name(), name));
    }

    private static boolean isPartner(Expr one, Expr other) {
        return isBaseOf(one, other) || isBaseOf(other, one);
    }

    /** In a chain, the value before takes the place of the base. */
    private static boolean isBaseOf(Expr base, Expr value) {
        return base instanceof Expr.Reference below
                && value instanceof Expr.Reference above
                && !above.previous()
                && (below.previous() ? below.name().equals(above.name()) : isBaseName(below.name(), above.name()));
    }

    private static boolean isBaseName(String base, String name) {
        return base.startsWith(name) && Names.plain(base).equals(Names.plain(name) + "0");
    }

    private static boolean isKey(Expr expr, String key) {
        return expr instanceof Expr.Reference reference && reference.key().equals(key);
    }

    /** The factor itself, or the L of {@code (L − L0)}. */
    private static Expr changed(Expr factor) {
        boolean change = factor instanceof Expr.Operation difference
                && difference.operator() == Operator.MINUS
                && isBaseOf(difference.right(), difference.left());
        return change ? factor.operands().get(0) : factor;
    }

    private static List<Expr.Reference> references(List<Expr> parts) {
        return parts.stream()
                .filter(Expr.Reference.class::isInstance)
                .map(Expr.Reference.class::cast)
                .toList();
    }
}

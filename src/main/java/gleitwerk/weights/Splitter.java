package gleitwerk.weights;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.Calculated;
import gleitwerk.diagnostic.Faults;
import gleitwerk.formula.Evaluator;
import gleitwerk.formula.Expr;
import gleitwerk.message.Text;
import gleitwerk.number.Rational;
import gleitwerk.number.Rounding;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Follows the evaluation of a formula, and keeps apart what each index contributes. The values are the {@link Evaluator}'s. */
final class Splitter implements Expr.Visitor<Parts> {
    static final Text LIMIT = say("weights.limit");
    private static final Text KINK = say("weights.kink");
    private static final Text PRODUCT = say("weights.product");
    private static final Text CURVED = say("weights.curved");

    private final Function<Expr.Reference, Parts> names;
    private final Map<String, Parts> known = new HashMap<>();
    private final IdentityHashMap<Expr, Parts> done = new IdentityHashMap<>();

    private Splitter(Function<Expr.Reference, Parts> names) {
        this.names = names;
    }

    static Parts split(Calculated definition, Function<Expr.Reference, Parts> names) {
        Parts exact = definition.formula().root().accept(new Splitter(names));
        return exact.at(
                Rounding.applyIfAny(definition.rounding(), exact.value()).value());
    }

    private Rational valueOf(Expr expr) {
        return Evaluator.evaluate(expr, name -> reference(name).value());
    }

    @Override
    public Parts literal(Expr.Literal literal) {
        return Parts.constant(literal.amount().value());
    }

    @Override
    public Parts reference(Expr.Reference reference) {
        return known.computeIfAbsent(reference.key(), key -> names.apply(reference));
    }

    @Override
    public Parts brackets(Expr.Brackets brackets) {
        return brackets.inner().accept(this);
    }

    @Override
    public Parts negation(Expr.Negation negation) {
        return negation.operand().accept(this).negated();
    }

    @Override
    public Parts percent(Expr.Percent percent) {
        return percent.operand().accept(this).times(Parts.constant(Rational.of(1, 100)));
    }

    @Override
    public Parts operation(Expr.Operation operation) {
        Rational value = valueOf(operation);
        Parts left = operation.left().accept(this);
        Parts right = operation.right().accept(this);
        return switch (operation.operator()) {
            case PLUS -> left.plus(right);
            case MINUS -> left.plus(right.negated());
            case TIMES -> product(left, right, value);
            case DIVIDED ->
                right.isConstant()
                        ? left.times(right.at(Rational.ONE.dividedBy(right.value())))
                        : Parts.indivisible(value, left.isConstant() ? CURVED : PRODUCT);
            default -> curved(left.plus(right), value);
        };
    }

    private static Parts product(Parts left, Parts right, Rational value) {
        if (right.isConstant()) {
            return left.times(right);
        }
        return left.isConstant() ? right.times(left) : Parts.indivisible(value, PRODUCT);
    }

    private static Parts curved(Parts operands, Rational value) {
        return operands.isConstant() ? operands.at(value) : Parts.indivisible(value, CURVED);
    }

    @Override
    public Parts call(Expr.Call call) {
        Rational value = valueOf(call);
        List<Expr> operands = call.operands();
        Parts first = split(operands.get(0));
        return switch (call.function()) {
            case ROUND, TRUNC, CEIL, FLOOR -> first.at(value);
            case ABS, NO_ROW -> curved(first, value);
            case MIN, MAX -> extreme(operands, value);
            case IF ->
                first.isConstant()
                        ? operands.get(first.value().signum() != 0 ? 1 : 2).accept(this)
                        : chosenByAnIndex(operands.subList(1, 3), value);
        };
    }

    private Parts extreme(List<Expr> operands, Rational value) {
        List<Parts> all = operands.stream().map(this::split).toList();
        return all.stream().allMatch(Parts::isConstant)
                ? all.stream().reduce(Parts::plus).orElseThrow().at(value)
                : chosenByAnIndex(operands, value);
    }

    /** A limit that is only touched does not bind, as in {@code max(AP0; …)} at the base values. */
    private Parts chosenByAnIndex(List<Expr> branches, Rational value) {
        Map<Parts, Expr> moving = new LinkedHashMap<>();
        for (Expr branch : branches) {
            // A branch that is not taken may lack its values.
            new Faults()
                    .get(() -> split(branch))
                    .filter(parts -> parts.value().equals(value) && !parts.isConstant())
                    .ifPresent(parts -> moving.putIfAbsent(parts, branch));
        }
        if (moving.size() != 1) {
            return Parts.indivisible(value, moving.isEmpty() ? LIMIT : KINK);
        }
        Map.Entry<Parts, Expr> taken = moving.entrySet().iterator().next();
        return taken.getKey().chosenAs(taken.getValue());
    }

    /** Each operand of a limit is looked at twice, which must not double with every level of nesting. */
    private Parts split(Expr operand) {
        Parts parts = done.get(operand);
        if (parts == null) {
            parts = operand.accept(this);
            done.put(operand, parts);
        }
        return parts;
    }
}

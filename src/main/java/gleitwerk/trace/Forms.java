package gleitwerk.trace;

import gleitwerk.contract.Calculated;
import gleitwerk.contract.Clause;
import gleitwerk.contract.ClauseNames;
import gleitwerk.contract.Contract;
import gleitwerk.contract.Definition;
import gleitwerk.contract.Term;
import gleitwerk.contract.Value;
import gleitwerk.formula.Builtin;
import gleitwerk.formula.Expr;
import gleitwerk.formula.Operator;
import gleitwerk.number.Rational;
import gleitwerk.number.Rounding;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Gives formulas their {@link Form}, with terms and tables written out. Forms from one instance can be compared:
 * {@code AP0 G/G0} and {@code G AP0/G0} have the same. Two that differ may still be equal by laws that it does not know.
 */
final class Forms {
    /** A product larger than this stays an atom, so that no formula takes long to multiply out. */
    private static final int MAX_PRODUCT = 20_000;

    private final Map<List<Object>, Integer> atoms = new HashMap<>();
    private final Map<Clause, Writer> writers = new HashMap<>();

    /** With its rounding. */
    Form of(Calculated definition, Clause clause) {
        return writer(clause).whole(definition);
    }

    Form ofName(String name, Clause clause) {
        return writer(clause).named(name);
    }

    /** A customer can have an own figure in its place, so it is not written out. */
    static boolean isBase(Term term, Clause clause) {
        return Stream.<Definition>concat(clause.prices().stream(), clause.indices().stream())
                .anyMatch(owner -> ClauseNames.baseName(owner.name()).equals(term.name()));
    }

    private Writer writer(Clause clause) {
        return writers.computeIfAbsent(clause, Writer::new);
    }

    private int number(Object... description) {
        return atoms.computeIfAbsent(List.of(description), unseen -> atoms.size());
    }

    private Form atom(Object... description) {
        return Form.ofAtom(number(description));
    }

    private Form product(Form left, Form right) {
        return (long) left.size() * right.size() > MAX_PRODUCT ? atom(Operator.TIMES, left, right) : left.times(right);
    }

    /** What is divided by must not be zero, even if it cancels out. */
    private Form inverse(Form divisor) {
        Form single = divisor.summands().size() == 1 ? divisor : atom("sum", divisor);
        return single.inverted()
                .needing(single.summands().keySet().stream()
                        .flatMap(product -> product.keySet().stream())
                        .map(atom -> number("not zero", atom))
                        .toList());
    }

    private Form rounded(Form exact, Rounding rounding) {
        Object function = switch (rounding.mode()) {
            case HALF_UP -> Builtin.ROUND;
            case DOWN -> Builtin.TRUNC;
            default -> rounding.mode();
        };
        return atom(function, List.of(exact, Form.of(Rational.of(rounding.digits()))));
    }

    private final class Writer implements Expr.Visitor<Form> {
        private final Clause clause;
        private final Map<String, Form> known = new HashMap<>();

        Writer(Clause clause) {
            this.clause = clause;
        }

        Form whole(Calculated definition) {
            Form form = known.get(definition.name());
            if (form == null) {
                Form exact = definition.formula().root().accept(this);
                form = definition.rounding() == null ? exact : rounded(exact, definition.rounding());
                known.put(definition.name(), form);
            }
            return form;
        }

        Form named(String name) {
            return clause.find(name).orElse(null) instanceof Term term && !isBase(term, clause)
                    ? whole(term)
                    : atom(name, kindOf(name));
        }

        /** One name can be a value on one side and an index on the other. The capacity is a value, declared or not. */
        private Class<?> kindOf(String name) {
            Class<?> undeclared = name.equals(Contract.CAPACITY) ? Value.class : Void.class;
            return clause.find(name).<Class<?>>map(Definition::getClass).orElse(undeclared);
        }

        @Override
        public Form literal(Expr.Literal literal) {
            return Form.of(literal.amount().value());
        }

        @Override
        public Form reference(Expr.Reference reference) {
            return reference.previous() ? atom(reference.key(), kindOf(reference.name())) : named(reference.name());
        }

        @Override
        public Form brackets(Expr.Brackets brackets) {
            return brackets.inner().accept(this);
        }

        @Override
        public Form negation(Expr.Negation negation) {
            return negation.operand().accept(this).negated();
        }

        @Override
        public Form percent(Expr.Percent percent) {
            return combined(Operator.DIVIDED, percent.operand().accept(this), Form.of(Rational.HUNDRED));
        }

        @Override
        public Form operation(Expr.Operation operation) {
            return combined(
                    operation.operator(),
                    operation.left().accept(this),
                    operation.right().accept(this));
        }

        private Form combined(Operator operator, Form left, Form right) {
            try {
                return multipliedOut(operator, left, right);
            } catch (ArithmeticException tooManyDigits) {
                return atom(operator, left, right);
            }
        }

        private Form multipliedOut(Operator operator, Form left, Form right) {
            return switch (operator) {
                case PLUS -> left.plus(right);
                case MINUS -> left.plus(right.negated());
                case TIMES -> product(left, right);
                case DIVIDED -> product(left, inverse(right));
                case POWER ->
                    right.equals(Form.of(Rational.of(2))) ? product(left, left) : atom(Operator.POWER, left, right);
                case LESS, AT_MOST -> atom(operator, left.plus(right.negated()));
                case GREATER -> atom(Operator.LESS, right.plus(left.negated()));
                case AT_LEAST -> atom(Operator.AT_MOST, right.plus(left.negated()));
                case EQUAL, UNEQUAL -> atom(operator, Set.copyOf(List.of(left, right)));
            };
        }

        @Override
        public Form call(Expr.Call call) {
            List<Form> arguments = call.operands().stream()
                    .map(operand -> operand.accept(this))
                    .toList();
            return switch (call.function()) {
                case MIN, MAX -> atom(call.function(), Set.copyOf(arguments));
                case ROUND, TRUNC, CEIL, FLOOR ->
                    atom(
                            call.function(),
                            arguments.size() == 1 ? List.of(arguments.get(0), Form.of(Rational.ZERO)) : arguments);
                default -> atom(call.function(), arguments);
            };
        }
    }
}

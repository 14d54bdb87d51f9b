package gleitwerk.formula;

import gleitwerk.number.Amount;
import java.util.List;
import java.util.Optional;

/** A node of a formula's tree. */
public sealed interface Expr {
    Span span();

    List<Expr> operands();

    <T> T accept(Visitor<T> visitor);

    /** Handles each kind of node, so that a new kind cannot be overlooked. */
    interface Visitor<T> {
        T literal(Literal literal);

        T reference(Reference reference);

        T brackets(Brackets brackets);

        T negation(Negation negation);

        T percent(Percent percent);

        T operation(Operation operation);

        T call(Call call);
    }

    record Literal(Amount amount, Span span) implements Expr {
        @Override
        public List<Expr> operands() {
            return List.of();
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.literal(this);
        }
    }

    /**
     * A name, or {@code prev} of a name.
     *
     * @param name as the contract declares it, however the formula spells it
     * @param key how inputs and overrides are keyed: {@code G} or {@code prev(G)}
     */
    record Reference(String name, boolean previous, String key, Span span) implements Expr {
        public Reference(String name, boolean previous, Span span) {
            this(name, previous, (previous ? previousKey(name) : name).intern(), span);
        }

        public static String previousKey(String name) {
            return "prev(" + name + ")";
        }

        /** The {@code G} of the key {@code prev(G)}. */
        public static Optional<String> nameInPrevious(String key) {
            return key.startsWith("prev(") && key.endsWith(")")
                    ? Optional.of(key.substring("prev(".length(), key.length() - 1))
                    : Optional.empty();
        }

        @Override
        public List<Expr> operands() {
            return List.of();
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.reference(this);
        }
    }

    /** Kept in the tree so that a document shows the formula as the contract groups it. */
    record Brackets(Expr inner, boolean square, Span span) implements Expr {
        @Override
        public List<Expr> operands() {
            return List.of(inner);
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.brackets(this);
        }
    }

    record Negation(Expr operand, Span span) implements Expr {
        @Override
        public List<Expr> operands() {
            return List.of(operand);
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.negation(this);
        }
    }

    record Percent(Expr operand, Span span) implements Expr {
        @Override
        public List<Expr> operands() {
            return List.of(operand);
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.percent(this);
        }
    }

    record Operation(Operator operator, Expr left, Expr right, Span span) implements Expr {
        public static Operation of(Operator operator, Expr left, Expr right) {
            return new Operation(operator, left, right, left.span().through(right.span()));
        }

        @Override
        public List<Expr> operands() {
            return List.of(left, right);
        }

        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.operation(this);
        }
    }

    record Call(Builtin function, List<Expr> operands, Span span) implements Expr {
        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.call(this);
        }
    }
}

package gleitwerk.formula;

import gleitwerk.message.Voice;
import gleitwerk.number.Amount;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes a formula on one line, with names or with numbers in their place. */
public final class Printer implements Expr.Visitor<String> {
    private final Function<Expr.Reference, String> naming;

    private final Function<Amount, String> numbers;
    private final Function<Builtin, String> functions;

    private Printer(
            Function<Expr.Reference, String> naming,
            Function<Amount, String> numbers,
            Function<Builtin, String> functions) {
        this.naming = naming;
        this.numbers = numbers;
        this.functions = functions;
    }

    public static String print(Expr expr, Function<Expr.Reference, String> naming) {
        return print(expr, naming, Voice.PLAIN);
    }

    public static String print(Expr expr, Function<Expr.Reference, String> naming, Voice voice) {
        return print(expr, naming, voice::show, voice::show);
    }

    /** The same with a document's own numbers and function names. */
    public static String print(
            Expr expr,
            Function<Expr.Reference, String> naming,
            Function<Amount, String> numbers,
            Function<Builtin, String> functions) {
        return expr.accept(new Printer(naming, numbers, functions));
    }

    @Override
    public String literal(Expr.Literal literal) {
        return numbers.apply(literal.amount());
    }

    @Override
    public String reference(Expr.Reference reference) {
        String text = naming.apply(reference);
        return text.startsWith("-") || text.startsWith("−") ? "(" + text + ")" : text;
    }

    @Override
    public String brackets(Expr.Brackets brackets) {
        String inner = brackets.inner().accept(this);
        return brackets.square() ? "[" + inner + "]" : "(" + inner + ")";
    }

    @Override
    public String negation(Expr.Negation negation) {
        return "−" + negation.operand().accept(this);
    }

    @Override
    public String percent(Expr.Percent percent) {
        return percent.operand().accept(this) + " %";
    }

    @Override
    public String operation(Expr.Operation operation) {
        String gap = operation.operator() == Operator.POWER ? "" : " ";
        return operation.left().accept(this)
                + gap
                + operation.operator().symbol()
                + gap
                + operation.right().accept(this);
    }

    @Override
    public String call(Expr.Call call) {
        return call.operands().stream()
                .map(argument -> argument.accept(this))
                .collect(Collectors.joining("; ", functions.apply(call.function()) + "(", ")"));
    }
}

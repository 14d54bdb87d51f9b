package gleitwerk.documents;

import gleitwerk.formula.Expr;
import gleitwerk.number.Rounding;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes a formula for a spreadsheet, whose binary numbers must give the same rounded results as exact ones. */
final class CellFormula implements Expr.Visitor<String> {
    /** Rounding to this first turns 27.054999999999996 back into the tie that it is. */
    private static final int NOISE = 10;

    private final Function<String, String> cells;

    /** {@code cells} gives the address for a name's key. */
    CellFormula(Function<String, String> cells) {
        this.cells = cells;
    }

    static String rounded(String value, @Nullable Rounding rounding) {
        if (rounding == null) {
            return value;
        }
        String arguments = "(" + (rounding.digits() < NOISE ? clean(value) : value) + "," + rounding.digits() + ")";
        return switch (rounding.mode()) {
            case HALF_UP -> "ROUND" + arguments;
            case DOWN -> "ROUNDDOWN" + arguments;
            case UP -> "ROUNDUP" + arguments;
            case HALF_EVEN ->
                "IF(MOD(ROUND(ABS(" + value + ")*10^" + rounding.digits() + ",6),2)=0.5,ROUNDDOWN" + arguments
                        + ",ROUND" + arguments + ")";
        };
    }

    static String clean(String value) {
        return "ROUND(" + value + "," + NOISE + ")";
    }

    @Override
    public String literal(Expr.Literal literal) {
        return literal.amount().plain();
    }

    @Override
    public String reference(Expr.Reference reference) {
        return cells.apply(reference.key());
    }

    @Override
    public String brackets(Expr.Brackets brackets) {
        return "(" + brackets.inner().accept(this) + ")";
    }

    /** A spreadsheet reads -2^2 as 4. */
    @Override
    public String negation(Expr.Negation negation) {
        return "(-(" + negation.operand().accept(this) + "))";
    }

    @Override
    public String percent(Expr.Percent percent) {
        return percent.operand().accept(this) + "%";
    }

    @Override
    public String operation(Expr.Operation operation) {
        String left = operation.left().accept(this);
        String right = operation.right().accept(this);
        return switch (operation.operator()) {
            case POWER -> left + "^(" + right + ")";
            case PLUS, MINUS, TIMES, DIVIDED -> left + operation.operator().ascii() + right;
            default -> "(" + clean(left) + operation.operator().ascii() + clean(right) + ")*1";
        };
    }

    @Override
    public String call(Expr.Call call) {
        List<String> arguments =
                call.operands().stream().map(argument -> argument.accept(this)).toList();
        String first = arguments.get(0);
        String digits = arguments.size() > 1 ? arguments.get(1) : "0";
        String scale = "10^(" + digits + ")";
        return switch (call.function()) {
            case ROUND -> "ROUND(" + clean(first) + "," + digits + ")";
            case TRUNC -> "ROUNDDOWN(" + clean(first) + "," + digits + ")";
            case FLOOR -> "(INT(ROUND((" + first + ")*" + scale + ",8))/" + scale + ")";
            case CEIL -> "(-INT(-ROUND((" + first + ")*" + scale + ",8))/" + scale + ")";
            case NO_ROW -> "NA()";
            case ABS, MIN, MAX, IF -> call.function().name() + "(" + String.join(",", arguments) + ")";
        };
    }
}

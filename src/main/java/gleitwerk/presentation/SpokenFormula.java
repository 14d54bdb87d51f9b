package gleitwerk.presentation;

import gleitwerk.contract.Calculated;
import gleitwerk.formula.Expr;
import java.util.stream.Collectors;

/** A formula as it is read aloud. Screen readers skip most brackets and cannot see a fraction bar, so all is in words. */
final class SpokenFormula implements Expr.Visitor<String> {
    private final Wording wording;

    SpokenFormula(Wording wording) {
        this.wording = wording;
    }

    String equation(Calculated definition) {
        return wording.say(
                "spokenEquation", definition.name(), definition.formula().root().accept(this));
    }

    @Override
    public String literal(Expr.Literal literal) {
        return wording.formats().number(literal.amount());
    }

    @Override
    public String reference(Expr.Reference reference) {
        return reference.previous() ? reference.name() + " " + wording.say("previousSubscript") : reference.name();
    }

    @Override
    public String brackets(Expr.Brackets brackets) {
        return wording.say("spokenBrackets", brackets.inner().accept(this));
    }

    @Override
    public String negation(Expr.Negation negation) {
        return wording.say("spokenMINUS") + " " + negation.operand().accept(this);
    }

    @Override
    public String percent(Expr.Percent percent) {
        return percent.operand().accept(this) + " %";
    }

    @Override
    public String operation(Expr.Operation operation) {
        String word = switch (operation.operator()) {
            case PLUS, MINUS, TIMES, DIVIDED, POWER ->
                wording.say("spoken" + operation.operator().name());
            default -> operation.operator().symbol();
        };
        return operation.left().accept(this) + " " + word + " "
                + operation.right().accept(this);
    }

    @Override
    public String call(Expr.Call call) {
        String arguments =
                call.operands().stream().map(argument -> argument.accept(this)).collect(Collectors.joining("; "));
        return wording.say("function" + call.function().name()) + " " + wording.say("spokenBrackets", arguments);
    }
}

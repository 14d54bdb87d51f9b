package gleitwerk.presentation;

import com.samskivert.mustache.Escapers;
import gleitwerk.contract.Calculated;
import gleitwerk.contract.Clause;
import gleitwerk.contract.Definition;
import gleitwerk.formula.Expr;
import gleitwerk.formula.Operator;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Sets a formula as HTML, with fractions and subscripts. Plain spans look the same in a browser and in the PDF. */
public final class Typesetter implements Expr.Visitor<String> {
    private final Clause clause;
    private final Wording wording;

    public Typesetter(Clause clause, Wording wording) {
        this.clause = clause;
        this.wording = wording;
    }

    public String equation(Calculated definition) {
        return "<span role=\"math\" aria-label=\"" + escape(new SpokenFormula(wording).equation(definition)) + "\">"
                + symbol(definition.name()) + " = "
                + definition.formula().root().accept(this) + "</span>";
    }

    /** A name or {@code prev(name)}: {@code B_an0} becomes B with "an,0" below. */
    public String symbol(String key) {
        String name = Expr.Reference.nameInPrevious(key).orElse(key);
        String stem = clause.ownerOfBase(name).map(Definition::name).orElse(name);
        List<String> parts = new ArrayList<>(List.of(stem.split("_", -1)));
        if (!stem.equals(name)) {
            parts.add("0");
        }
        if (!name.equals(key)) {
            parts.add(wording.say("previousSubscript"));
        }
        String below = String.join(",", parts.subList(1, parts.size()));
        return "<var>" + escape(parts.get(0)) + (below.isEmpty() ? "" : "<sub>" + escape(below) + "</sub>") + "</var>";
    }

    private static String escape(String text) {
        return Escapers.HTML.escape(text);
    }

    @Override
    public String literal(Expr.Literal literal) {
        return wording.formats().number(literal.amount());
    }

    @Override
    public String reference(Expr.Reference reference) {
        return symbol(reference.key());
    }

    @Override
    public String brackets(Expr.Brackets brackets) {
        return enclose(brackets.inner().accept(this), brackets.square() ? "[" : "(", brackets.square() ? "]" : ")");
    }

    private static String enclose(String inner, String open, String close) {
        return inner.contains("class=\"fraction\"")
                ? "<span class=\"tall\">" + open + "</span>" + inner + "<span class=\"tall\">" + close + "</span>"
                : open + inner + close;
    }

    @Override
    public String negation(Expr.Negation negation) {
        return "−" + negation.operand().accept(this);
    }

    @Override
    public String percent(Expr.Percent percent) {
        return percent.operand().accept(this) + "\u00a0%";
    }

    @Override
    public String operation(Expr.Operation operation) {
        return switch (operation.operator()) {
            case DIVIDED -> fraction(operation.left(), operation.right());
            case POWER -> operation.left().accept(this) + "<sup>" + bare(operation.right()) + "</sup>";
            default ->
                operation.left().accept(this) + " "
                        + escape(operation.operator().symbol()) + " "
                        + operation.right().accept(this);
        };
    }

    /** In 0,7 × G / G0 only G goes above the bar, as on a price sheet. */
    private String fraction(Expr above, Expr below) {
        if (above instanceof Expr.Operation product && product.operator() == Operator.TIMES) {
            return product.left().accept(this) + " × " + fraction(product.right(), below);
        }
        return "<span class=\"fraction\"><span class=\"above\">" + bare(above)
                + "</span><span class=\"bar\"> / </span><span class=\"below\">" + bare(below) + "</span></span>";
    }

    private String bare(Expr expr) {
        return (expr instanceof Expr.Brackets brackets ? brackets.inner() : expr).accept(this);
    }

    @Override
    public String call(Expr.Call call) {
        return escape(wording.say("function" + call.function().name()))
                + enclose(
                        call.operands().stream()
                                .map(argument -> argument.accept(this))
                                .collect(Collectors.joining("; ")),
                        "(",
                        ")");
    }
}

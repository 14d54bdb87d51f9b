package gleitwerk.formula;

import static gleitwerk.message.Message.say;

import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import gleitwerk.number.Rational;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * A parsed formula.
 *
 * @param references every name that it uses, in the order written, once each
 * @param depth the height of the tree
 */
public record Formula(Expr root, List<Expr.Reference> references, int depth) implements Text {
    public static final int MAX_LENGTH = 2000;

    /** Reads a formula, refusing it with every unknown name in it. */
    public static Formula parse(Span.Source source, Names names) {
        return parse(source, names, new Remarks());
    }

    /** The same, noting what is doubtful in it and the units that it names. */
    public static Formula parse(Span.Source source, Names names, Remarks remarks) {
        if (source.text().length() > MAX_LENGTH) {
            throw new Span(source, MAX_LENGTH, MAX_LENGTH + 1)
                    .fault(say("formula.tooLong", MAX_LENGTH))
                    .refusal();
        }
        Expr root = Parser.parse(Notation.normalise(source, names, remarks));
        Proofreader.read(root, names, remarks);
        return of(root);
    }

    public static Formula of(Expr root) {
        Map<String, Expr.Reference> references = new LinkedHashMap<>();
        int depth = collect(root, references, true);
        return new Formula(root, List.copyOf(references.values()), depth);
    }

    /** The names that are needed whichever way each {@code if} goes. */
    public Collection<Expr.Reference> unconditionalReferences() {
        Map<String, Expr.Reference> found = new LinkedHashMap<>();
        collect(root, found, false);
        return found.values();
    }

    private static int collect(Expr expr, Map<String, Expr.Reference> found, boolean intoBranches) {
        if (expr instanceof Expr.Reference reference) {
            found.putIfAbsent(reference.key(), reference);
        }
        boolean conditionOnly = !intoBranches && expr instanceof Expr.Call call && call.function() == Builtin.IF;
        int deepest = 0;
        for (Expr operand : conditionOnly ? expr.operands().subList(0, 1) : expr.operands()) {
            deepest = Math.max(deepest, collect(operand, found, intoBranches));
        }
        return deepest + 1;
    }

    /** The same formula with other names. */
    public Formula renamed(UnaryOperator<String> naming) {
        return of(root.accept(new Renamer(naming)));
    }

    public Rational evaluate(Function<Expr.Reference, Rational> inputs) {
        return Evaluator.evaluate(root, inputs);
    }

    /** With the reader's decimal sign and function names, in a form that can be read again. */
    @Override
    public String in(Voice voice) {
        return Printer.print(root, Expr.Reference::key, voice);
    }

    /** The same with something in the place of each name, such as its amount. */
    public Text filledWith(Function<Expr.Reference, ?> figures) {
        return voice -> Printer.print(root, reference -> voice.show(figures.apply(reference)), voice);
    }

    @Override
    public String toString() {
        return in(Voice.PLAIN);
    }
}

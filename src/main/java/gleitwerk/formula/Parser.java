package gleitwerk.formula;

import static gleitwerk.message.Message.say;
import static java.util.Objects.requireNonNull;

import gleitwerk.number.DecimalSign;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import net.objecthunter.exp4j.shuntingyard.ShuntingYard;
import net.objecthunter.exp4j.tokenizer.FunctionToken;
import net.objecthunter.exp4j.tokenizer.OperatorToken;
import net.objecthunter.exp4j.tokenizer.VariableToken;

/**
 * Has exp4j put the tokens in order, and builds the tree from that order.
 *
 * <p>exp4j never sees a real name or number, since it would split {@code LI} into {@code L*I} and round 0.1 to binary.
 * Token 7 goes in as the variable {@code v7} or, for any opening bracket, as the function {@code f7}.
 */
final class Parser {
    private static final String PERCENT = "!";

    private final List<Token> tokens;
    private final Set<String> variables = new HashSet<>();
    private final Map<String, net.objecthunter.exp4j.function.Function> functions = new HashMap<>();
    private final Map<Integer, Span> bracketSpans = new HashMap<>();
    private final Set<Expr> unseenProducts = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Deque<Expr> stack = new ArrayDeque<>();

    private Parser(List<Token> tokens) {
        this.tokens = tokens;
    }

    static Expr parse(List<Token> tokens) {
        Parser parser = new Parser(tokens);
        String masked = parser.mask();
        for (var token :
                ShuntingYard.convertToRPN(masked, parser.functions, Exp4jSigns.CUSTOM, parser.variables, false)) {
            if (token instanceof VariableToken variable) {
                parser.stack.push(operand(tokens.get(indexIn(variable.getName()))));
            } else if (token instanceof FunctionToken call) {
                parser.stack.push(parser.bracketed(
                        indexIn(call.getFunction().getName()),
                        call.getFunction().getNumArguments()));
            } else {
                parser.stack.push(parser.operation(((OperatorToken) token).getOperator()));
            }
        }
        return parser.bare(parser.stack.pop());
    }

    private String mask() {
        StringJoiner masked = new StringJoiner(" ");
        Deque<Integer> open = new ArrayDeque<>();
        int[] separators = new int[tokens.size()];
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            masked.add(
                    switch (token.kind()) {
                        case NUMBER, NAME -> {
                            variables.add("v" + i);
                            yield "v" + i;
                        }
                        case OPEN -> {
                            open.push(i);
                            yield "f" + i + "(";
                        }
                        case SEPARATOR -> {
                            separators[open.element()]++;
                            yield ",";
                        }
                        case CLOSE -> {
                            int start = open.pop();
                            functions.put("f" + start, Exp4jSigns.function("f" + start, separators[start] + 1));
                            bracketSpans.put(start, tokens.get(start).span().through(token.span()));
                            yield ")";
                        }
                        case PERCENT -> PERCENT;
                        case OPERATOR -> token.text();
                        case UNIT, OTHER -> throw new IllegalArgumentException("not algebra: " + token.text());
                    });
        }
        return masked.toString();
    }

    private static int indexIn(String mask) {
        return Integer.parseInt(mask.substring(1));
    }

    private static Expr operand(Token token) {
        if (token.kind() == Token.Kind.NAME) {
            return new Expr.Reference(token.text(), false, token.span());
        }
        return new Expr.Literal(
                DecimalSign.parseTyped(token.text())
                        .orElseThrow(() -> token.span()
                                .fault(say("formula.notANumber", DecimalSign.MAX_DIGITS))
                                .refusal()),
                token.span());
    }

    private Expr bracketed(int index, int count) {
        List<Expr> arguments = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            arguments.add(0, bare(stack.pop()));
        }
        String opening = tokens.get(index).text();
        String word = opening.substring(0, opening.length() - 1);
        Span span = requireNonNull(bracketSpans.get(index));
        if (word.equals(Notation.PREVIOUS)) {
            if (count == 1 && arguments.get(0) instanceof Expr.Reference reference && !reference.previous()) {
                return new Expr.Reference(reference.name(), true, span);
            }
            throw span.fault(say("formula.prevOfName")).refusal();
        }
        Builtin function = Builtin.named(word).orElse(null);
        if (function == null) {
            return opening.equals(Markup.UNSEEN_OPEN)
                    ? unseen(arguments.get(0), span)
                    : new Expr.Brackets(arguments.get(0), opening.equals("["), span);
        }
        if (!function.takes(count)) {
            throw span.fault(say("formula.argumentCount", word, function.arity(), count))
                    .refusal();
        }
        return new Expr.Call(function, List.copyOf(arguments), span);
    }

    /** Brackets that the sheet does not print are kept only where the formula needs them on one line. */
    private Expr unseen(Expr inner, Span span) {
        if (!(inner instanceof Expr.Operation || inner instanceof Expr.Negation)) {
            return inner;
        }
        Expr brackets = new Expr.Brackets(inner, false, span);
        if (Product.is(inner)) {
            unseenProducts.add(brackets);
        }
        return brackets;
    }

    private Expr bare(Expr expr) {
        return unseenProducts.contains(expr) ? expr.operands().get(0) : expr;
    }

    private Expr operation(net.objecthunter.exp4j.operator.Operator sign) {
        Expr right = stack.pop();
        if (sign.getNumOperands() == 1) {
            return switch (sign.getSymbol()) {
                case PERCENT -> new Expr.Percent(right, right.span());
                case "-" -> new Expr.Negation(right, right.span());
                default -> right;
            };
        }
        Expr left = stack.pop();
        Operator operator = Exp4jSigns.operatorOf(sign.getSymbol());
        Expr.Operation operation = operator == Operator.DIVIDED || operator == Operator.POWER
                ? Expr.Operation.of(operator, left, right)
                : Expr.Operation.of(operator, bare(left), bare(right));
        if (left instanceof Expr.Operation inner && inner.operator().isComparison()) {
            throw operation.span().fault(say("formula.twoComparisons")).refusal();
        }
        return operation;
    }
}

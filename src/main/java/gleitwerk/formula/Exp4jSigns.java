package gleitwerk.formula;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells exp4j the signs that it lacks. It only orders them: none of them is ever applied. */
final class Exp4jSigns {
    private static final int COMPARISON = net.objecthunter.exp4j.operator.Operator.PRECEDENCE_ADDITION - 1;
    private static final int POSTFIX = net.objecthunter.exp4j.operator.Operator.PRECEDENCE_POWER + 1;

    static final Map<String, net.objecthunter.exp4j.operator.Operator> CUSTOM = Stream.concat(
                    Stream.of(operator("!", 1, POSTFIX)),
                    Arrays.stream(Operator.values())
                            .filter(Operator::isComparison)
                            .map(comparison -> operator(comparison.ascii(), 2, COMPARISON)))
            .collect(Collectors.toUnmodifiableMap(net.objecthunter.exp4j.operator.Operator::getSymbol, sign -> sign));

    private Exp4jSigns() {}

    static Operator operatorOf(String symbol) {
        return Arrays.stream(Operator.values())
                .filter(operator -> operator.ascii().equals(symbol))
                .findFirst()
                .orElseThrow();
    }

    static net.objecthunter.exp4j.function.Function function(String name, int arguments) {
        return new net.objecthunter.exp4j.function.Function(name, arguments) {
            @Override
            public double apply(double... values) {
                throw new UnsupportedOperationException("exp4j only parses");
            }
        };
    }

    private static net.objecthunter.exp4j.operator.Operator operator(String symbol, int operands, int precedence) {
        return new net.objecthunter.exp4j.operator.Operator(symbol, operands, true, precedence) {
            @Override
            public double apply(double... values) {
                throw new UnsupportedOperationException("exp4j only parses");
            }
        };
    }
}

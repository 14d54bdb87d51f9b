package gleitwerk.documents;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;

/** Works out a line of a German document as its reader would. It shares no code with the engine. */
final class PocketCalculator {
    private static final MathContext DIGITS = new MathContext(60);
    private final Deque<String> keys = new ArrayDeque<>();

    private PocketCalculator(String line) {
        Pattern.compile("[\\d.,]+|\\p{L}[\\p{L}\\d]*|[^\\s\u00a0]")
                .matcher(line)
                .results()
                .forEach(key -> keys.add(key.group()));
    }

    static BigDecimal of(String line) {
        PocketCalculator calculator = new PocketCalculator(line);
        BigDecimal result = calculator.comparison();
        assertThat(calculator.keys).as(line).isEmpty();
        return result.round(new MathContext(50));
    }

    private boolean press(String key) {
        return key.equals(keys.peek()) && keys.poll() != null;
    }

    private BigDecimal comparison() {
        BigDecimal left = sum();
        for (String sign : List.of("<", "≤", "=")) {
            if (press(sign)) {
                int order = left.compareTo(sum());
                return (order < 0 && !sign.equals("=")) || (order == 0 && !sign.equals("<"))
                        ? BigDecimal.ONE
                        : BigDecimal.ZERO;
            }
        }
        return left;
    }

    private BigDecimal sum() {
        BigDecimal sum = product();
        while ("+".equals(keys.peek()) || "−".equals(keys.peek())) {
            sum = keys.poll().equals("+") ? sum.add(product()) : sum.subtract(product());
        }
        return sum;
    }

    private BigDecimal product() {
        BigDecimal product = factor();
        while ("×".equals(keys.peek()) || "/".equals(keys.peek())) {
            product = keys.poll().equals("×") ? product.multiply(factor()) : product.divide(factor(), DIGITS);
        }
        return product;
    }

    private BigDecimal factor() {
        BigDecimal value = operand();
        return press("%") ? value.movePointLeft(2) : press("^") ? value.pow(factor().intValueExact()) : value;
    }

    private BigDecimal operand() {
        String key = keys.poll();
        if (Character.isDigit(key.charAt(0))) {
            return new BigDecimal(key.replace(".", "").replace(',', '.'));
        }
        if (Character.isLetter(key.charAt(0)) && !press("(")) {
            // A name is left standing only in a branch that does not apply.
            return BigDecimal.TEN.pow(9);
        }
        List<BigDecimal> parts = new ArrayList<>();
        do {
            parts.add(comparison());
        } while (press(";"));
        assertThat(keys.poll()).isIn(")", "]");
        return switch (key) {
            case "wenn" -> parts.get(parts.get(0).signum() != 0 ? 1 : 2);
            case "min" -> Collections.min(parts);
            case "max" -> Collections.max(parts);
            case "Betrag" -> parts.get(0).abs();
            case "runden", "abschneiden" ->
                parts.get(0)
                        .setScale(
                                parts.get(1).intValue(),
                                key.equals("runden") ? RoundingMode.HALF_UP : RoundingMode.DOWN);
            default -> parts.get(0);
        };
    }
}

package gleitwerk.engine;

import static gleitwerk.message.Message.say;
import static java.util.Objects.requireNonNull;

import gleitwerk.diagnostic.Refusal;
import gleitwerk.formula.Expr;
import gleitwerk.formula.Formula;
import gleitwerk.formula.Operator;
import gleitwerk.formula.Span;
import gleitwerk.message.Text;
import gleitwerk.pricing.Step;
import gleitwerk.series.SeriesId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Follows index points through a formula as one would follow units, and refuses a ratio across two base years. */
final class Scales {
    /** A factor that is measured in the points of a series; {@code power} is negative under the fraction bar. */
    private record Points(SeriesId series, int power, Span span) {}

    private final Map<String, Step> operands;

    private Scales(Map<String, Step> operands) {
        this.operands = operands;
    }

    /** The series in whose points the formula's result is measured, if any. */
    static @Nullable SeriesId of(Formula formula, Map<String, Step> operands) {
        List<Points> points = new Scales(operands).settle(formula.root());
        return points.size() == 1 && points.get(0).power == 1 ? points.get(0).series : null;
    }

    /** The points of a whole product. Whatever is then left both above and below the bar is on different bases. */
    private List<Points> settle(Expr product) {
        List<Points> left = new ArrayList<>();
        for (Points next : factors(product)) {
            Optional<Points> partner = left.stream()
                    .filter(other -> other.power == -next.power && sameBase(other, next))
                    .findFirst();
            partner.ifPresentOrElse(left::remove, () -> left.add(next));
        }
        Optional<Points> above =
                left.stream().filter(points -> points.power > 0).findFirst();
        Optional<Points> below =
                left.stream().filter(points -> points.power < 0).findFirst();
        if (above.isPresent() && below.isPresent()) {
            throw mixed(
                    above.get(), below.get(), say("engine.dividedBy", describe(above.get()), describe(below.get())));
        }
        return left;
    }

    private List<Points> factors(Expr expr) {
        if (expr instanceof Expr.Reference reference) {
            Step step = operands.get(reference.key());
            SeriesId series = step == null ? null : step.scale();
            return series == null || series.baseYear() == null
                    ? List.of()
                    : List.of(new Points(series, 1, reference.span()));
        }
        if (expr instanceof Expr.Operation operation) {
            return switch (operation.operator()) {
                case TIMES, DIVIDED -> product(operation);
                case PLUS, MINUS -> sum(operation);
                default -> none(operation.operands());
            };
        }
        if (expr instanceof Expr.Call call) {
            return switch (call.function()) {
                case IF ->
                    common(call.operands().subList(1, 3), none(call.operands().subList(0, 1)));
                case MIN, MAX -> common(call.operands(), List.of());
                default -> settle(call.operands().get(0));
            };
        }
        return expr.operands().isEmpty() ? List.of() : factors(expr.operands().get(0));
    }

    private List<Points> product(Expr.Operation operation) {
        List<Points> all = new ArrayList<>(factors(operation.left()));
        int sign = operation.operator() == Operator.DIVIDED ? -1 : 1;
        factors(operation.right())
                .forEach(points -> all.add(new Points(points.series, sign * points.power, points.span)));
        return all;
    }

    private List<Points> sum(Expr.Operation operation) {
        List<Points> left = settle(operation.left());
        List<Points> right = settle(operation.right());
        if (operation.operator() == Operator.MINUS
                && left.size() == 1
                && right.size() == 1
                && left.get(0).series.code().equals(right.get(0).series.code())
                && !sameBase(left.get(0), right.get(0))) {
            throw mixed(
                    left.get(0),
                    right.get(0),
                    say("engine.comparedWith", describe(left.get(0)), describe(right.get(0))));
        }
        return shared(left, right);
    }

    private List<Points> common(List<Expr> alternatives, List<Points> start) {
        return alternatives.stream().map(this::settle).reduce(start, Scales::shared);
    }

    /** A plain number takes on the other side's points. A blend of different bases has none of its own. */
    private static List<Points> shared(List<Points> left, List<Points> right) {
        if (left.isEmpty() || right.isEmpty()) {
            return left.isEmpty() ? right : left;
        }
        return left.size() == right.size() && sameBase(left.get(0), right.get(0)) ? left : List.of();
    }

    private List<Points> none(List<Expr> parts) {
        parts.forEach(this::settle);
        return List.of();
    }

    private static boolean sameBase(Points one, Points other) {
        return Objects.equals(one.series.baseYear(), other.series.baseYear());
    }

    private static Refusal mixed(Points first, Points second, Text how) {
        return first.span
                .through(second.span)
                .fault(say("engine.mixedBases", how))
                .refusal();
    }

    private static Text describe(Points points) {
        return say("engine.onBase", points.span.text(), points.series.code(), requireNonNull(points.series.baseYear()));
    }
}

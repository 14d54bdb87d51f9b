package gleitwerk.engine;

import static java.util.Objects.requireNonNull;

import gleitwerk.contract.Calculated;
import gleitwerk.diagnostic.Location;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.formula.Evaluator;
import gleitwerk.formula.Expr;
import gleitwerk.formula.Folding;
import gleitwerk.formula.Operator;
import gleitwerk.formula.Span;
import gleitwerk.memo.Memo;
import gleitwerk.number.Amount;
import gleitwerk.number.Rational;
import gleitwerk.number.Rounding;
import gleitwerk.pricing.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A finished calculation that can be run again with some figures changed. All that does not depend on them is worked
 * out once, which makes a customer cost a few multiplications.
 */
public final class Replay {
    /**
     * A term or price that depends on the variables.
     *
     * @param sources where each remaining name's value is: a variable's number, or minus how many nodes back
     */
    private record Node(
            Expr formula,
            Map<String, Integer> sources,
            @Nullable Rounding rounding) {
        Node {
            sources = Map.copyOf(sources);
        }
    }

    /** Lets replays share equal nodes, as do the chains of customers who started in different years. */
    public static final class Shared {
        private final Memo<List<Object>, Node> nodes = new Memo<>(50_000);
    }

    /** A result's figures. */
    public record Figure(Amount amount, Rational exact) {}

    private final int variables;
    private final Node[] nodes;
    /** For each result its slot, or -1 if it is constant. */
    private final int[] slots;

    private final @Nullable Figure[] constants;

    private Replay(int variables, List<Node> nodes, int[] slots, List<Step> results) {
        this.variables = variables;
        this.nodes = nodes.toArray(Node[]::new);
        this.slots = slots;
        this.constants = new Figure[slots.length];
        IntStream.range(0, slots.length).filter(i -> slots[i] < 0).forEach(i -> constants[i] = figure(results.get(i)));
    }

    private static Figure figure(Step step) {
        return new Figure(step.amount(), step.formulaResult().value());
    }

    /**
     * Gives nothing if a variable enters a step that is not a formula, such as solving a base price.
     *
     * @param variableOf the number of the variable that a step is, or -1
     */
    public static Optional<Replay> of(
            List<Step> results, int variables, java.util.function.ToIntFunction<Step> variableOf, Shared shared) {
        IdentityHashMap<Step, Integer> slots = new IdentityHashMap<>();
        List<Node> nodes = new ArrayList<>();
        for (Step step : Step.inOrder(results)) {
            int variable = variableOf.applyAsInt(step);
            int slot = variables + nodes.size();
            if (variable >= 0) {
                slots.put(step, variable);
            } else if (step.inputs().stream().anyMatch(slots::containsKey)) {
                if (step instanceof Step.Computed computed) {
                    nodes.add(node(computed, slots, variables, slot, shared));
                } else if (step instanceof Step.AtBase opening) {
                    nodes.add(scaled(
                            source(requireNonNull(slots.get(opening.base())), variables, slot),
                            Rational.ONE,
                            opening.rounding(),
                            shared));
                } else if (step instanceof Step.Converted converted) {
                    nodes.add(scaled(
                            source(requireNonNull(slots.get(step.inputs().get(0))), variables, slot),
                            converted.factor(),
                            null,
                            shared));
                } else {
                    return Optional.empty();
                }
                slots.put(step, slot);
            }
        }
        return Optional.of(new Replay(
                variables,
                nodes,
                results.stream().mapToInt(step -> slots.getOrDefault(step, -1)).toArray(),
                results));
    }

    private static int source(int from, int variables, int slot) {
        return from < variables ? from : from - slot;
    }

    private static Node node(
            Step.Computed step, IdentityHashMap<Step, Integer> slots, int variables, int slot, Shared shared) {
        Map<String, Integer> sources = new HashMap<>();
        Map<String, Rational> known = new HashMap<>();
        step.operands().forEach((key, operand) -> {
            Integer from = slots.get(operand);
            if (from == null) {
                known.put(key, operand.amount().value());
            } else {
                sources.put(key, source(from, variables, slot));
            }
        });
        Calculated definition = step.definition();
        return shared.nodes.get(
                List.of(definition.location(), sources, known),
                () -> new Node(Folding.fold(definition.formula().root(), known), sources, definition.rounding()));
    }

    private static Node scaled(int source, Rational factor, @Nullable Rounding rounding, Shared shared) {
        return shared.nodes.get(List.of(source, factor, Optional.ofNullable(rounding)), () -> {
            Span nowhere = new Span.Source("", "", index -> Location.of("")).whole();
            return new Node(
                    Expr.Operation.of(
                            Operator.TIMES,
                            new Expr.Reference("input", false, nowhere),
                            new Expr.Literal(Amount.unrounded(factor), nowhere)),
                    Map.of("input", source),
                    rounding);
        });
    }

    /** The results for those values of the variables; nothing where only a full calculation can tell, or say what is wrong. */
    public Optional<List<Figure>> run(List<Amount> values) {
        Figure[] figures = new Figure[variables + nodes.length];
        for (int i = 0; i < variables; i++) {
            figures[i] = new Figure(values.get(i), values.get(i).value());
        }
        try {
            for (int i = 0; i < nodes.length; i++) {
                figures[variables + i] = evaluate(nodes[i], figures, variables + i);
            }
        } catch (Refusal refusal) {
            return Optional.empty();
        }
        Figure[] results = new Figure[slots.length];
        for (int i = 0; i < slots.length; i++) {
            results[i] = slots[i] < 0 ? requireNonNull(constants[i]) : figures[slots[i]];
        }
        return Optional.of(Arrays.asList(results));
    }

    private static Figure evaluate(Node node, Figure[] figures, int slot) {
        Rational exact = Evaluator.evaluate(node.formula, reference -> {
            Integer source = node.sources.get(reference.key());
            if (source == null) {
                throw Refusal.of("this run takes a branch that the calculation did not");
            }
            return figures[source >= 0 ? source : slot + source].amount.value();
        });
        return new Figure(Rounding.applyIfAny(node.rounding, exact), exact);
    }
}

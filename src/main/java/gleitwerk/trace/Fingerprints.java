package gleitwerk.trace;

import static java.util.Objects.requireNonNull;

import gleitwerk.contract.Term;
import gleitwerk.number.Amount;
import gleitwerk.pricing.Step;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Numbers traces so that two get the same number only if they give the same figure whatever a customer's own values are. A
 * formula counts by its {@link Form}, and each name in it by the figure that the engine found. So this knows no key of a
 * contract and no sentence of a rule: whatever they do shows in those figures. Only numbers from one instance can be compared.
 */
final class Fingerprints {
    private final Forms forms = new Forms();
    private final Map<Object, Integer> numbers = new HashMap<>();
    private final IdentityHashMap<Form, Integer> formNumbers = new IdentityHashMap<>();
    private final Map<Trace, Integer> known = new HashMap<>();

    /** As if a formula consisted of nothing but the trace's name. */
    int ofName(Trace trace) {
        // Inputs come first, so that a long chain needs no deep recursion.
        Trace.behind(List.of(trace), known::containsKey).forEach(this::of);
        return number(List.of(number(forms.ofName(trace.name(), trace.context().clause())), operands(List.of(trace))));
    }

    int of(Trace trace) {
        Integer number = known.get(trace);
        if (number == null) {
            number = number(
                    trace.formula() != null
                            ? List.of(formOf(trace), operands(trace.inputs()))
                            : List.of(
                                    trace.amount().map(Amount::value),
                                    trace.step() instanceof Step.AtBase,
                                    formulasBehind(trace)));
            known.put(trace, number);
        }
        return number;
    }

    /** Of the trace of a formula, whatever went into it. */
    int formOf(Trace trace) {
        return formNumbers.computeIfAbsent(
                forms.of(requireNonNull(trace.formula()), trace.context().clause()), this::number);
    }

    /** By name. A form has its terms written out, so their names stand in their place. */
    private Map<String, Integer> operands(List<Trace> names) {
        Map<String, Integer> operands = new HashMap<>();
        Set<String> seen = new HashSet<>();
        Deque<Trace> open = new ArrayDeque<>(names);
        while (!open.isEmpty()) {
            Trace name = open.remove();
            if (seen.add(name.name())) {
                writtenOut(name)
                        .ifPresentOrElse(term -> open.addAll(term.inputs()), () -> operands.put(name.name(), of(name)));
            }
        }
        return operands;
    }

    private static Optional<Trace> writtenOut(Trace name) {
        return name.inputs().stream()
                .filter(input -> input.formula() instanceof Term term
                        && term.name().equals(name.name())
                        && !Forms.isBase(term, input.context().clause()))
                .findFirst();
    }

    /** The nearest ones, as of the earlier price behind {@code prev(AP)}. Those of the contract's own figures only chose the way. */
    private Set<Integer> formulasBehind(Trace trace) {
        Set<Integer> formulas = new HashSet<>();
        for (Trace input : trace.inputs()) {
            if (input.context().customer().equals(trace.context().customer())) {
                formulas.addAll(input.formula() != null ? Set.of(of(input)) : formulasBehind(input));
            }
        }
        return formulas;
    }

    private int number(Object description) {
        return numbers.computeIfAbsent(description, unseen -> numbers.size());
    }
}

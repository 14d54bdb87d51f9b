package gleitwerk.presentation;

import gleitwerk.contract.Calculated;
import gleitwerk.contract.CalendarName;
import gleitwerk.contract.Clause;
import gleitwerk.contract.Definition;
import gleitwerk.contract.Index;
import gleitwerk.contract.Price;
import gleitwerk.contract.Value;
import gleitwerk.formula.Expr;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.Step;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What each symbol in the formulas of a calculation stands for. */
public final class Legend {
    /** {@code symbol} is typeset, as HTML. */
    public record Entry(String symbol, String meaning, String value) {}

    private final Clause clause;
    private final Wording wording;
    private final Figures figures;
    private final Typesetter typesetter;

    Legend(Clause clause, Wording wording, Figures figures) {
        this.clause = clause;
        this.wording = wording;
        this.figures = figures;
        this.typesetter = new Typesetter(clause, wording);
    }

    /** A symbol that has different values in different prices gets an entry for each. */
    List<Entry> of(List<PriceInForce> prices) {
        Map<List<Object>, Entry> entries = new LinkedHashMap<>();
        for (Step.Computed step : prices.stream().flatMap(Legend::computedSteps).toList()) {
            step.operands().forEach((key, operand) -> {
                if (isInput(key)) {
                    entries.putIfAbsent(List.of(key, operand.amount().value()), entry(key, operand));
                }
            });
        }
        return List.copyOf(entries.values());
    }

    private static Stream<Step.Computed> computedSteps(PriceInForce price) {
        return Stream.concat(price.terms().stream(), Stream.of(price.step()))
                .filter(Step.Computed.class::isInstance)
                .map(Step.Computed.class::cast);
    }

    private boolean isInput(String key) {
        return clause.find(key).filter(Calculated.class::isInstance).isEmpty();
    }

    private Entry entry(String key, Step operand) {
        boolean given = operand instanceof Step.Stated stated && stated.origin() == Step.Origin.GIVEN;
        String meaning = meaning(key, operand) + (given ? ", " + wording.say("given") : "");
        return new Entry(typesetter.symbol(key), meaning, figures.marked(operand));
    }

    private String meaning(String key, Step step) {
        String name = Expr.Reference.nameInPrevious(key).orElse(key);
        Definition named = clause.baseOwner(name).or(() -> clause.find(name)).orElse(null);
        if (named == null) {
            return CalendarName.named(name)
                    .map(calendar -> wording.say("calendar" + calendar.name()))
                    .orElse(name);
        }
        String subject = labelOrName(named);
        if (!named.name().equals(name)) {
            return wording.say(named instanceof Price ? "basePriceOf" : "baseValueOf", subject);
        }
        if (step instanceof Step.Reading reading) {
            return subject + ", " + wording.window(reading.mean().window());
        }
        if (!name.equals(key)) {
            return wording.say("previousOf", subject);
        }
        if (named instanceof Value) {
            return wording.say("contractValue");
        }
        return step instanceof Step.AtBase ? wording.say("atBaseOf", subject) : subject;
    }

    private static String labelOrName(Definition named) {
        String label = named instanceof Index index
                ? index.label()
                : named instanceof Calculated calculated ? calculated.label() : "";
        return label.isEmpty() ? named.name() : label;
    }
}

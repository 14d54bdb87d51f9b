package gleitwerk.diff;

import gleitwerk.contract.Calculated;
import gleitwerk.contract.Clause;
import gleitwerk.contract.Contract;
import gleitwerk.contract.Definition;
import gleitwerk.contract.Index;
import gleitwerk.contract.Price;
import gleitwerk.contract.Value;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diff.Difference.Kind;
import gleitwerk.engine.Tariff;
import gleitwerk.pricing.Query;
import gleitwerk.pricing.Step;
import gleitwerk.rules.Plan;
import gleitwerk.series.Window;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Spells out what one price rests on, so that two sides can be held against each other line by line. */
final class Facts {
    private final Map<String, String> contract = new LinkedHashMap<>();
    private final Map<String, String> rules = new LinkedHashMap<>();
    private final Map<String, String> values = new LinkedHashMap<>();

    private Facts() {}

    static Map<Kind, Map<String, String>> of(Tariff tariff, String name, LocalDate day, Difference.Outcome outcome) {
        Facts facts = new Facts();
        facts.settings(tariff.contract(), name);
        Clause clause = tariff.contract().clauseOn(day);
        if (clause.find(name).orElse(null) instanceof Price price) {
            facts.definition(price, day);
            for (Definition definition : clause.behind(price)) {
                facts.definition(definition, day);
                if (definition instanceof Index index) {
                    LocalDate adjustment = price.schedule().lastBy(day, price.since());
                    new Faults().attempt(() -> facts.plan(index.name(), adjustment, tariff.plan(index, adjustment)));
                }
            }
        }
        if (outcome.price() != null) {
            Step.inOrder(List.of(outcome.price().step())).stream()
                    .filter(Step.Reading.class::isInstance)
                    .map(Step.Reading.class::cast)
                    .forEach(facts::reading);
            new Faults()
                    .attempt(() -> facts.values.put(
                            "VAT",
                            tariff.calculate(Query.on(day), price -> false)
                                            .vat()
                                            .percent() + " %"));
        }
        return Map.of(Kind.CONTRACT, facts.contract, Kind.RULE, facts.rules, Kind.INDEX, facts.values);
    }

    private void settings(Contract terms, String price) {
        state("start", terms.start());
        state(
                "vat",
                terms.vat().fixedRate() != null
                        ? terms.vat().fixedRate()
                        : terms.vat().series());
        state("calculatedAfter", terms.calculatedAfter());
        state("rebasing", terms.rebasing().isEmpty() ? null : terms.rebasing());
        terms.charged().forEach((from, prices) -> state("charged from " + from, prices.get(price)));
    }

    private void definition(Definition definition, LocalDate day) {
        String name = definition.name();
        if (definition instanceof Value value) {
            state(
                    name,
                    Optional.ofNullable(value.amounts().floorEntry(day))
                            .map(Map.Entry::getValue)
                            .orElse(null));
        } else if (definition instanceof Index index) {
            state(name + " series", index.series());
            state(name + " window", index.window());
            state(name + " round", index.rounding());
            state(name + " base", index.base());
            state(name + " basePeriod", index.basePeriod());
        } else if (definition instanceof Calculated calculated) {
            state(name + " formula", calculated.formula());
            state(name + " round", calculated.rounding());
        }
        if (definition instanceof Price price) {
            state(name + " base", price.base());
            state(name + " unit", price.unit());
            state(name + " adjusts", price.schedule().days().toString().replace("--", ""));
            state(
                    name + " gross",
                    price.grossRounding() + (price.grossFromUnrounded() ? ", from the unrounded net" : ""));
        }
    }

    private void state(String key, @Nullable Object value) {
        if (value != null) {
            contract.put(key, value.toString());
        }
    }

    private void reading(Step.Reading reading) {
        reading.mean()
                .observations()
                .forEach(value -> values.put(
                        value.series() + " " + value.period(), value.amount().toString()));
        if (reading.plan() != null && !rules.containsKey(windowKey(reading.name(), reading.adjustment()))) {
            plan(reading.name(), reading.adjustment(), reading.plan());
        }
    }

    private static String windowKey(String index, LocalDate adjustment) {
        return "window of " + index + " on " + adjustment;
    }

    private void plan(String index, LocalDate adjustment, Plan plan) {
        String weights = plan.window() instanceof Window.Average average
                        && !average.weights().isEmpty()
                ? " weighted " + average.weights()
                : "";
        rules.put(
                windowKey(index, adjustment),
                plan.window() + weights + " by "
                        + Diagnostic.quote(plan.windowRules().get(0).name()));
        rules.put(
                "series of " + index + " on " + adjustment,
                plan.origin()
                        + plan.changes().stream()
                                .map(change -> ", then " + change.to() + ", " + change.method() + ", by "
                                        + Diagnostic.quote(change.rules().get(0).name()))
                                .collect(Collectors.joining()));
    }
}

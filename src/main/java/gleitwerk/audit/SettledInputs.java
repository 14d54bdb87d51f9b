package gleitwerk.audit;

import gleitwerk.contract.Calculated;
import gleitwerk.contract.Price;
import gleitwerk.diagnostic.Location;
import gleitwerk.number.Amount;
import gleitwerk.number.Rounding;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.Step;
import gleitwerk.pricing.VatRate;
import gleitwerk.rules.Change;
import gleitwerk.rules.Plan;
import gleitwerk.series.Mean;
import gleitwerk.series.Observation;
import gleitwerk.series.Window;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** All that the prices of a calculation rest on, as short texts that a contract can keep and a later check can compare. */
final class SettledInputs {
    /** The fact that stands for all behind an earlier price that has a settled check of its own. */
    static final String EARLIER_PRICE = "price";

    static final String SERIES = "series";
    static final String WINDOW = "window";

    /** One fact about a figure, and the place that states it, if one does. */
    record Fact(String text, @Nullable Location location) {}

    private final Map<String, Map<String, Fact>> bySubject = new LinkedHashMap<>();

    private SettledInputs() {}

    /** By subject, such as {@code G@2025-01-01}. A chain is followed back to the first price that {@code endsAt} takes. */
    static Map<String, Map<String, Fact>> of(Calculation calculation, Predicate<Step.Computed> endsAt) {
        SettledInputs inputs = new SettledInputs();
        List<PriceInForce> prices = calculation.byTier().prices();
        Set<Step> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Step> open = new ArrayDeque<>();
        prices.forEach(price -> open.add(price.step()));
        while (!open.isEmpty()) {
            Step step = open.remove();
            if (step instanceof Step.Computed earlier && isEarlierPrice(earlier, prices) && endsAt.test(earlier)) {
                inputs.add(
                        subjectOf(earlier),
                        Map.of(EARLIER_PRICE, new Fact(step.amount().plain(), null)));
            } else if (seen.add(step)) {
                inputs.describe(step);
                open.addAll(step.inputs());
            }
        }
        prices.forEach(inputs::describeVat);
        return inputs.bySubject;
    }

    private static boolean isEarlierPrice(Step.Computed step, List<PriceInForce> prices) {
        return prices.stream()
                .anyMatch(price ->
                        price.name().equals(step.name()) && price.adjustment().isAfter(step.adjustment()));
    }

    static String subjectOf(Step.Computed earlierPrice) {
        return earlierPrice.name() + "@" + earlierPrice.adjustment();
    }

    private void describe(Step step) {
        if (step instanceof Step.Reading reading) {
            describe(reading);
        } else if (step instanceof Step.Computed computed) {
            Calculated definition = computed.definition();
            Map<String, Fact> facts = new LinkedHashMap<>();
            // A file saved by Windows has no true minus sign.
            facts.put("formula", new Fact(definition.formula().toString().replace('−', '-'), definition.location()));
            putRounding(facts, definition.rounding(), definition.location());
            add(step.name(), facts);
        } else if (step instanceof Step.Converted converted) {
            Change change = converted.change();
            add(
                    step.name() + " on " + change.to(),
                    Map.of(
                            "method",
                            new Fact(change.method(), change.rules().get(0).location())));
        } else if (step instanceof Step.Stated stated && stated.origin() != Step.Origin.CALENDAR) {
            add(
                    step.name() + (stated.from() == null ? "" : " from " + stated.from()),
                    Map.of(
                            stated.origin() == Step.Origin.CHARGED ? "charged" : "value",
                            new Fact(step.amount().plain(), null)));
        }
    }

    private void describe(Step.Reading reading) {
        Mean mean = reading.mean();
        Plan plan = reading.plan();
        Location place = reading.index().location();
        Map<String, Fact> facts = new LinkedHashMap<>();
        facts.put(
                SERIES,
                new Fact(
                        mean.series().toString(), plan == null || plan.changes().isEmpty() ? place : lastRuleOf(plan)));
        facts.put(WINDOW, new Fact(mean.window().toString(), place));
        putRounding(facts, reading.rounding(), place);
        if (mean.window() instanceof Window.Average average
                && !average.weights().isEmpty()) {
            facts.put(
                    "weights",
                    new Fact(average.weights().stream().map(Amount::plain).collect(Collectors.joining("; ")), place));
        }
        mean.observations().forEach(value -> facts.put(value.period().toString(), factOf(value)));
        mean.quantities().forEach(weight -> facts.put("weight " + weight.period(), factOf(weight)));
        add(reading.name() + (plan == null ? "" : "@" + reading.adjustment()), facts);
    }

    private static Location lastRuleOf(Plan plan) {
        return plan.changes().get(plan.changes().size() - 1).rules().get(0).location();
    }

    private static Fact factOf(Observation value) {
        return new Fact(value.amount().plain(), value.location());
    }

    private static void putRounding(Map<String, Fact> facts, @Nullable Rounding rounding, Location place) {
        if (rounding != null) {
            facts.put("rounding", new Fact(rounding.toString(), place));
        }
    }

    private void describeVat(PriceInForce price) {
        VatRate.Gross gross = price.taxed();
        if (gross != null) {
            Price definition = price.definition();
            Observation source = gross.rate().source();
            Map<String, Fact> facts = new LinkedHashMap<>();
            facts.put("VAT", new Fact(gross.rate().percent() + " %", source == null ? null : source.location()));
            facts.put(
                    "rounding",
                    new Fact(
                            definition.grossRounding() + (definition.grossFromUnrounded() ? ", from unrounded" : ""),
                            definition.location()));
            add(price.name() + ".gross", facts);
        }
    }

    /** A name can stand for several figures, as across an amendment or a link. They are numbered as they come. */
    private void add(String subject, Map<String, Fact> facts) {
        String key = subject;
        for (int number = 2; !bySubject.getOrDefault(key, facts).equals(facts); number++) {
            key = subject + " #" + number;
        }
        bySubject.put(key, facts);
    }
}

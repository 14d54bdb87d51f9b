package gleitwerk.presentation;

import gleitwerk.pricing.Step;
import gleitwerk.rules.Change;
import gleitwerk.rules.Rebasing;
import gleitwerk.series.Catalog;
import gleitwerk.series.SeriesId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells a customer how an index was moved to another series or base year, and what became of its base value. */
public final class ChangeWords {
    private final SeriesWords series;
    private final Wording wording;
    private final Figures figures;

    public ChangeWords(Catalog catalog, Wording wording, Figures figures) {
        this.series = new SeriesWords(catalog, wording);
        this.wording = wording;
        this.figures = figures;
    }

    /** {@code base} is the base value that came of it, if the formula uses one. */
    public String of(Change change, @Nullable Step base) {
        List<String> sentences = new ArrayList<>();
        if (!change.from().equals(change.to())) {
            sentences.add(move(change.from(), change.to()));
        }
        if (base != null) {
            convertedBy(change, base).map(this::conversion).ifPresent(sentences::add);
        } else if (!(change.rebasing() instanceof Rebasing.Keep)) {
            sentences.add(wording.say("chainedOnNewSeries"));
        }
        if (change.neutral()) {
            sentences.add(wording.say("neutral"));
        }
        return String.join(" ", sentences);
    }

    private String move(SeriesId from, SeriesId to) {
        return from.code().equals(to.code())
                ? wording.say("rebased", String.valueOf(from.baseYear()), String.valueOf(to.baseYear()))
                : wording.say("replaced", series.describe(from), series.describe(to));
    }

    private static Optional<Step.Converted> convertedBy(Change change, Step base) {
        return Step.inOrder(List.of(base)).stream()
                .filter(Step.Converted.class::isInstance)
                .map(Step.Converted.class::cast)
                .filter(converted -> converted.change().equals(change))
                .findFirst();
    }

    private String conversion(Step.Converted step) {
        Change change = step.change();
        List<String> inputs = step.inputs().stream().map(figures::marked).toList();
        String result = Marks.on(figures.result(step.amount()), Marks.isAssumed(step));
        if (change.rebasing() instanceof Rebasing.SetTo) {
            return wording.say("baseSet", step.amount());
        }
        if (step.inputs().get(0) instanceof Step.Reading restated && change.rebasing() instanceof Rebasing.Restate) {
            return wording.say("baseRestated", wording.window(restated.mean().window()), inputs.get(0));
        }
        if (change.rebasing() instanceof Rebasing.Factor by) {
            return wording.say("baseByFactor", inputs.get(0) + " × " + figures.of(by.factor()) + " " + result);
        }
        return change.linkPeriod()
                .map(months -> wording.say(
                        "baseLinked",
                        wording.months(months),
                        inputs.get(0) + " × " + inputs.get(1) + " / " + inputs.get(2) + " " + result))
                .orElseGet(() -> wording.say(change.neutral() ? "baseKept" : "comparable", inputs.get(0)));
    }
}

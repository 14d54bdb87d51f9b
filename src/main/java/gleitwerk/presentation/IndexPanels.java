package gleitwerk.presentation;

import static java.util.Objects.requireNonNull;

import gleitwerk.contract.Index;
import gleitwerk.contract.Prose;
import gleitwerk.number.Rational;
import gleitwerk.number.Rounding;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.IndexUse;
import gleitwerk.pricing.Step;
import gleitwerk.rules.Change;
import gleitwerk.rules.Plan;
import gleitwerk.rules.Rebasing;
import gleitwerk.rules.Rule;
import gleitwerk.series.Catalog;
import gleitwerk.series.Footing;
import gleitwerk.series.Mean;
import gleitwerk.series.Observation;
import gleitwerk.series.SeriesId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Each index of a calculation: where it is published, every value of its window, the mean, and how it was changed. */
public final class IndexPanels {
    private final Catalog catalog;
    private final Wording wording;
    private final Figures figures;

    public IndexPanels(Catalog catalog, Wording wording, Figures figures) {
        this.catalog = catalog;
        this.wording = wording;
        this.figures = figures;
    }

    public List<Model> of(Calculation calculation) {
        Prose prose = calculation.contract().clauseOn(calculation.day()).prose();
        return calculation.indices().stream()
                .map(use -> panel(use).with("description", prose.about(use.index(), use.series())))
                .toList();
    }

    private Model panel(IndexUse use) {
        List<Model> readings = new ArrayList<>();
        use.reading().ifPresent(reading -> readings.addAll(withWeights("period", reading)));
        if (use.previous() instanceof Step.Reading previous) {
            readings.addAll(withWeights("previousPeriod", previous));
        }
        // The base value may rest on a base period and on link periods.
        Stream.ofNullable(use.base())
                .flatMap(base -> Step.inOrder(List.of(base)).stream())
                .filter(Step.Reading.class::isInstance)
                .map(Step.Reading.class::cast)
                .forEach(reading -> readings.add(
                        reading(reading.name().equals(use.index().name()) ? "linkPeriod" : "basePeriod", reading)));
        List<Rule> rules =
                use.reading().map(Step.Reading::plan).map(Plan::rules).orElse(List.of());
        return Model.of("title", Workings.title(use.index().name(), use.index().label()))
                .with("name", use.index().name())
                .with(
                        "series",
                        describe(use.reading()
                                .map(reading -> reading.mean().series())
                                .orElse(use.series())))
                .with("source", source(use.index(), use.series()))
                .with("value", figures.marked(use.value()))
                .with("readings", readings)
                .with(
                        "note",
                        use.reading().isPresent()
                                ? ""
                                : wording.say(
                                        use.value() instanceof Step.AtBase ? "indexAtBase" : "indexGiven",
                                        figures.marked(use.value())))
                .with("changes", use.changes().stream().map(change -> Model.of("text", inWords(change, use.base()))))
                .with(
                        "rules",
                        rules.stream()
                                .map(rule -> Model.of("rule", rule.name())
                                        .with("place", rule.location().toString())));
    }

    public String describe(SeriesId series) {
        String label = catalog.entry(series.code()).label();
        return (label.isEmpty() ? "" : label + ", ") + wording.series(series);
    }

    /** What the contract says of the source holds only for the series that it names. */
    public String source(Index index, SeriesId series) {
        Catalog.Entry entry = catalog.entry(series.code());
        String publisher = !index.source().isEmpty()
                        && (index.series().code().equals(series.code())
                                || entry.source().isEmpty())
                ? index.source()
                : entry.source();
        return Stream.of(
                        publisher,
                        entry.table().isEmpty() ? "" : wording.say("genesisTable", entry.table(), entry.key()))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", "));
    }

    private List<Model> withWeights(String heading, Step.Reading reading) {
        Mean mean = reading.mean();
        Optional<Model> weights = mean.window()
                .weightSeries()
                .map(series -> Model.of("heading", wording.say("monthlyWeights", describe(series)))
                        .with("values", mean.quantities().stream().map(weight -> cell(weight, "")))
                        .with("single", false)
                        .with("mean", wording.say("sumOfWeights", divisor(mean)))
                        .with("result", "")
                        .with("how", ""));
        return Stream.concat(Stream.of(reading(heading, reading)), weights.stream())
                .toList();
    }

    private Model cell(Observation value, String weight) {
        return Model.of("period", wording.formats().period(value.period()))
                .with("provisional", value.status().isProvisional())
                .with("value", Marks.on(figures.of(value.amount()), value.isAssumed()))
                .with("weight", weight);
    }

    private Model reading(String heading, Step.Reading reading) {
        Mean mean = reading.mean();
        Stream<Model> values = IntStream.range(0, mean.observations().size())
                .mapToObj(i -> cell(
                        mean.observations().get(i),
                        mean.weights().isEmpty()
                                ? ""
                                : "× " + Marks.on(figures.of(mean.weights().get(i)), Marks.isWeightAssumed(mean, i))));
        boolean single = mean.observations().size() == 1;
        boolean rounded = reading.rounding() != null
                && !reading.amount().value().equals(mean.value().value());
        boolean assumed = mean.footing() == Footing.ASSUMED;
        String working = Marks.on(figures.of(mean.sum()), assumed) + " / " + divisor(mean) + " "
                + Marks.on(figures.result(mean.value()), assumed);
        String title = wording.say(heading, wording.window(mean.window()), wording.series(mean.series()));
        return Model.of("heading", single || mean.assumed().isEmpty() ? title : withPublishedShare(title, mean))
                .with("values", values)
                .with("single", single)
                .with("mean", wording.say(mean.weights().isEmpty() ? "mean" : "weightedMean", working))
                .with("result", rounded ? figures.marked(reading) : "")
                .with("how", rounded ? wording.rounding(requireNonNull(reading.rounding())) : "");
    }

    private String divisor(Mean mean) {
        return Marks.on(figures.of(mean.divisor()), mean.quantities().stream().anyMatch(Observation::isAssumed));
    }

    /** Rounded down, so that an open window never reads as 100 %. */
    private String withPublishedShare(String title, Mean mean) {
        Rounding down = new Rounding(0, Rounding.Mode.DOWN);
        return wording.say(
                "publishedShare",
                title,
                wording.formats().percent(down.apply(mean.fixedShare().times(Rational.HUNDRED))));
    }

    /** {@code base} is the base value that came of it, if the formula uses one. */
    public String inWords(Change change, @Nullable Step base) {
        List<String> sentences = new ArrayList<>();
        if (!change.from().equals(change.to())) {
            sentences.add(
                    change.from().code().equals(change.to().code())
                            ? wording.say(
                                    "rebased",
                                    String.valueOf(change.from().baseYear()),
                                    String.valueOf(change.to().baseYear()))
                            : wording.say("replaced", describe(change.from()), describe(change.to())));
        }
        Stream.ofNullable(base)
                .flatMap(step -> Step.inOrder(List.of(step)).stream())
                .flatMap(step -> step instanceof Step.Converted converted
                                && converted.change().equals(change)
                        ? Stream.of(conversion(converted))
                        : Stream.empty())
                .findFirst()
                .or(() -> Optional.of(wording.say("chainedOnNewSeries"))
                        .filter(text -> base == null && !(change.rebasing() instanceof Rebasing.Keep)))
                .ifPresent(sentences::add);
        if (change.neutral()) {
            sentences.add(wording.say("neutral"));
        }
        return String.join(" ", sentences);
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

package gleitwerk.presentation;

import static java.util.Objects.requireNonNull;

import gleitwerk.number.Rational;
import gleitwerk.number.Rounding;
import gleitwerk.pricing.IndexUse;
import gleitwerk.pricing.Step;
import gleitwerk.series.Footing;
import gleitwerk.series.Mean;
import gleitwerk.series.Observation;
import gleitwerk.series.SeriesId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The values that an index was read from, and their means, as {@code readings.html} shows them. */
public final class Readings {
    /**
     * The values of one window, or their weights.
     *
     * @param single whether there is one value only, which needs no mean
     * @param result the rounded mean; empty, like {@code how}, if rounding leaves it as it is
     */
    public record Block(String heading, List<Cell> values, boolean single, String mean, String result, String how) {}

    /** {@code weight} is empty unless the mean is weighted. */
    public record Cell(String period, boolean provisional, String value, String weight) {}

    private final SeriesWords series;
    private final Wording wording;
    private final Figures figures;

    Readings(SeriesWords series, Wording wording, Figures figures) {
        this.series = series;
        this.wording = wording;
        this.figures = figures;
    }

    List<Block> of(IndexUse use) {
        List<Block> blocks = new ArrayList<>();
        use.reading().ifPresent(reading -> blocks.addAll(withWeights("period", reading)));
        if (use.previous() instanceof Step.Reading previous) {
            blocks.addAll(withWeights("previousPeriod", previous));
        }
        // The base value may rest on a base period and on link periods.
        for (Step step : Step.inOrder(Stream.ofNullable(use.base()).toList())) {
            if (step instanceof Step.Reading reading) {
                blocks.add(block(reading.name().equals(use.index().name()) ? "linkPeriod" : "basePeriod", reading));
            }
        }
        return blocks;
    }

    private List<Block> withWeights(String heading, Step.Reading reading) {
        Mean mean = reading.mean();
        Optional<Block> weights = mean.window().weightSeries().map(id -> weights(id, mean));
        return Stream.concat(Stream.of(block(heading, reading)), weights.stream())
                .toList();
    }

    private Block weights(SeriesId id, Mean mean) {
        List<Cell> cells =
                mean.quantities().stream().map(quantity -> cell(quantity, "")).toList();
        String heading = wording.say("monthlyWeights", series.describe(id));
        return new Block(heading, cells, false, wording.say("sumOfWeights", divisor(mean)), "", "");
    }

    private Block block(String heading, Step.Reading reading) {
        Mean mean = reading.mean();
        List<Cell> cells = IntStream.range(0, mean.observations().size())
                .mapToObj(i -> cell(mean.observations().get(i), weight(mean, i)))
                .toList();
        boolean single = cells.size() == 1;
        boolean rounded = reading.rounding() != null
                && !reading.amount().value().equals(mean.value().value());
        String title = wording.say(heading, wording.window(mean.window()), wording.series(mean.series()));
        return new Block(
                single || mean.assumed().isEmpty() ? title : withPublishedShare(title, mean),
                cells,
                single,
                division(mean),
                rounded ? figures.marked(reading) : "",
                rounded ? wording.rounding(requireNonNull(reading.rounding())) : "");
    }

    private Cell cell(Observation value, String weight) {
        String figure = Marks.on(figures.of(value.amount()), value.isAssumed());
        return new Cell(wording.formats().period(value.period()), value.status().isProvisional(), figure, weight);
    }

    private String weight(Mean mean, int value) {
        return mean.weights().isEmpty()
                ? ""
                : "× " + Marks.on(figures.of(mean.weights().get(value)), Marks.isWeightAssumed(mean, value));
    }

    private String division(Mean mean) {
        boolean assumed = mean.footing() == Footing.ASSUMED;
        String sum = Marks.on(figures.of(mean.sum()), assumed);
        String result = Marks.on(figures.result(mean.value()), assumed);
        return wording.say(
                mean.weights().isEmpty() ? "mean" : "weightedMean", sum + " / " + divisor(mean) + " " + result);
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
}

package gleitwerk.series;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Refusal;
import gleitwerk.number.Amount;
import gleitwerk.number.Rational;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A series averaged over a window.
 *
 * @param weights one for each observation; empty for a plain mean
 * @param sum of the values, each times its weight
 * @param divisor the number of values, or the sum of the weights
 * @param tooLate values that belong in the window, but were published only after it could be read without them
 * @param quantities each month's value of the series that gives the weights; empty if none does
 * @param holes where trading days seem to be missing
 */
public record Mean(
        SeriesId series,
        Window window,
        List<Observation> observations,
        List<Amount> weights,
        Amount sum,
        Amount divisor,
        Amount value,
        List<Observation> tooLate,
        List<Observation> quantities,
        List<Hole> holes) {

    public Mean(
            SeriesId series,
            Window window,
            List<Observation> observations,
            List<Amount> weights,
            Amount sum,
            Amount divisor,
            Amount value,
            List<Observation> tooLate) {
        this(series, window, observations, weights, sum, divisor, value, tooLate, List.of(), List.of());
    }

    static Mean of(SeriesId series, Window window, WindowReader.Cover cover, List<Observation> quantities) {
        List<Observation> observations = cover.found();
        List<Amount> weights = window instanceof Window.Average average && average.isWeighted()
                ? weights(average, observations, quantities)
                : List.of();
        Rational sum = Rational.ZERO;
        Rational divisor = Rational.ZERO;
        for (int i = 0; i < observations.size(); i++) {
            Rational weight = weights.isEmpty() ? Rational.ONE : weights.get(i).value();
            sum = sum.plus(observations.get(i).amount().value().times(weight));
            divisor = divisor.plus(weight);
        }
        if (divisor.signum() == 0) {
            throw Refusal.of(say("series.zeroWeights", window));
        }
        Amount value = observations.size() == 1
                ? observations.get(0).amount()
                : Amount.unrounded(sum.dividedBy(divisor).reduced());
        return new Mean(
                series,
                window,
                List.copyOf(observations),
                weights,
                Amount.unrounded(sum),
                Amount.unrounded(divisor),
                value,
                List.copyOf(cover.tooLate()),
                quantities,
                List.copyOf(cover.holes()));
    }

    /** A month's weight is shared among its trading days, so that it weighs the month's own mean. */
    private static List<Amount> weights(Window.Average window, List<Observation> values, List<Observation> quantities) {
        List<YearMonth> months = window.months().each();
        List<Amount> weights = new ArrayList<>();
        for (int i = 0; i < months.size(); i++) {
            YearMonth month = months.get(i);
            Amount weight = quantities.isEmpty()
                    ? window.weights().get(month.getMonthValue() - 1)
                    : quantities.get(i).amount();
            int count = window.day() != null
                    ? 1
                    : (int) values.stream()
                            .filter(value ->
                                    YearMonth.from(value.period().start()).equals(month))
                            .count();
            Amount share = count == 1 ? weight : Amount.unrounded(weight.value().dividedBy(Rational.of(count)));
            weights.addAll(Collections.nCopies(count, share));
        }
        return List.copyOf(weights);
    }

    /** That of the weakest value or weight. */
    public Footing footing() {
        return footingOf(observations).and(footingOf(quantities));
    }

    private static Footing footingOf(List<Observation> values) {
        Footing footing = Footing.FIRM;
        for (Observation value : values) {
            footing = footing.and(value.status().footing());
        }
        return footing;
    }

    /** The values that a forecast has filled in. */
    public List<Observation> assumed() {
        return observations.stream().filter(Observation::isAssumed).toList();
    }

    /** The part of the window that published values fill, by their weight, from 0 to 1. */
    public Rational fixedShare() {
        Rational fixed = Rational.ZERO;
        for (int i = 0; i < observations.size(); i++) {
            if (!observations.get(i).isAssumed()) {
                fixed = fixed.plus(
                        weights.isEmpty() ? Rational.ONE : weights.get(i).value());
            }
        }
        return fixed.dividedBy(divisor.value());
    }
}

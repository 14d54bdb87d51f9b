package gleitwerk.series;

import gleitwerk.diagnostic.Refusal;
import gleitwerk.number.Amount;
import gleitwerk.number.Rational;
import java.util.List;

/**
 * A series averaged over a window.
 *
 * @param weights one for each observation; empty for a plain mean
 * @param sum of the values, each times its weight
 * @param divisor the number of values, or the sum of the weights
 * @param tooLate values that belong in the window, but were published only after it could be read without them
 */
public record Mean(
        SeriesId series,
        Window window,
        List<Observation> observations,
        List<Amount> weights,
        Amount sum,
        Amount divisor,
        Amount value,
        List<Observation> tooLate) {

    static Mean of(SeriesId series, Window window, List<Observation> observations, List<Observation> tooLate) {
        List<Amount> byMonth = window instanceof Window.Average average ? average.weights() : List.of();
        List<Amount> weights = byMonth.isEmpty()
                ? List.of()
                : observations.stream()
                        .map(one -> byMonth.get(one.period().start().getMonthValue() - 1))
                        .toList();
        Rational sum = Rational.ZERO;
        Rational divisor = Rational.ZERO;
        for (int i = 0; i < observations.size(); i++) {
            Rational weight = weights.isEmpty() ? Rational.ONE : weights.get(i).value();
            sum = sum.plus(observations.get(i).amount().value().times(weight));
            divisor = divisor.plus(weight);
        }
        if (divisor.signum() == 0) {
            throw Refusal.of("the weights of the months " + window + " are all zero");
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
                List.copyOf(tooLate));
    }

    public boolean isProvisional() {
        for (Observation observation : observations) {
            if (observation.status().isProvisional()) {
                return true;
            }
        }
        return false;
    }
}

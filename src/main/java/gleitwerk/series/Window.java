package gleitwerk.series;

import static gleitwerk.message.Message.say;

import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import gleitwerk.number.Amount;
import gleitwerk.period.Months;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Which values of a series make one reading. */
public sealed interface Window extends Text {

    /**
     * The mean over whole months.
     *
     * @param weights one for each month from January to December; empty for a plain mean
     * @param weightedBy the series whose monthly values are the weights, in place of fixed ones
     * @param day absent if every value of a month counts
     */
    record Average(
            Months months,
            List<Amount> weights,
            @Nullable SeriesId weightedBy,
            @Nullable TradingDay day) implements Window {
        private static final List<Amount> EQUAL = Collections.nCopies(12, Amount.of(BigDecimal.ONE));

        public Average(Months months, List<Amount> weights) {
            this(months, weights, null, null);
        }

        public static Average of(Months months) {
            return new Average(months, List.of());
        }

        public boolean isWeighted() {
            return weightedBy != null || !weights.isEmpty();
        }

        public Average unweighted() {
            return new Average(months, List.of(), null, day);
        }

        /** The window in which {@link #weightedBy} is read: one value for each month, and no other periods. */
        public Average ofWeights() {
            return new Average(months, EQUAL);
        }

        @Override
        public String in(Voice voice) {
            return Text.join(
                            ", ",
                            List.of(
                                    months,
                                    day == null ? "" : day,
                                    weightedBy == null ? "" : say("series.weightedBy", weightedBy)))
                    .in(voice);
        }

        @Override
        public String toString() {
            return in(Voice.PLAIN);
        }
    }

    /** The one value that applies on a day, as with a wage or a levy. */
    record InForce(LocalDate day) implements Window {
        @Override
        public String in(Voice voice) {
            return voice.say("series.inForceOn", day);
        }

        @Override
        public String toString() {
            return in(Voice.PLAIN);
        }
    }

    /** The first month, or the day. */
    default String from() {
        return this instanceof Average average ? average.months.first().toString() : ((InForce) this).day.toString();
    }

    /** The last month, or the day. */
    default String to() {
        return this instanceof Average average ? average.months.last().toString() : from();
    }

    /** The series that gives the weights, if one does. */
    default Optional<SeriesId> weightSeries() {
        return this instanceof Average average ? Optional.ofNullable(average.weightedBy) : Optional.empty();
    }
}

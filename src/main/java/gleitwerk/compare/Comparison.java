package gleitwerk.compare;

import static gleitwerk.message.Message.say;

import gleitwerk.batch.Batch;
import gleitwerk.batch.BillPair;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import gleitwerk.number.Amount;
import gleitwerk.number.Currency;
import gleitwerk.period.Period;
import gleitwerk.pricing.PricePair;
import gleitwerk.series.Assumption;
import gleitwerk.series.Footing;
import gleitwerk.series.SeriesId;
import gleitwerk.weights.Weights;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Two contracts side by side, from one day to another.
 *
 * @param cases the standard cases that both can bill; empty if a list was compared
 * @param list how the run over the list went; absent without one
 * @param rejected the rows or standard cases that count in neither total
 * @param footing that of the weakest index value behind any figure
 */
public record Comparison(
        LocalDate from,
        LocalDate to,
        Currency currency,
        Side old,
        Side proposed,
        List<Stretch> periods,
        Impact impact,
        List<StandardCase> cases,
        Batch.@Nullable Outcome list,
        long rejected,
        List<Assumed> assumed,
        Footing footing,
        List<Diagnostic> warnings) {

    /** {@code start} is the one that the contract is worked out with; the weights are those of the last day. */
    public record Side(String contract, LocalDate start, List<PriceWeights> weights) {}

    /** Of a price, or of one tier if its tiers differ. {@code footing} is that of the readings in force. */
    public record PriceWeights(String price, Weights atBase, Weights inForce, Footing footing) {}

    /** Days on which no price of either contract changes; both ends are included. */
    public record Stretch(LocalDate from, LocalDate to, List<PricePair> prices) {}

    /** The weights are those of a year's bill at the prices of the last day. */
    public record StandardCase(Text title, BillPair bills, Amount kW, Weights oldWeights, Weights proposedWeights) {}

    /** The first and last period of a series for which values are assumed, and how. */
    public record Assumed(String index, SeriesId series, Period first, Period last, Assumption how) implements Text {
        @Override
        public String in(Voice voice) {
            Object periods = first.equals(last) ? first : say("common.span", first, last);
            return voice.say("compare.assumedFor", index, series, periods, how);
        }
    }

    public boolean isForecast() {
        return footing == Footing.ASSUMED;
    }
}

package gleitwerk.compare;

import static gleitwerk.message.Message.say;
import static java.util.Objects.requireNonNull;

import gleitwerk.batch.BillPair;
import gleitwerk.message.Text;
import gleitwerk.series.Footing;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the new contract does to the customers that both can bill. Changes are those of the gross bill.
 *
 * @param distribution always the same classes, from the steepest fall to the steepest rise
 * @param footing that of the weakest index value behind a bill
 */
public record Impact(
        BillPair.Sum old,
        BillPair.Sum proposed,
        long payMore,
        long payLess,
        long paySame,
        List<ChangeClass> distribution,
        Moves rises,
        Moves falls,
        Footing footing) {

    /**
     * The customers whose change lies between two percentages; an absent end is open. Of the two, the one that is farther
     * from zero is included. The class from 0 to 0 has those who pay the same.
     */
    public record ChangeClass(
            @Nullable Integer from, @Nullable Integer to, long customers) {
        public Text label() {
            if (from == null || to == null) {
                return from != null ? say("compare.muchMore", from) : say("compare.muchLess", -requireNonNull(to));
            }
            if (from.equals(to)) {
                return say("compare.same");
            }
            return to > 0 ? say("compare.more", from, to) : say("compare.less", -to, -from);
        }
    }

    /** The few largest in one direction, the largest first. */
    public record Moves(List<BillPair> byAmount, List<BillPair> byPercent) {
        /** Whether those by percent would only repeat customers of those by amount. */
        public boolean percentAddsNothing() {
            return byAmount.containsAll(byPercent);
        }
    }

    public long compared() {
        return payMore + payLess + paySame;
    }
}

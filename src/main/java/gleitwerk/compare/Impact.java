package gleitwerk.compare;

import gleitwerk.batch.BillPair;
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
            @Nullable Integer from, @Nullable Integer to, long customers) {}

    /** The few largest in one direction, the largest first. */
    public record Moves(List<BillPair> byAmount, List<BillPair> byPercent) {}

    public long compared() {
        return payMore + payLess + paySame;
    }
}

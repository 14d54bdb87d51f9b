package gleitwerk.diff;

import gleitwerk.facts.Aspect;
import gleitwerk.message.Text;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A price, or the bill, that is not the same in two workspaces, from one day up to and including another.
 *
 * @param price its name, or {@link #BILL}
 * @param witness for whom the two outcomes hold; absent if that is the contract's own figures
 */
public record Difference(
        String contract,
        String price,
        LocalDate from,
        LocalDate to,
        Outcome before,
        Outcome after,
        List<Cause> causes,
        @Nullable Witness witness) {

    /** No price can have this name. */
    public static final String BILL = "(bill)";

    /** {@code details} say what was edited. */
    public record Cause(Aspect.Source kind, List<Text> details) {}

    /** Whether what they rest on differs, but no customer was found for whom the figures do. */
    public boolean isOnlyPossible() {
        return before.figures().equals(after.figures());
    }
}

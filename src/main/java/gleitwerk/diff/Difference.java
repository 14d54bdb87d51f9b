package gleitwerk.diff;

import static gleitwerk.message.Message.say;

import gleitwerk.message.Text;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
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

    /** The three things that a price comes from. */
    public enum Kind {
        CONTRACT,
        RULE,
        INDEX;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }

        public Text title() {
            return switch (this) {
                case CONTRACT -> say("diffText.contract");
                case RULE -> say("diffText.rule");
                case INDEX -> say("diffText.index");
            };
        }
    }

    /** {@code details} say what was edited. */
    public record Cause(Kind kind, List<Text> details) {}

    /** Whether the grounds differ, but no customer was found for whom the figures do. */
    public boolean isOnlyPossible() {
        return before.figures().equals(after.figures());
    }
}

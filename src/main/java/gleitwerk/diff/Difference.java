package gleitwerk.diff;

import gleitwerk.diagnostic.Refusal;
import gleitwerk.engine.Tariff;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.Query;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A price that is not the same in two workspaces, from one day up to and including another. */
public record Difference(
        String contract,
        String price,
        LocalDate from,
        LocalDate to,
        Outcome before,
        Outcome after,
        List<Cause> causes) {

    /** The three things that a price comes from. */
    public enum Kind {
        CONTRACT,
        RULE,
        INDEX;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** {@code details} say what was edited, as far as the two calculations show it. */
    public record Cause(Kind kind, List<String> details) {}

    /**
     * What one workspace gives.
     *
     * @param price absent if there is none
     * @param obstacle why it cannot be worked out; empty if it can, or if the contract has no such price on that day
     */
    public record Outcome(@Nullable PriceInForce price, String obstacle) {
        static final Outcome NONE = new Outcome(null, "");

        static Outcome of(@Nullable Tariff tariff, String name, LocalDate day) {
            if (tariff == null || day.isBefore(tariff.contract().start())) {
                return NONE;
            }
            try {
                return new Outcome(
                        tariff.calculate(Query.on(day), name).find(name).orElse(null), "");
            } catch (Refusal refusal) {
                return new Outcome(null, refusal.diagnostics().get(0).message());
            }
        }

        /** What must be equal for two outcomes to count as the same. 7.0 and 7.00 are. */
        List<Object> figures() {
            return price == null
                    ? List.of()
                    : List.of(
                            price.step().amount().value(),
                            price.grossAmount().value(),
                            price.billed().value(),
                            price.unit());
        }
    }
}

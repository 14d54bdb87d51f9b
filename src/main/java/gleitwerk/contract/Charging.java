package gleitwerk.contract;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How a price appears on a bill.
 *
 * @param quantity the name that gives the kW or yearly kWh to which it applies; absent if it applies to all of them
 */
public record Charging(
        boolean billed, ProRata proRata, @Nullable String quantity) {

    /** How a yearly or monthly price is shared out over part of its period. */
    public enum ProRata {
        DAYS,
        MONTHS;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}

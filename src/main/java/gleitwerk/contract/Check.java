package gleitwerk.contract;

import gleitwerk.diagnostic.Location;
import gleitwerk.facts.SettledFacts;
import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import gleitwerk.number.Amount;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A worked example that the contract must reproduce.
 *
 * @param title its name, or else its day in the reader's words
 * @param asOf the calculation date, if not the contract's own
 * @param start a customer's own, if one is given
 * @param expectError text that the refusal must contain; absent if figures are expected
 * @param settled present if it was written by settling the day
 */
public record Check(
        Text title,
        Location location,
        LocalDate on,
        @Nullable LocalDate asOf,
        @Nullable LocalDate start,
        Map<String, Amount> given,
        List<Expectation> expectations,
        @Nullable String expectError,
        @Nullable SettledFacts settled) {

    /** The title as JSON and JUnit reports give it. */
    public String name() {
        return title.in(Voice.PLAIN);
    }

    /**
     * One expected figure.
     *
     * @param key as written, such as {@code AP.gross}
     * @param name what a formula would call it
     */
    public record Expectation(String key, Location location, String name, boolean gross, Amount amount) {}
}

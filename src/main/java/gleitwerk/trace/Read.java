package gleitwerk.trace;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.Index;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.period.Period;
import gleitwerk.rules.Plan;
import gleitwerk.series.Mean;
import gleitwerk.series.SeriesId;
import gleitwerk.series.SeriesStore;
import gleitwerk.series.Window;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A window of a series that the engine asked for, whether or not its values are stored yet.
 *
 * @param adjustment the one that the window belongs to; for {@code prev(G)} that is the one before
 * @param asOf the day whose versions count
 * @param plan absent for a base period or link period, which no window rule decides
 */
public record Read(
        Index index,
        LocalDate adjustment,
        SeriesId series,
        Window window,
        LocalDate asOf,
        @Nullable Plan plan) {
    /** This read, and that of its weights if a series gives them. */
    public Stream<Read> withWeights() {
        return window instanceof Window.Average average && average.weightedBy() != null
                ? Stream.of(this, new Read(index, adjustment, average.weightedBy(), average.ofWeights(), asOf, null))
                : Stream.of(this);
    }

    /** Whether values of one of these codes go into it, be it as weights. */
    public boolean restsOn(Set<String> codes) {
        return withWeights().anyMatch(read -> codes.contains(read.series.code()));
    }

    /** The values that it takes, or the refusal that lists those missing. */
    public Mean mean(SeriesStore store) {
        return store.read(
                series, window, asOf, index.location(), say("reading.forAdjustment", index.name(), adjustment));
    }

    /** The periods that are not stored yet. Weights are a read of their own. */
    public List<String> missing(SeriesStore store) {
        return gap(store).map(Diagnostic.Gap::periods).orElse(List.of());
    }

    public List<Period> missingPeriods(SeriesStore store) {
        return missing(store).stream()
                .flatMap(period -> Period.parse(period).stream())
                .toList();
    }

    /** The same as a refusal of the price names it. */
    public Optional<Diagnostic.Gap> gap(SeriesStore store) {
        try {
            mean(store);
            return Optional.empty();
        } catch (Refusal refusal) {
            return refusal.diagnostics().stream()
                    .flatMap(fault -> Stream.ofNullable(fault.gap()))
                    .filter(gap -> gap.series().equals(series.code()))
                    .findFirst();
        }
    }
}

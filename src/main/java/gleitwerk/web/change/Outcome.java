package gleitwerk.web.change;

import gleitwerk.contract.Price;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.engine.Tariff;
import gleitwerk.forecast.Forecaster;
import gleitwerk.pricing.Assumptions;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.Query;
import gleitwerk.pricing.Step;
import gleitwerk.series.SeriesId;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one method makes of an index change.
 *
 * @param tariff absent if it cannot be worked out
 * @param first each price that reads the index, at its first adjustment on the new series
 * @param obstacles why it cannot be worked out
 */
record Outcome(
        Method method,
        Move move,
        LocalDate today,
        @Nullable Tariff tariff,
        List<PriceInForce> first,
        List<Diagnostic> obstacles) {
    static Outcome of(Method method, Move move, LocalDate today, Supplier<Tariff> changed) {
        try {
            Tariff tariff = changed.get();
            List<PriceInForce> first = move.prices().stream()
                    .map(price -> priced(tariff, move, price, move.firstAdjustmentOf(price), today))
                    .toList();
            return new Outcome(method, move, today, tariff, first, List.of());
        } catch (Refusal refusal) {
            return new Outcome(method, move, today, null, List.of(), refusal.diagnostics());
        }
    }

    Optional<PriceInForce> at(Price price, LocalDate day) {
        return Optional.ofNullable(tariff)
                .flatMap(changed -> new Faults().get(() -> priced(changed, move, price, day, today)));
    }

    /** A method is often chosen before the values are out, so those are assumed; but none of a retired series that is left. */
    private static PriceInForce priced(Tariff tariff, Move move, Price price, LocalDate day, LocalDate today) {
        Query query = Query.on(day);
        try {
            return tariff.calculate(query, price.name()).price(price.name());
        } catch (Refusal refusal) {
            List<Diagnostic> lost = refusal.diagnostics().stream()
                    .filter(fault -> lacks(fault, move.from().series()))
                    .toList();
            if (!lost.isEmpty() && move.from().succession().isPresent()) {
                throw new Refusal(lost);
            }
            return new Forecaster(tariff, query, Assumptions.last(), today)
                    .tariff()
                    .calculate(query, price.name())
                    .price(price.name());
        }
    }

    static boolean lacks(Diagnostic fault, SeriesId series) {
        Diagnostic.Gap gap = fault.gap();
        return gap != null && new SeriesId(gap.series(), gap.baseYear()).equals(series);
    }

    boolean isPossible() {
        return obstacles.isEmpty();
    }

    /** The index's base value after the change, if the prices use one. */
    Optional<Step> baseValue() {
        return first.stream()
                .flatMap(price -> price.indices().stream())
                .filter(use -> use.index().name().equals(move.from().index().name()))
                .flatMap(use -> Stream.ofNullable(use.base()))
                .findFirst();
    }
}

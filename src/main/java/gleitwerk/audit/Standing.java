package gleitwerk.audit;

import gleitwerk.contract.Contract;
import gleitwerk.diagnostic.Faults;
import gleitwerk.engine.Tariff;
import gleitwerk.period.Dates;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.Query;
import gleitwerk.series.SeriesId;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a contract stands on a day.
 *
 * @param prices those of that day, or else the last that can be worked out; absent if there are none
 * @param current whether the prices are those in force
 * @param nextAdjustment absent if supply ends before it
 * @param missing the periods of each series that the next adjustment still lacks
 */
public record Standing(
        @Nullable Calculation prices,
        boolean current,
        @Nullable LocalDate nextAdjustment,
        Map<SeriesId, List<String>> missing,
        List<CheckReport.Result> checks) {

    public static Standing of(Tariff tariff, LocalDate today) {
        Contract contract = tariff.contract();
        LocalDate day = Dates.later(today, contract.start());
        LocalDate lastSupplied = contract.withinSupply(day);
        Optional<Calculation> inForce = lastSupplied.equals(day) ? attempt(tariff, day) : Optional.empty();
        Optional<LocalDate> next = nextAdjustment(contract, today);
        return new Standing(
                inForce.or(() -> last(tariff, lastSupplied)).orElse(null),
                inForce.isPresent(),
                next.orElse(null),
                next.map(adjustment -> missingFor(tariff, adjustment)).orElse(Map.of()),
                contract.checks().stream()
                        .map(check -> CheckRunner.run(tariff, check))
                        .toList());
    }

    /** Nothing if supply ends before it. */
    public static Optional<LocalDate> nextAdjustment(Contract contract, LocalDate today) {
        LocalDate day = Dates.later(today, contract.start());
        return contract.clauseOn(day).prices().stream()
                .map(price -> price.schedule().firstAfter(day))
                .min(Comparator.naturalOrder())
                .filter(adjustment -> !contract.hasEndedBy(adjustment));
    }

    private static Map<SeriesId, List<String>> missingFor(Tariff tariff, LocalDate adjustment) {
        Map<SeriesId, List<String>> missing = new LinkedHashMap<>();
        tariff.tracer()
                .readsAt(adjustment)
                .forEach(read -> read.missing(tariff.store())
                        .forEach(period -> missing.computeIfAbsent(read.series(), id -> new ArrayList<>())
                                .add(period)));
        missing.replaceAll((id, periods) -> periods.stream().distinct().sorted().toList());
        return missing;
    }

    /** On the day on which the last prices took effect, rather than that of a later VAT change. */
    private static Optional<Calculation> last(Tariff tariff, LocalDate day) {
        for (LocalDate earlier :
                tariff.daysOfChange(tariff.contract().start(), day).descendingSet()) {
            Optional<Calculation> found = attempt(tariff, earlier);
            if (found.isPresent()) {
                return attempt(tariff, found.get().validFrom()).or(() -> found);
            }
        }
        return Optional.empty();
    }

    private static Optional<Calculation> attempt(Tariff tariff, LocalDate day) {
        return new Faults().get(() -> tariff.calculate(Query.on(day)));
    }

    public long failedChecks() {
        return checks.stream().filter(check -> !check.passed()).count();
    }
}

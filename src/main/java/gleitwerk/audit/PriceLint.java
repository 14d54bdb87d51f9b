package gleitwerk.audit;

import gleitwerk.contract.Check;
import gleitwerk.contract.Clause;
import gleitwerk.contract.Index;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Doubt;
import gleitwerk.diagnostic.Faults;
import gleitwerk.engine.Tariff;
import gleitwerk.period.Dates;
import gleitwerk.period.Period;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.Query;
import gleitwerk.series.SeriesId;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The warnings that travel with a contract's prices: those of its checks, and of the last that can be worked out. Also those
 * of rows that its prices miss through a mistyped code.
 */
final class PriceLint {
    /** No usual window lags further behind its adjustment. */
    private static final int MOST_YEARS_OF_LAG = 2;

    private static final LocalDate FAR_AHEAD = LocalDate.of(Dates.LAST_YEAR, 1, 1);

    private PriceLint() {}

    static List<Diagnostic> of(Tariff tariff) {
        List<Diagnostic> warnings = new ArrayList<>();
        last(tariff).ifPresent(prices -> warnings.addAll(prices.warnings()));
        for (Check check : tariff.contract().checks()) {
            for (Check.Expectation expectation : check.expectations()) {
                new Faults()
                        .attempt(() -> warnings.addAll(CheckRunner.figure(tariff, check, expectation)
                                .trail()
                                .warnings()));
            }
        }
        // OpeningLint says it with both figures.
        warnings.removeIf(Doubt.INDEXED_FROM_START::names);
        tariff.contract().clauses().values().stream()
                .flatMap(clause -> clause.indices().stream())
                .forEach(index -> warnings.addAll(
                        tariff.store().lookalikesOf(index.series().code())));
        return Diagnostic.onePerKindAndPlace(warnings);
    }

    private static Optional<Calculation> last(Tariff tariff) {
        return tariff
                .daysOfChange(tariff.contract().start(), tariff.contract().withinSupply(horizon(tariff)))
                .descendingSet()
                .stream()
                .flatMap(day -> new Faults().get(() -> tariff.calculate(Query.on(day))).stream())
                .findFirst();
    }

    /** A day after which the stored values can give no new price. */
    private static LocalDate horizon(Tariff tariff) {
        Map.Entry<LocalDate, Clause> latest = tariff.contract().clauses().lastEntry();
        LocalDate last = latest.getKey();
        for (Index index : latest.getValue().indices()) {
            Optional<SeriesId> successor =
                    new Faults().get(() -> tariff.plan(index, FAR_AHEAD).series());
            last = Stream.concat(tariff.store().withCode(index.series().code()).stream(), successor.stream())
                    .flatMap(id -> tariff.store().find(id).stream())
                    .flatMap(series -> series.lastStartingBy(LocalDate.MAX).stream())
                    .map(Period::end)
                    .reduce(last, Dates::later);
        }
        return last.plusYears(MOST_YEARS_OF_LAG);
    }
}

package gleitwerk.audit;

import gleitwerk.contract.Check;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.engine.Tariff;
import gleitwerk.period.Dates;
import gleitwerk.period.Period;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/**
 * The warnings that travel with a contract's prices: those of its checks, and of the last that can be worked out. Also those
 * of rows that its prices miss through a mistyped code.
 */
final class PriceLint {
    /** No usual window lags further behind its adjustment. */
    private static final int MOST_YEARS_OF_LAG = 2;

    private PriceLint() {}

    static List<Diagnostic> of(Tariff tariff) {
        List<Diagnostic> warnings = new ArrayList<>();
        Standing.last(tariff, horizon(tariff)).ifPresent(prices -> warnings.addAll(prices.warnings()));
        for (Check check : tariff.contract().checks()) {
            for (Check.Expectation expectation : check.expectations()) {
                new Faults()
                        .attempt(() -> warnings.addAll(CheckRunner.figure(tariff, check, expectation)
                                .trail()
                                .warnings()));
            }
        }
        tariff.contract().clauses().values().stream()
                .flatMap(clause -> clause.indices().stream())
                .forEach(index -> warnings.addAll(
                        tariff.store().lookalikesOf(index.series().code())));
        return Diagnostic.onePerKindAndPlace(warnings);
    }

    /** A day after which the stored values can give no new price. */
    private static LocalDate horizon(Tariff tariff) {
        return tariff.store().all().stream()
                .flatMap(series -> series.lastStartingBy(LocalDate.MAX).stream())
                .map(Period::end)
                .reduce(tariff.contract().clauses().lastKey(), Dates::later)
                .plusYears(MOST_YEARS_OF_LAG);
    }
}

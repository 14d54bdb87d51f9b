package gleitwerk.forecast;

import static gleitwerk.message.Message.say;
import static java.util.Objects.requireNonNull;

import gleitwerk.billing.Bill;
import gleitwerk.billing.Biller;
import gleitwerk.billing.BillingPeriod;
import gleitwerk.billing.Consumption;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.engine.Outlook;
import gleitwerk.engine.Tariff;
import gleitwerk.pricing.Assumptions;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.Query;
import gleitwerk.pricing.Step;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes forecasts, by the one calculation: only the series are read through an {@link Outlook}. */
public final class Forecaster {
    private final Tariff plain;
    private final Query query;
    private final Outlook outlook;
    private final Tariff tariff;

    /** If the query has an as-of date, only what was published by then counts. */
    public Forecaster(Tariff plain, Query query, Assumptions assumptions, LocalDate today) {
        this.plain = plain;
        this.query = query;
        this.outlook = Outlook.of(List.of(plain), assumptions, query, today);
        this.tariff = plain.assuming(outlook);
    }

    /** For a sheet or a history of the forecast. */
    public Tariff tariff() {
        return tariff;
    }

    /** With a year's consumption, it has the instalment too. */
    public Forecast forecast(@Nullable BigDecimal kWh) {
        Calculation calculation = tariff.calculate(query);
        Bill year = kWh == null ? null : year(kWh);
        List<Forecast.Progress> windows = windows(calculation);
        List<Diagnostic> warnings = new ArrayList<>(calculation.warnings());
        warnings.addAll(year == null ? List.of() : year.warnings());
        warnings.addAll(idleAssumptions());
        return new Forecast(calculation, windows, swings(windows), year, Diagnostic.onePerKindAndPlace(warnings));
    }

    /** A warning of those that have changed nothing so far. */
    public List<Diagnostic> idleAssumptions() {
        return plain.contract().unaccepted(outlook.warnings());
    }

    private Bill year(BigDecimal kWh) {
        BillingPeriod year = BillingPeriod.twelveMonthsFrom(query.day());
        if (plain.contract().hasEndedBy(year.to())) {
            throw Diagnostic.of(say(
                            "forecastText.supplyEnds",
                            requireNonNull(plain.contract().end())))
                    .refusal();
        }
        return new Biller().bill(tariff, query.onUsualDates(), Consumption.of(year, kWh));
    }

    private List<Forecast.Progress> windows(Calculation calculation) {
        Stream<Step.Reading> current = calculation.indices().stream().flatMap(use -> use.reading().stream());
        Stream<Step.Reading> open = calculation
                .assumedReadings()
                .sorted(Comparator.comparing(Step.Reading::adjustment).reversed());
        Map<List<Object>, Forecast.Progress> windows = new LinkedHashMap<>();
        Stream.concat(current, open)
                .forEach(reading -> windows.putIfAbsent(
                        List.of(
                                reading.name(),
                                reading.mean().series(),
                                reading.mean().window()),
                        new Forecast.Progress(
                                reading,
                                outlook.assumptionFor(
                                        reading.index(), reading.mean().series()),
                                outlook.lastPublished(plain.store(), reading).orElse(null))));
        return List.copyOf(windows.values());
    }

    private List<Forecast.Swing> swings(List<Forecast.Progress> windows) {
        List<String> open = windows.stream()
                .filter(window -> window.assumed() > 0)
                .map(window -> window.reading().index().name())
                .distinct()
                .toList();
        return Stream.concat(Stream.of(open), open.stream().map(List::of))
                .filter(indices -> !indices.isEmpty())
                .distinct()
                .map(indices -> new Forecast.Swing(
                        indices, swung(indices, Forecast.SWING.negate()), swung(indices, Forecast.SWING)))
                .toList();
    }

    private Calculation swung(List<String> indices, BigDecimal percent) {
        return plain.assuming(outlook.swinging(indices::contains, percent)).calculate(query);
    }
}

package gleitwerk.web.contracts;

import static gleitwerk.message.Message.say;

import gleitwerk.audit.Standing;
import gleitwerk.contract.Clause;
import gleitwerk.contract.Contract;
import gleitwerk.contract.Index;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.engine.Tariff;
import gleitwerk.forecast.Forecast;
import gleitwerk.forecast.Forecaster;
import gleitwerk.message.Text;
import gleitwerk.presentation.Figures;
import gleitwerk.presentation.Marks;
import gleitwerk.presentation.Workings;
import gleitwerk.pricing.Query;
import gleitwerk.pricing.Step;
import gleitwerk.series.Observation;
import gleitwerk.web.site.Problem;
import gleitwerk.web.site.Requests;
import gleitwerk.web.site.Visit;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The forecast of one day's prices. It has a page of its own, on which nothing can be settled.
 *
 * @param faults why there is no forecast, or no instalment
 * @param lacking what the price itself still lacks
 */
record ForecastPage(
        String title,
        Text heading,
        String priceHref,
        String on,
        Optional<ForecastFigures> figures,
        List<Problem> faults,
        List<Open> indices,
        List<Trial> quantities,
        String kWh,
        Optional<Lacking> lacking,
        List<Stand> stands) {
    /** An index, with what is typed as its assumption. */
    record Open(String name, String label, Text fieldLabel, String assumption, List<Progress> windows) {}

    /** {@code reading} has its mark if it is assumed. */
    record Progress(Text window, String percent, Text fixed, String reading, Text filling) {}

    static ForecastPage of(Visit visit, Tariff tariff) {
        Contract contract = tariff.contract();
        LocalDate today = visit.snapshot().today();
        LocalDate day = Requests.day(visit.context(), "on")
                .or(() -> Standing.nextAdjustment(contract, today))
                .orElse(contract.withinSupply(today));
        List<Problem> faults = new ArrayList<>();
        Optional<String> kWh = visit.field("kWh");
        // The prices stay on the page if only the instalment is refused.
        Optional<Forecast> forecast = attempt(visit, tariff, day, kWh, faults);
        if (forecast.isEmpty() && kWh.isPresent()) {
            forecast = attempt(visit, tariff, day, Optional.empty(), new ArrayList<>());
        }
        List<Forecast.Progress> windows = forecast.map(Forecast::windows).orElse(List.of());
        Clause clause = contract.clauseOn(day);
        return new ForecastPage(
                contract.displayTitle(),
                say("forecastPage.heading", day),
                Links.price(contract, day),
                day.toString(),
                forecast.map(found -> ForecastFigures.of(found, visit)),
                faults,
                clause.indices().stream()
                        .map(index -> open(index, windows, visit))
                        .toList(),
                Trial.quantities(clause, visit),
                kWh.orElse(""),
                lacking(tariff, day),
                Stand.behind(tariff, day));
    }

    private static Optional<Forecast> attempt(
            Visit visit, Tariff tariff, LocalDate day, Optional<String> kWh, List<Problem> faults) {
        try {
            Forecaster forecaster = new Forecaster(
                    tariff,
                    Requests.query(visit.context(), day),
                    Requests.assumptions(visit.context()),
                    visit.snapshot().today());
            return Optional.of(forecaster.forecast(
                    kWh.map(typed -> Query.quantity(typed, "kWh")).orElse(null)));
        } catch (Refusal refusal) {
            faults.addAll(Problem.of(refusal.diagnostics()));
            return Optional.empty();
        }
    }

    private static Optional<Lacking> lacking(Tariff tariff, LocalDate day) {
        try {
            tariff.calculate(Query.on(day));
            return Optional.empty();
        } catch (Refusal refusal) {
            return Optional.of(Lacking.of(tariff, day, refusal)).filter(Lacking::any);
        }
    }

    private static Open open(Index index, List<Forecast.Progress> windows, Visit visit) {
        return new Open(
                index.name(),
                Workings.title(index.name(), index.label()),
                say("forecastPage.assumptionFor", index.name()),
                visit.field("assume." + index.name()).orElse(""),
                windows.stream()
                        .filter(window -> window.reading().index().name().equals(index.name()))
                        .map(window -> progress(window, visit))
                        .toList());
    }

    private static Progress progress(Forecast.Progress window, Visit visit) {
        Step.Reading reading = window.reading();
        return new Progress(
                Text.of(visit.wording().window(reading.mean().window())),
                window.fixedPercent().toPlainString(),
                say(
                        "forecastPage.fixed",
                        window.fixedPercent(),
                        window.published(),
                        window.published() + window.assumed()),
                Marks.on(new Figures(visit.wording(), List.of()).of(reading.amount()), Marks.isAssumed(reading)),
                filling(window));
    }

    private static Text filling(Forecast.Progress window) {
        List<Observation> assumed = window.reading().mean().assumed();
        if (assumed.isEmpty()) {
            return Text.NONE;
        }
        Observation last = window.goesOnFrom();
        return Text.sentences(
                say(
                        "forecastPage.filled",
                        assumed.get(0).period(),
                        assumed.stream().map(Observation::amount).distinct().toList()),
                last == null ? "" : say("lacking.last", last.amount(), last.period()));
    }
}

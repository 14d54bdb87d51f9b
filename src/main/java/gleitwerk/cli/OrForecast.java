package gleitwerk.cli;

import gleitwerk.engine.Tariff;
import gleitwerk.forecast.Forecaster;
import gleitwerk.period.Dates;
import gleitwerk.pricing.Query;
import java.util.Optional;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options with which a command shows a forecast in place of the prices. */
final class OrForecast {
    @Option(names = "--forecast", descriptionKey = "asForecast")
    private boolean wanted;

    @Mixin
    private Assuming assuming;

    /** Nothing unless one was asked for. */
    Optional<Forecaster> of(Tariff tariff, Query query) {
        return wanted || assuming.isGiven()
                ? Optional.of(new Forecaster(tariff, query, assuming.assumptions(), Dates.today()))
                : Optional.empty();
    }
}

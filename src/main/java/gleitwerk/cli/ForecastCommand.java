package gleitwerk.cli;

import gleitwerk.Gleitwerk;
import gleitwerk.forecast.Forecast;
import gleitwerk.forecast.ForecastText;
import gleitwerk.pricing.Query;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "The prices of a day whose index values are not all published.")
final class ForecastCommand extends Subcommand {
    @Mixin
    private OnDay asked;

    @Mixin
    private Assuming assuming;

    @Option(names = "--kwh", paramLabel = "N", description = "A year's consumption, for the monthly instalment.")
    private @Nullable String kWh;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Override
    public Integer call() {
        Gleitwerk gleitwerk = openFor(asked.contract);
        Forecast forecast = kWh == null
                ? gleitwerk.forecast(asked.contract, asked.query(), assuming.assumptions())
                : gleitwerk.forecast(asked.contract, asked.query(), assuming.assumptions(), Query.quantity(kWh, "kWh"));
        out().print(json ? Gleitwerk.toJson(forecast) + "\n" : ForecastText.of(forecast));
        warn(forecast.warnings());
        return Main.DONE;
    }
}

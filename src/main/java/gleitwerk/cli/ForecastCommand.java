package gleitwerk.cli;

import gleitwerk.Gleitwerk;
import gleitwerk.forecast.Forecast;
import gleitwerk.forecast.ForecastText;
import gleitwerk.pricing.Query;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command
final class ForecastCommand extends Subcommand {
    @Mixin
    private OnDay asked;

    @Mixin
    private Assuming assuming;

    @Option(names = "--kwh", paramLabel = "N", descriptionKey = "yearlyKWh")
    private @Nullable String kWh;

    @Option(names = "--json", descriptionKey = "json")
    private boolean json;

    @Override
    public Integer call() {
        Gleitwerk gleitwerk = openFor(asked.contract);
        Forecast forecast = kWh == null
                ? gleitwerk.forecast(asked.contract, asked.query(), assuming.assumptions())
                : gleitwerk.forecast(asked.contract, asked.query(), assuming.assumptions(), Query.quantity(kWh, "kWh"));
        print(json ? Gleitwerk.toJson(forecast) + "\n" : ForecastText.of(forecast));
        warn(forecast.warnings());
        return Main.DONE;
    }
}
